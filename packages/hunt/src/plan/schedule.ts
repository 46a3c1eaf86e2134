// Packs experiments into runs of the suite, which are what a hunt's time goes on.
import { keysOf } from '../replay/sources.ts';
import { scopeKey, type Exchange } from '../run/records.ts';
import { touchesOf } from '../run/touches.ts';
import { anchorOf } from '../trial/director.ts';
import type { Experiment } from '../trial/experiment.ts';
import type { Attempt } from './attempt.ts';

/** An experiment, and the attempts that wait for it. Several may need the same control. */
export interface Booking {
  readonly experiment: Experiment;
  readonly attempts: Attempt[];
}

const anchorIn = ({ experiment }: Booking) => anchorOf(experiment.pair);
const inOneTest = (a: Exchange, b: Exchange) => scopeKey(a.scope) === scopeKey(b.scope);

/** Books as many as can share a run, in the order given. It is hopeful: the judge checks the start. */
export function book(wanted: Iterable<readonly [Attempt, Experiment]>): Booking[] {
  const bookings: Booking[] = [];
  for (const [attempt, experiment] of wanted) {
    const booking = { experiment, attempts: [attempt] };
    const same = bookings.find(
      (other) =>
        other.attempts[0]!.controls === attempt.controls &&
        JSON.stringify(other.experiment.method) === JSON.stringify(experiment.method) &&
        experiment.method.type === 'in-turn',
    );
    if (bookings.some((other) => other !== same && clash(booking, other))) continue;
    if (same) same.attempts.push(attempt);
    else bookings.push(booking);
  }
  return bookings;
}

function clash(a: Booking, b: Booking): boolean {
  const objects = (own: Booking, other: Booking) =>
    own.attempts.some(({ avoids, needsQuietRun }) => needsQuietRun || avoids.has(anchorIn(other)));
  const [first, second] = anchorIn(a).start < anchorIn(b).start ? [a, b] : [b, a];
  if (anchorIn(a) === anchorIn(b) || objects(a, b) || objects(b, a)) return true;
  if (!inOneTest(anchorIn(a), anchorIn(b))) return false;
  // A named test is short, and an extra request is likely to make it fail before its next one.
  if (anchorIn(a).scope.test !== '') return true;
  const { resources } = second.attempts[0]!.suspect;
  if (!writesTo(first.experiment, resources)) return false;
  const [ours, theirs] = [first, second].map((each) =>
    keysOf(anchorIn(each), resources).map(String),
  );
  return ours!.length === 0 || theirs!.length === 0 || ours!.some((key) => theirs!.includes(key));
}

export const writesTo = ({ pair }: Experiment, resources: readonly string[]): boolean =>
  pair.requests.some(({ statements }) =>
    statements
      .flatMap(touchesOf)
      .some(({ verb, pattern }) => verb !== 'read' && resources.includes(pattern)),
  );

/** Of the experiments that took place before `anchor`, the likeliest to have kept it from coming. */
export function culpritsFor(anchor: Exchange, done: readonly Experiment[]): Exchange[] {
  const anchors = done.map(({ pair }) => anchorOf(pair)).filter((each) => each !== anchor);
  const earlier = anchors
    .filter(({ start }) => start < anchor.start)
    .sort((a, b) => a.start - b.start);
  const culprit =
    earlier.findLast((each) => inOneTest(each, anchor)) ??
    earlier.findLast(({ scope }) => scope.file === anchor.scope.file) ??
    earlier.at(-1);
  return culprit ? [culprit] : [];
}
