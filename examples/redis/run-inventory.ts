import { mkdir, rm } from 'node:fs/promises';
import { resolve } from 'node:path';
import { createClient } from 'redis';
import { Fleet } from '../support/fleet.ts';
import { postInTurn } from '../support/post.ts';
import { FIRST_STOCK, KEY, ROUTE } from './inventory.ts';
import { startRedis } from './redis-server.ts';
import type { ReplicaSettings } from './replica.ts';

export interface InventoryOptions {
  /** Where each replica's spans go, replacing those of an earlier run. */
  outputFolder: string;
  /** True uses `DECRBY` in place of `GET` and `SET`. */
  mended?: boolean;
  /** They go to each replica in turn. Default: 2. */
  orders?: number;
  /** How many orders are placed at once. Above 1, an update can really be lost. Default: 1. */
  shoppers?: number;
  /**
   * In milliseconds. The default, 5,000, is far wider than a real fleet needs, so that elapsed time
   * does not order the two replicas even on a slow machine.
   */
  skewBound?: number;
  /** Added to each replica's environment, for `OTEL_*` and `REPCL_*` settings. */
  env?: NodeJS.ProcessEnv;
}

export interface InventoryRun {
  spanFiles: string[];
  orders: number;
  stockBefore: number;
  stockAfter: number;
}

const REPLICAS = ['inventory-1', 'inventory-2'];

/** Starts Redis and two replicas, places the orders, and resolves once all have stopped again. */
export async function runInventory(options: InventoryOptions): Promise<InventoryRun> {
  const { outputFolder, mended = false, orders = 2, shoppers = 1, skewBound = 5000 } = options;
  const spanFiles = REPLICAS.map((name) => resolve(outputFolder, `${name}.jsonl`));
  await mkdir(outputFolder, { recursive: true });
  await Promise.all(spanFiles.map((file) => rm(file, { force: true })));

  const env = { ...process.env, REPCL_SKEW: `${skewBound}ms`, ...options.env };
  const fleet = new Fleet<ReplicaSettings>(new URL('replica.ts', import.meta.url), env);
  const server = await startRedis();
  const redis = createClient({ url: server.url });
  try {
    await redis.connect();
    await redis.set(KEY, FIRST_STOCK);
    const replicas = REPLICAS.map((name, i) =>
      fleet.start({
        name,
        service: 'inventory',
        spanFile: spanFiles[i]!,
        redisUrl: server.url,
        mended,
      }),
    );
    const urls = (await Promise.all(replicas)).map((url) => url + ROUTE);
    await postInTurn(urls, orders, shoppers);
    return {
      spanFiles,
      orders,
      stockBefore: FIRST_STOCK,
      stockAfter: Number(await redis.get(KEY)),
    };
  } finally {
    if (redis.isOpen) redis.destroy();
    await fleet.stop().finally(() => server.stop());
  }
}
