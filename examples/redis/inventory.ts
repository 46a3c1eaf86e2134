// What the inventory service does with an order.

export const ROUTE = '/reserve';
export const KEY = 'stock:mug';
export const FIRST_STOCK = 100;

interface Redis {
  get(key: string): Promise<string | null>;
  set(key: string, value: number): Promise<unknown>;
  decrBy(key: string, amount: number): Promise<number>;
}

/** The bug: nothing stops another replica from writing between this read and this write. */
export async function reserve(redis: Redis): Promise<void> {
  const stock = Number(await redis.get(KEY));
  await redis.set(KEY, stock - 1);
}

/** The mend: Redis reads and writes in one step. */
export async function reserveAtomically(redis: Redis): Promise<void> {
  await redis.decrBy(KEY, 1);
}
