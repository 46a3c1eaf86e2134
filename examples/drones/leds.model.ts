// A's green LED comes on before B's white one, as anyone on the ground saw.
import type { Model } from 'repcl/replay';

export default {
  select: ({ kind, name }) => kind === 'start' && name === 'led',
  init: () => [],
  step: (lit, { attributes }) => [...lit, attributes.colour as string],
  invariant: ([first]) => first !== 'white' || 'the white LED came on first',
} satisfies Model<string[]>;
