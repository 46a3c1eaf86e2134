import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { WatchSummary } from 'repcl/replay';
import { CLI } from '../support/child.ts';
import { compare } from '../support/compare.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { workloadLines } from '../support/workload.ts';
import { feed, type Feeding } from './feed.ts';

const SPANS = 300_000;
const PLAIN_RECEIVER = fileURLToPath(new URL('plain-receiver.ts', import.meta.url));

const out = join(temporaryFolder(), 'spans.jsonl');
const batchesOf = (spans: number) => Array.from(workloadLines({ spans }), (l) => Buffer.from(l));

async function plain(batches: Buffer[]): Promise<Feeding> {
  rmSync(out, { force: true });
  return feed(['--import', 'tsx', PLAIN_RECEIVER, out], batches);
}

/** The default allowance would outlast the workload, and leave all the analysis to the end. */
async function watch(batches: Buffer[]): Promise<Feeding> {
  rmSync(out, { force: true });
  const flags = ['--port', '0', '--out', out, '--lateness', '2s', '--json'];
  const feeding = await feed([CLI, 'watch', ...flags], batches);
  const summary = feeding.stdout.trim().split('\n').at(-1)!;
  const { spans, lateSpans, races } = JSON.parse(summary) as WatchSummary;
  if (lateSpans === 0 && races?.operations === spans / 2) return feeding;
  throw new Error('Some spans went unjudged: is the machine too busy to send them in time?');
}

const batches = batchesOf(SPANS);
const rate = (seconds: 'secondsToRecord' | 'secondsToEnd') => ({
  work: async () => SPANS / (await watch(batches))[seconds],
  baseline: async () => SPANS / (await plain(batches))[seconds],
  unit: 'spans a second',
});

await compare({
  name: 'Spans taken, against a receiver that only parses and appends',
  ...rate('secondsToRecord'),
  rounds: 5,
  atLeast: 0.5,
});
await compare({
  name: 'The same, until the last span is judged too',
  ...rate('secondsToEnd'),
  rounds: 3,
});
await compare({
  name: 'Peak memory after 1,000,000 spans, against 100,000',
  work: async () => (await watch(batchesOf(1_000_000))).peakMegabytes,
  baseline: async () => (await watch(batchesOf(100_000))).peakMegabytes,
  unit: 'MB',
  rounds: 1,
  atMost: 1.2,
});
