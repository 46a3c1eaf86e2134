import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { WatchSummary } from 'repcl/replay';
import { CLI } from '../support/child.ts';
import { compare } from '../support/compare.ts';
import { workloadLines } from '../support/workload.ts';
import { feed, type Feeding } from './feed.ts';

const SPANS = 100_000;
const PLAIN_RECEIVER = fileURLToPath(new URL('plain-receiver.ts', import.meta.url));

const folder = mkdtempSync(join(tmpdir(), 'repcl-bench-'));
const out = join(folder, 'spans.jsonl');
const batchesOf = (spans: number) => Array.from(workloadLines({ spans }), (l) => Buffer.from(l));

async function plain(batches: Buffer[]): Promise<Feeding> {
  rmSync(out, { force: true });
  return feed(['--import', 'tsx', PLAIN_RECEIVER, out], batches);
}

/** The smaller workload lasts only a few seconds, which the default allowance would outlast. */
async function watch(batches: Buffer[]): Promise<Feeding> {
  rmSync(out, { force: true });
  const flags = ['--port', '0', '--out', out, '--lateness', '2s', '--json'];
  const feeding = await feed([CLI, 'watch', ...flags], batches);
  const { spans, lateSpans, races } = JSON.parse(
    feeding.stdout.trim().split('\n').at(-1)!,
  ) as WatchSummary;
  if (lateSpans > 0 || races?.operations !== spans / 2)
    throw new Error('Some spans went unjudged: is the machine too busy to send them in time?');
  return feeding;
}

try {
  const some = batchesOf(3 * SPANS);
  const rates = [
    ['Spans recorded a second', 'secondsToRecord'],
    ['Spans recorded and judged a second', 'secondsToEnd'],
  ] as const;
  for (const [name, seconds] of rates) {
    await compare({
      name: `${name}, against a receiver that only parses and appends`,
      work: async () => (3 * SPANS) / (await watch(some))[seconds],
      baseline: async () => (3 * SPANS) / (await plain(some))[seconds],
      unit: 'spans a second',
      rounds: 3,
      atLeast: 0.5,
    });
  }
  await compare({
    name: 'Peak memory after 1,000,000 spans, against 100,000',
    work: async () => (await watch(batchesOf(10 * SPANS))).peakMegabytes,
    baseline: async () => (await watch(batchesOf(SPANS))).peakMegabytes,
    unit: 'MB',
    rounds: 1,
    atMost: 1.2,
  });
} finally {
  rmSync(folder, { recursive: true });
}
