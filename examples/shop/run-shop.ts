import { mkdir, rm } from 'node:fs/promises';
import { resolve } from 'node:path';
import { Fleet } from '../support/fleet.ts';
import { postInTurn } from '../support/post.ts';
import { hostsWithin, type Host, type HostSettings } from './hosts.ts';
import { SERVICES } from './services.ts';
import { readStock, setStock, startDatabase } from './stock.ts';

export interface ShopOptions {
  /** Where each process's spans go, replacing those of an earlier run. */
  outputFolder: string;
  /** Default: `DATABASE_URL`, or else a PGlite that lasts for the run. */
  databaseUrl?: string;
  /** They go to each region in turn. Default: 2. */
  checkouts?: number;
  /** How many checkouts run at once. Above 1, the race can really lose an update. Default: 1. */
  shoppers?: number;
  /**
   * In milliseconds; the hosts' clocks are spread over nearly all of it. The default, 500, is far
   * wider than a real fleet needs, so that the story comes out the same on a slow machine.
   */
  skewBound?: number;
  /** Added to every process's environment, for `OTEL_*` and `REPCL_*` settings. */
  env?: NodeJS.ProcessEnv;
}

export interface ShopRun {
  hosts: Host[];
  spanFiles: string[];
  skewBound: number;
  checkouts: number;
  stockBefore: number;
  stockAfter: number;
}

const STOCK_LEFT_OVER = 8;

/** Starts the shop, makes the checkouts, and resolves once every span has been exported. */
export async function runShop(options: ShopOptions): Promise<ShopRun> {
  const database = await startDatabase(options.databaseUrl);
  return runOn(database.url, options).finally(() => database.stop());
}

async function runOn(databaseUrl: string, options: ShopOptions): Promise<ShopRun> {
  const { outputFolder, checkouts = 2, shoppers = 1, skewBound = 500 } = options;
  const { regions, payments } = hostsWithin(skewBound);
  const hosts = [...regions.flatMap((region) => Object.values(region)), payments];
  const spanFileOf = (host: Host) => resolve(outputFolder, `${host.name}.jsonl`);
  const spanFiles = hosts.map(spanFileOf);
  const stockBefore = checkouts + STOCK_LEFT_OVER;
  await mkdir(outputFolder, { recursive: true });
  await Promise.all(spanFiles.map((file) => rm(file, { force: true })));
  await setStock(databaseUrl, stockBefore);

  const env = { ...process.env, REPCL_SKEW: `${skewBound}ms`, ...options.env };
  const fleet = new Fleet<HostSettings>(new URL('host-process.ts', import.meta.url), env);
  const start = (host: Host, urls: HostSettings['urls'] = {}) =>
    fleet.start({ ...host, spanFile: spanFileOf(host), databaseUrl, urls });
  try {
    const paymentsStarted = start(payments);
    const storefronts = regions.map(async (region) => {
      const urls = await Promise.all([start(region.inventory), paymentsStarted]);
      return start(region.storefront, { inventory: urls[0], payments: urls[1] });
    });
    const urls = (await Promise.all(storefronts)).map((url) => url + SERVICES.storefront.route);
    await postInTurn(urls, checkouts, shoppers);
  } finally {
    await fleet.stop();
  }
  const stockAfter = await readStock(databaseUrl);
  return { hosts, spanFiles, skewBound, checkouts, stockBefore, stockAfter };
}
