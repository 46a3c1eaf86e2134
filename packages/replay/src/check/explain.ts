// Turns what the keys' checks found into orders of the whole recording, and words.
import type { Recording } from '../recording/recording.ts';
import { idOfStep, isEffect, type Step } from '../schedule/steps.ts';
import { wholeOrder } from '../schedule/whole-order.ts';
import type { Budget } from './budget.ts';
import { findBoundary, mendsEveryOrder } from './deciding-pair.ts';
import { describeValue } from './describe-value.ts';
import { goesFurther, type ExtremeName } from './findings.ts';
import type { GuardedModel } from './guarded-model.ts';
import type { KeyCheck } from './key-check.ts';
import { badModel } from './model.ts';
import { moveOf, precedenceIn, type Move } from './move-order.ts';
import type { Extreme, Measures, Violation, WitnessStep } from './result.ts';
import { KeyRun } from './run.ts';

/** How many steps a violation shows before the failure, and before the deciding pair. */
export const STEPS_SHOWN = 8;
const STEPS_BEFORE_PAIR = 2;

export class Explainer {
  readonly #recording: Recording;
  readonly #model: GuardedModel;
  readonly #keys: readonly KeyCheck[];

  constructor(recording: Recording, model: GuardedModel, keys: readonly KeyCheck[]) {
    this.#recording = recording;
    this.#model = model;
    this.#keys = keys;
  }

  /** `mayGoOn` limits the search that tests the deciding pair. */
  violation(
    key: KeyCheck,
    budget: Budget,
    mayGoOn: () => boolean,
  ): { witness: string[]; violation: Violation } {
    const [recording, model, found] = [this.#recording, this.#model, key.result];
    const moves = new Map(key.steps.map((step) => [step, moveOf(recording, step)]));
    const movesAt = (steps: Iterable<Step>) => Array.from(steps, (step) => moves.get(step)!);
    const idsOf = (order: readonly Move[]) =>
      this.#idsOf(
        key,
        order.map(({ step }) => step),
      );

    const boundary =
      found.passing &&
      findBoundary(model, movesAt(found.passing), movesAt(found.failing!), () =>
        budget.hasTimeLeft(),
      );
    const failing = boundary?.failing ?? movesAt(new Set([...found.failing!, ...key.steps]));
    const violation: Violation = {
      key: key.name,
      ...this.#story(
        failing,
        boundary ? [boundary.passing[boundary.at]!, failing[boundary.at]!] : [],
      ),
      orders: boundary ? 'some' : key.finished ? 'every' : 'unknown',
      passing: boundary ? idsOf(boundary.passing) : [],
      decidedBy: boundary
        ? {
            first: boundary.passing[boundary.at]!.event,
            second: failing[boundary.at]!.event,
            sufficient: mendsEveryOrder(model, boundary, precedenceIn(recording), mayGoOn),
          }
        : null,
    };
    return { witness: idsOf(failing), violation };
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
    return (
      best && { value: best.value, key: best.key.name, order: this.#idsOf(best.key, best.steps) }
    );
  }

  /** Runs the failing order afresh, which also proves that it fails. */
  #story(failing: readonly Move[], pair: readonly Move[]) {
    const model = this.#model;
    const first = model.init();
    const message = model.complaint('invariant', first);
    if (message !== undefined) {
      const after = describeValue(first.value);
      return { failed: 'invariant' as const, message, steps: [], before: null, after };
    }

    const run = new KeyRun(model, null, failing.length);
    const pairPlaces = pair.map((move) => failing.indexOf(move));
    const isNearPair = (place: number) =>
      pairPlaces.some((other) => place <= other && place >= other - STEPS_BEFORE_PAIR);
    let kept: { place: number; value: unknown }[] = [];
    for (const [place, { event }] of failing.entries()) {
      const { before, after, complaint } = run.step(event);
      kept = kept.filter((step) => step.place > place - STEPS_SHOWN || isNearPair(step.place));
      kept.push({ place, value: after });
      if (!complaint) continue;
      const steps = kept.map(({ place, value }): WitnessStep => {
        return { number: place + 1, event: failing[place]!.event, state: describeValue(value) };
      });
      return { ...complaint, steps, before: describeValue(before), after: describeValue(after) };
    }
    throw impure();
  }

  /** The other keys follow orders that pass, or at least are not blocked, wherever they can. */
  #idsOf(key: KeyCheck, steps: readonly Step[]): string[] {
    const effects = this.#keys.flatMap((any) => any.steps.filter(isEffect));
    const wishes = this.#keys.flatMap((other) => {
      const { passing, failing } = other.result;
      return other === key ? [] : [passing ?? failing ?? []];
    });
    const order = wholeOrder(this.#recording, steps, { effects, wishes });
    return order.map((step) => idOfStep(this.#recording, step));
  }
}

const impure = () =>
  badModel(
    'The model failed on an order, and then passed on the same one. Its functions must depend ' +
      'on their arguments alone: look for a variable outside the state, a clock or a random number.',
  );
