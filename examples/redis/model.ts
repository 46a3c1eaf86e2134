// The stock, as each order of the Redis commands would have left it.
import type { Model } from 'repcl/replay';
import { FIRST_STOCK } from './inventory.ts';

interface State {
  stock: number;
  sold: number;
  /** What each unfinished request read, by the first digits of its trace id. */
  read: Record<string, number>;
}

export default {
  // Redis runs a command at some moment between the start and the end of its span.
  effect: (span) => ['redis-GET', 'redis-SET', 'redis-DECRBY'].includes(span.name),
  select: (event) => event.kind === 'effect',

  init: () => ({ stock: FIRST_STOCK, sold: 0, read: {} }),
  step({ stock, sold, read }, { name, traceId }) {
    const request = traceId.slice(0, 8);
    if (name === 'redis-GET') return { stock, sold, read: { ...read, [request]: stock } };
    if (name === 'redis-DECRBY') return { stock: stock - 1, sold: sold + 1, read };
    const { [request]: seen = stock, ...others } = read;
    return { stock: seen - 1, sold: sold + 1, read: others };
  },

  invariant: ({ stock, sold }) =>
    stock === FIRST_STOCK - sold || `sold ${sold}, but ${stock} are left`,
  measure: ({ stock }) => stock,
} satisfies Model<State>;
