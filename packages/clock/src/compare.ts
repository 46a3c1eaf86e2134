import { formatDuration } from './duration.ts';
import { comparePositions, positionOf, type Position, type Timestamp } from './timestamp.ts';

export type Ordering = 'before' | 'after' | 'concurrent' | 'equal';

/** The paper's Definition 1: `a` is before `b` when it is nowhere ahead of `b`, and they differ. */
export function compare(a: Timestamp, b: Timestamp): Ordering {
  requireSameInterval(a, b);
  const signs = new Set<number>();
  const weigh = (ofA: Position, ofB: Position) => signs.add(Math.sign(comparePositions(ofA, ofB)));

  weigh(a.floor, b.floor);
  for (let i = 0, j = 0; i < a.entries.length || j < b.entries.length;) {
    const [nextOfA, nextOfB] = [a.entries[i], b.entries[j]];
    const process = Math.min(nextOfA?.process ?? Infinity, nextOfB?.process ?? Infinity);
    weigh(
      nextOfA?.process === process ? a.entries[i++]! : a.floor,
      nextOfB?.process === process ? b.entries[j++]! : b.floor,
    );
  }
  if (signs.has(-1)) return signs.has(1) ? 'concurrent' : 'before';
  return signs.has(1) ? 'after' : 'equal';
}

/** Whether these two timestamps alone make a replay hold `later` back until `earlier` has run. */
export function waitsFor(later: Timestamp, earlier: Timestamp): boolean {
  requireSameInterval(later, earlier);
  const lead = comparePositions(positionOf(later, earlier.process), positionOf(earlier));
  return later.process === earlier.process ? lead > 0 : lead >= 0;
}

function requireSameInterval(a: Timestamp, b: Timestamp): void {
  if (a.interval === b.interval) return;
  throw new RangeError(
    'Timestamps with different intervals cannot be compared: ' +
      `${formatDuration(a.interval)} and ${formatDuration(b.interval)}`,
  );
}
