// Brings each stretch together with only the runs that are near it in time, so that the work does
// not grow with the length of the recording, or with the processes that came and went in it.
import type { Order } from '@repcl/replay';
import { groupBy } from '@repcl/util';
import type { Operation } from './operations.ts';
import { Run, type Stretch } from './run.ts';

/** Elapsed time puts one thing before another when its `high` is below the other's `low`. */
interface Extent<T> {
  readonly item: T;
  readonly low: number;
  readonly high: number;
}

/** Calls `visit` for each stretch and each run of `operations` that time alone does not separate. */
export function sweep<S extends Stretch>(
  order: Order,
  stretches: readonly S[],
  operations: readonly Operation[],
  visit: (stretch: S, run: Run) => void,
): void {
  const byLow = (a: Extent<unknown>, b: Extent<unknown>) => a.low - b.low;
  const runs = runsOf(order, operations).sort(byLow);
  const extents = stretches
    .map((item) => ({ item, low: order.floor[item.start]!, high: order.rank[item.end]! }))
    .sort(byLow);

  // Of two extents that meet, one begins within the other.
  let next = 0;
  for (const { item, low, high } of extents) {
    while (next < runs.length && runs[next]!.low < low) next++;
    for (let i = next; i < runs.length && runs[i]!.low <= high; i++) visit(item, runs[i]!.item);
  }
  next = 0;
  for (const { item, low, high } of runs) {
    while (next < extents.length && extents[next]!.low <= low) next++;
    for (let i = next; i < extents.length && extents[i]!.low <= high; i++) {
      visit(extents[i]!.item, item);
    }
  }
}

/** A run ends where its lane does, or where elapsed time separates it from the next operation. */
function runsOf(order: Order, operations: readonly Operation[]): Extent<Run>[] {
  const { floor, rank, laneOf } = order;
  const runs: Extent<Run>[] = [];
  for (const alike of groupBy(operations, ({ signature }) => signature).values()) {
    for (let from = 0, to = 0; from < alike.length; from = to) {
      const { start } = alike[from]!;
      let high = -1;
      do high = Math.max(high, rank[alike[to++]!.end]!);
      while (
        to < alike.length &&
        laneOf[alike[to]!.start] === laneOf[start] &&
        floor[alike[to]!.start]! <= high
      );
      runs.push({ item: new Run(order, alike.slice(from, to)), low: floor[start]!, high });
    }
  }
  return runs;
}
