import type { Model, ModelEvent } from 'repcl/replay';

const wordsOf = ({ attributes }: ModelEvent) => (attributes['db.query.text'] as string).split(' ');

/** Holds, so the search must cover every order to say so. */
export default {
  effect: ({ attributes }) => attributes['db.system.name'] === 'redis',
  select: ({ kind }) => kind === 'effect',
  partition: (event) => wordsOf(event)[1],
  init: () => ({ stock: 1000 }),
  step: ({ stock }, event) => ({
    stock: stock + (event.name === 'INCRBY' ? 1 : -1) * Number(wordsOf(event)[2]),
  }),
  invariant: ({ stock }) => stock >= 0,
  final: ({ stock }) => stock === 1000,
} satisfies Model<{ stock: number }>;
