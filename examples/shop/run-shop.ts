import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PAYMENTS, REGIONS, SKEW_BOUND, type Host, type HostSettings } from './hosts.ts';
import { post } from './post.ts';
import { SERVICES } from './services.ts';
import { readStock, writeStock } from './stock.ts';

export interface ShopOptions {
  /** Where the stock and each process's spans go, replacing those of an earlier run. */
  outputFolder: string;
  /** They go to each region in turn. Default: 2. */
  checkouts?: number;
  /** How many checkouts run at once. Above 1, the race can really lose an update. Default: 1. */
  shoppers?: number;
  /** Added to every process's environment, for `OTEL_*` and `REPCL_*` settings. */
  env?: NodeJS.ProcessEnv;
}

export interface ShopRun {
  hosts: Host[];
  spanFiles: string[];
  checkouts: number;
  stockBefore: number;
  stockAfter: number;
}

const STOCK_LEFT_OVER = 8;
const TSX = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;

/** Starts the shop, makes the checkouts, and resolves once every span has been exported. */
export async function runShop(options: ShopOptions): Promise<ShopRun> {
  const { outputFolder, checkouts = 2, shoppers = 1 } = options;
  const hosts = [...REGIONS.flatMap((region) => Object.values(region)), PAYMENTS];
  const spanFileOf = (host: Host) => resolve(outputFolder, `${host.name}.jsonl`);
  const spanFiles = hosts.map(spanFileOf);
  const stockFile = resolve(outputFolder, 'stock.txt');
  const stockBefore = checkouts + STOCK_LEFT_OVER;
  await mkdir(outputFolder, { recursive: true });
  await Promise.all(spanFiles.map((file) => rm(file, { force: true })));
  await writeStock(stockFile, stockBefore);

  const fleet = new Fleet(withDefaults({ ...process.env, ...options.env }));
  const start = (host: Host, urls: HostSettings['urls'] = {}) =>
    fleet.start({ ...host, spanFile: spanFileOf(host), stockFile, urls });
  try {
    const paymentsStarted = start(PAYMENTS);
    const storefronts = REGIONS.map(async (region) => {
      const [inventory, payments] = await Promise.all([start(region.inventory), paymentsStarted]);
      return start(region.storefront, { inventory, payments });
    });
    await shop(await Promise.all(storefronts), checkouts, shoppers);
  } finally {
    await fleet.stop();
  }
  return { hosts, spanFiles, checkouts, stockBefore, stockAfter: await readStock(stockFile) };
}

/**
 * Shoppers are outside the clock, as people are. A lone shopper's checkouts never overlap, so the
 * stock ends up right; but that is luck, since no message orders one region after the other.
 */
async function shop(storefronts: string[], checkouts: number, shoppers: number): Promise<void> {
  let begun = 0;
  const shopper = async () => {
    while (begun < checkouts) {
      await post(storefronts[begun++ % storefronts.length]! + SERVICES.storefront.route);
    }
  };
  await Promise.all(Array.from({ length: shoppers }, shopper));
}

/** Left alone, the SDK would export to a collector on this machine that nobody asked for. */
function withDefaults(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const endpoint = env.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT ?? env.OTEL_EXPORTER_OTLP_ENDPOINT;
  return {
    OTEL_TRACES_EXPORTER: endpoint ? 'otlp' : 'none',
    OTEL_METRICS_EXPORTER: 'none',
    OTEL_LOGS_EXPORTER: 'none',
    OTEL_NODE_RESOURCE_DETECTORS: 'env',
    REPCL_SKEW: SKEW_BOUND,
    ...env,
  };
}

class Fleet {
  readonly #env: NodeJS.ProcessEnv;
  readonly #members: { name: string; child: ChildProcess; exit: Promise<unknown[]> }[] = [];
  #stopped = false;

  constructor(env: NodeJS.ProcessEnv) {
    this.#env = env;
  }

  /** Resolves with the process's URL once it listens. */
  async start(settings: HostSettings): Promise<string> {
    const { name } = settings;
    if (this.#stopped) throw new Error(`The shop closed before ${name} started`);
    const child = fork(new URL('host-process.ts', import.meta.url), [JSON.stringify(settings)], {
      env: this.#env,
      execArgv: ['--import', TSX],
    });
    const exit = once(child, 'exit');
    this.#members.push({ name, child, exit });
    const [url] = (await Promise.race([once(child, 'message'), exit])) as unknown[];
    if (typeof url !== 'string') throw new Error(`${name} exited before it listened`);
    return url;
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    for (const { child } of this.#members) if (child.connected) child.disconnect();
    const exits = await Promise.all(this.#members.map(({ exit }) => exit));
    const failed = this.#members.filter((_, i) => exits[i]![0] !== 0).map(({ name }) => name);
    if (failed.length > 0) throw new Error(`These processes failed: ${failed.join(', ')}`);
  }
}
