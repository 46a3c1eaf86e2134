// Finds the pair of events whose order makes the difference between passing and failing.
import { Findings } from './findings.ts';
import type { GuardedModel } from './guarded-model.ts';
import { areJoined, MoveOrder, type Move, type Precedes } from './move-order.ts';
import { KeyRun } from './run.ts';
import { firstCluster, search } from './search.ts';

type Pair = readonly [first: Move, second: Move];

export interface Boundary {
  readonly passing: readonly Move[];
  readonly failing: readonly Move[];
  /** The moves at which the two first differ. Absent if time ran out before they were close. */
  readonly pair: Pair | undefined;
}

/**
 * Swapping neighbours turns any legal order into any other, through legal orders alone. This
 * bisects that path, until one swap is all that lies between passing and failing. It steps over
 * blocked orders, so under a lock the two may differ by whole critical sections.
 */
export function findBoundary(
  model: GuardedModel,
  passing: readonly Move[],
  failingPrefix: readonly Move[],
  hasTimeLeft: () => boolean,
): Boundary {
  const after = (swaps: number) => towards(passing, failingPrefix, swaps);
  let [passesAt, failsAt] = [0, after(Infinity).swaps];
  let candidates = fromTheMiddle(passesAt, failsAt);
  let next = candidates.next();
  for (; !next.done && hasTimeLeft(); next = candidates.next()) {
    const outcome = outcomeOf(model, after(next.value).moves);
    if (outcome === 'blocked') continue;
    if (outcome === 'passes') passesAt = next.value;
    else failsAt = next.value;
    candidates = fromTheMiddle(passesAt, failsAt);
  }
  const [passes, fails] = [after(passesAt).moves, after(failsAt).moves];
  const at = passes.findIndex((move, i) => move !== fails[i]);
  const pair: Pair | undefined = next.done && at >= 0 ? [passes[at]!, fails[at]!] : undefined;
  return { passing: passes, failing: fails, pair };
}

/** Whether every order passes once `first` has to precede `second`. Null if the search stopped. */
export function mendsEveryOrder(
  model: GuardedModel,
  passing: readonly Move[],
  [first, second]: Pair,
  precedes: Precedes,
  mayGoOn: () => boolean,
): boolean | null {
  const before = passing.slice(0, passing.indexOf(first));
  const after = passing.slice(passing.indexOf(second) + 1);
  const upToFirst = new Set([first, ...before.filter((move) => precedes(move, first))]);
  const fromSecond = new Set([second, ...after.filter((move) => precedes(second, move))]);
  const order = new MoveOrder(
    passing,
    (a, b) => precedes(a, b) || (upToFirst.has(a) && fromSecond.has(b)),
  );
  const findings = new Findings(model);
  const { finished, arrived } = search(
    { model, order, findings, mayGoOn: () => !findings.failing && mayGoOn() },
    [firstCluster(model, order)],
  );
  for (const reached of arrived[0]?.states.values() ?? []) findings.takeEnding(reached);
  if (findings.failing) return false;
  return finished || null;
}

/** Swaps neighbours in `order`, at most `limit` times, so that it comes to begin with `prefix`. */
function towards(order: readonly Move[], prefix: readonly Move[], limit: number) {
  const moves = [...order];
  let swaps = 0;
  prefix.forEach((move, place) => {
    for (let at = moves.indexOf(move, place); at > place && swaps < limit; at--, swaps++) {
      moves[at] = moves[at - 1]!;
      moves[at - 1] = move;
    }
  });
  return { moves, swaps };
}

/** The whole numbers between `low` and `high`, nearest to the middle first. */
function* fromTheMiddle(low: number, high: number): Generator<number, void> {
  const middle = Math.floor((low + high) / 2);
  for (let offset = 0; middle - offset > low || middle + offset + 1 < high; offset++) {
    if (middle - offset > low) yield middle - offset;
    if (middle + offset + 1 < high) yield middle + offset + 1;
  }
}

function outcomeOf(model: GuardedModel, moves: readonly Move[]): 'passes' | 'fails' | 'blocked' {
  if (splitsJoinedMoves(moves)) return 'blocked';
  const run = new KeyRun(model, null, moves.length);
  let fails = false;
  for (const { event } of moves) {
    const { blocked, complaint } = run.step(event);
    if (blocked) return 'blocked';
    fails ||= complaint !== undefined;
    if (fails && !model.canBlock) break;
  }
  return fails ? 'fails' : 'passes';
}

function splitsJoinedMoves(moves: readonly Move[]): boolean {
  const fixedPoints = new Set<number>();
  return moves.some((move, i) => {
    if (move.from !== move.to) return false;
    if (fixedPoints.has(move.from)) return !areJoined(moves[i - 1], move);
    fixedPoints.add(move.from);
    return false;
  });
}
