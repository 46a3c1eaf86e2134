// Turns what the keys' checks found into orders of the whole recording, and words.
import { idOfStep, isEffect, wholeOrder, type Recording, type Step } from '@repcl/replay';
import { findBoundary, mendsEveryOrder } from './deciding-pair.ts';
import { goesFurther, type ExtremeName } from './findings.ts';
import type { GuardedModel } from './guarded-model.ts';
import type { KeyCheck } from './key-check.ts';
import { areJoined, moveOf, precedenceIn, type Move } from './move-order.ts';
import type { Extreme, Measures, Violation } from './result.ts';
import { storyOf } from './story.ts';

export class Explainer {
  readonly #recording: Recording;
  readonly #model: GuardedModel;
  readonly #keys: readonly KeyCheck[];

  constructor(recording: Recording, model: GuardedModel, keys: readonly KeyCheck[]) {
    this.#recording = recording;
    this.#model = model;
    this.#keys = keys;
  }

  /** `hasTimeLeft` limits the hunt for the deciding pair, and `maySearch` the test of it. */
  violation(
    key: KeyCheck,
    hasTimeLeft: () => boolean,
    maySearch: () => boolean,
  ): { witness: string[]; violation: Violation } {
    const [model, found, moves] = [this.#model, key.result, this.#movesOf(key)];
    const prefix = prefixOf(moves, found.failing!);
    const passing = found.passing && prefixOf(moves, found.passing);
    const boundary = passing && findBoundary(model, passing, prefix, hasTimeLeft);
    const failing = boundary?.failing ?? completed(moves, prefix);
    const pair = boundary?.pair;
    const precedes = precedenceIn(this.#recording);
    const decidedBy = pair && {
      first: pair[0].event,
      second: pair[1].event,
      sufficient: mendsEveryOrder(model, boundary.passing, pair, precedes, maySearch),
    };
    const violation: Violation = {
      key: key.name,
      ...storyOf(model, failing, pair ?? []),
      orders: boundary ? 'some' : key.finished ? 'every' : 'unknown',
      passing: boundary ? this.#idsOf(key, boundary.passing) : [],
      decidedBy: decidedBy ?? null,
    };
    return { witness: this.#idsOf(key, failing), violation };
  }

  measures(): Measures {
    const range = (low: ExtremeName, high: ExtremeName) => {
      const [least, greatest] = [this.#extreme(low), this.#extreme(high)];
      return least && greatest ? { least, greatest } : null;
    };
    return {
      all: range('least', 'greatest'),
      final: range('finalLeast', 'finalGreatest'),
      exact: this.#keys.every((key) => key.finished),
    };
  }

  #extreme(name: ExtremeName): Extreme | undefined {
    let best: { key: KeyCheck; value: number; steps: Step[] } | undefined;
    for (const key of this.#keys) {
      const found = key.result.extremes[name];
      if (found && goesFurther(name, found.value, best?.value)) best = { key, ...found };
    }
    if (!best) return undefined;
    const { key, value, steps } = best;
    const moves = this.#movesOf(key);
    return {
      value,
      key: key.name,
      order: this.#idsOf(key, completed(moves, prefixOf(moves, steps))),
    };
  }

  #movesOf({ steps }: KeyCheck): Map<Step, Move> {
    return new Map(steps.map((step) => [step, moveOf(this.#recording, step)]));
  }

  /** The other keys follow orders that pass, or at least are not blocked, wherever they can. */
  #idsOf(key: KeyCheck, moves: readonly Move[]): string[] {
    const effects = this.#keys.flatMap((any) => any.steps.filter(isEffect));
    const wishes = this.#keys.flatMap((other) => {
      const { passing, failing } = other.result;
      return other === key ? [] : [passing ?? failing ?? []];
    });
    const steps = moves.map(({ step }) => step);
    const order = wholeOrder(this.#recording, steps, { effects, wishes });
    return order.map((step) => idOfStep(this.#recording, step));
  }
}

/** The moves of these steps, and one more if they stop between two that are joined. */
function prefixOf(moves: Map<Step, Move>, steps: readonly Step[]): Move[] {
  const prefix = steps.map((step) => moves.get(step)!);
  const [all, last] = [[...moves.values()], prefix.at(-1)];
  const next = last && all[all.indexOf(last) + 1];
  return next && areJoined(last, next) ? [...prefix, next] : prefix;
}

const completed = (moves: Map<Step, Move>, prefix: readonly Move[]) => [
  ...new Set([...prefix, ...moves.values()]),
];
