import { anchorOf, deadlineOf, eventOfStep } from '@repcl/replay';
import type { ModelEvent, Recording, Step } from '@repcl/replay';

/** A step that a model selected, with what the search needs to know about it. */
export interface Move {
  readonly step: Step;
  readonly event: ModelEvent;
  /** The recorded events between which it happens. For a recorded event, both are itself. */
  readonly from: number;
  readonly to: number;
}

export type Precedes = (a: Move, b: Move) => boolean;

/** What has replayed, told by what has not. Moves are named by their place in `moves`. */
export interface Cut {
  /** The first unreplayed move of each chain, ascending. */
  readonly heads: readonly number[];
  /** The heads that wait for no other. */
  readonly free: readonly number[];
  /** How many moves have replayed. */
  readonly depth: number;
}

export function moveOf(recording: Recording, step: Step): Move {
  // One event serves every order, so no call may change it.
  const event = deepFreeze(eventOfStep(recording, step));
  return { step, event, from: anchorOf(step), to: deadlineOf(recording, step) };
}

function deepFreeze<Value extends object>(value: Value): Value {
  if (Object.isFrozen(value) || ArrayBuffer.isView(value)) return value;
  for (const key in value) {
    const inner = value[key];
    if (typeof inner === 'object' && inner !== null) deepFreeze(inner);
  }
  return Object.freeze(value);
}

/** It asks the whole recording's order, so order that ran through other events stays. */
export const precedenceIn =
  ({ order }: Recording): Precedes =>
  (a, b) =>
    a.to === b.from || order.precedes(a.to, b.from);

/** Whether two moves are a span's only stamp and its effect, which nothing can come between. */
export const areJoined = (a: Move | undefined, b: Move): boolean =>
  a?.from === b.to && a.to === b.from;

/**
 * The order among one key's moves. They are dealt into chains, each totally ordered, so that a cut
 * is as small as the moves are concurrent, however many processes or events there are.
 */
export class MoveOrder {
  /** In a legal order. `precedes` is only ever asked about an earlier and a later one. */
  readonly moves: readonly Move[];
  readonly #precedes: Precedes;
  readonly #chainStarts: number[] = [];
  /** For each move, the next of its chain, or -1. */
  readonly #next: Int32Array;

  constructor(moves: readonly Move[], precedes: Precedes) {
    this.moves = moves;
    this.#precedes = precedes;
    this.#next = new Int32Array(moves.length).fill(-1);
    const tails: number[] = [];
    moves.forEach((move, place) => {
      const chain = tails.findIndex((tail) => precedes(moves[tail]!, move));
      if (chain < 0) this.#chainStarts.push(place);
      else this.#next[tails[chain]!] = place;
      tails[chain < 0 ? tails.length : chain] = place;
    });
  }

  /** The cut at which exactly the moves that pass `hasReplayed` have. */
  cutWhere(hasReplayed: (move: Move) => boolean): Cut {
    const heads: number[] = [];
    let depth = 0;
    for (let head of this.#chainStarts) {
      for (; head >= 0 && hasReplayed(this.moves[head]!); head = this.#next[head]!) depth++;
      if (head >= 0) heads.push(head);
    }
    heads.sort((a, b) => a - b);
    return this.cutAt(heads, { heads, free: [], depth: depth - 1 });
  }

  replayedAt({ heads }: Cut): Move[] {
    const ends = new Set([...heads, -1]);
    const replayed: Move[] = [];
    for (let place of this.#chainStarts) {
      for (; !ends.has(place); place = this.#next[place]!) replayed.push(this.moves[place]!);
    }
    return replayed;
  }

  /** The moves that may replay next. */
  readyAt({ free }: Cut): readonly number[] {
    if (free.length === 1) return free;
    const joined = free.find((place) => areJoined(this.moves[place - 1], this.moves[place]!));
    return joined === undefined ? free : [joined];
  }

  /** The heads once a ready move has replayed. They are enough to tell cuts apart. */
  headsAfter({ heads }: Cut, place: number): number[] {
    const after: number[] = [];
    let next = this.#next[place]!;
    for (const head of heads) {
      if (next >= 0 && next < head) {
        after.push(next);
        next = -1;
      }
      if (head !== place) after.push(head);
    }
    if (next >= 0) after.push(next);
    return after;
  }

  /** The cut with these heads, one move past `previous`. */
  cutAt(heads: readonly number[], previous: Cut): Cut {
    const free: number[] = [];
    let known = 0;
    for (const head of heads) {
      while (known < previous.free.length && previous.free[known]! < head) known++;
      if (previous.free[known] === head || !this.#waitsForAny(head, free)) free.push(head);
    }
    return { heads, free, depth: previous.depth + 1 };
  }

  #waitsForAny(place: number, others: readonly number[]): boolean {
    const move = this.moves[place]!;
    for (const other of others) if (this.#precedes(this.moves[other]!, move)) return true;
    return false;
  }
}
