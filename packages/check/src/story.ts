import { describeValue } from './describe-value.ts';
import type { GuardedModel } from './guarded-model.ts';
import { badModel } from './model.ts';
import type { Move } from './move-order.ts';
import type { Violation } from './result.ts';
import { KeyRun } from './run.ts';

/** How many steps a violation shows before the failure, and before each of the deciding pair. */
export const STEPS_SHOWN = 8;
const STEPS_BEFORE_PAIR = 2;

export type Story = Pick<Violation, 'failed' | 'message' | 'steps' | 'before' | 'after'>;

/** Runs a failing order afresh, which also proves that it fails, and keeps the steps that tell why. */
export function storyOf(model: GuardedModel, order: readonly Move[], pair: readonly Move[]): Story {
  const first = model.init();
  const message = model.complaint('invariant', first);
  if (message !== undefined) {
    return {
      failed: 'invariant',
      message,
      steps: [],
      before: null,
      after: describeValue(first.value),
    };
  }

  const run = new KeyRun(model, null, order.length);
  const pairPlaces = pair.map((move) => order.indexOf(move));
  const isNearPair = (place: number) =>
    pairPlaces.some((other) => place <= other && place >= other - STEPS_BEFORE_PAIR);
  let kept: { place: number; value: unknown }[] = [];
  for (const [place, { event }] of order.entries()) {
    const { before, after, complaint } = run.step(event);
    kept = kept.filter((step) => step.place > place - STEPS_SHOWN || isNearPair(step.place));
    kept.push({ place, value: after });
    if (!complaint) continue;
    const steps = kept.map(({ place, value }) => ({
      number: place + 1,
      event: order[place]!.event,
      state: describeValue(value),
    }));
    return { ...complaint, steps, before: describeValue(before), after: describeValue(after) };
  }
  throw badModel(
    'The model failed on an order, and then passed on the same one. Its functions must depend ' +
      'on their arguments alone: look for a variable outside the state, a clock or a random number.',
  );
}
