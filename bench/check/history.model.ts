import type { Model } from 'repcl/replay';

/** Built to explode: its state is the order itself, so no two orders ever meet. */
export default {
  effect: () => true,
  select: ({ kind }) => kind === 'effect',
  init: () => [],
  step: (history, { id }) => [...history, id],
  invariant: () => true,
} satisfies Model<string[]>;
