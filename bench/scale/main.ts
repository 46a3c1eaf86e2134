// `repcl replay --json` on large recordings. Needs 2 GB of temporary disk space.
import { constants } from 'node:buffer';
import { appendFileSync, createReadStream, statSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { CLI, costOfNode, type Cost } from '../support/child.ts';
import { compare, median, report } from '../support/compare.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { writeWorkload } from '../support/workload.ts';

const ROUNDS = 3;
const PARSE_LINES = `
  const input = require('node:fs').createReadStream(process.argv[1]);
  require('node:readline').createInterface({ input, crlfDelay: Infinity }).on('line', JSON.parse);`;

const folder = temporaryFolder();
const workload = (spans: number, processes = 8) =>
  writeWorkload(join(folder, `${spans}-${processes}.jsonl`), { spans, processes });
const replay = (file: string) => costOfNode(CLI, 'replay', file, '--json');
const inCpuSeconds = { unit: 'CPU s', rounds: ROUNDS };

const [small, large] = [workload(100_000), workload(1_000_000)];
const [replays, parses]: [Cost[], Cost[]] = [[], []];
const cpuOf = (cost: Cost, log: Cost[]) => log[log.push(cost) - 1]!.cpuSeconds;
const medianOf = (log: Cost[], key: 'seconds' | 'cpuSeconds') => median(log.map((c) => c[key]));

await compare({
  name: '1,000,000 spans, against reading the lines and calling JSON.parse',
  work: () => cpuOf(replay(large), replays),
  baseline: () => cpuOf(costOfNode('--eval', PARSE_LINES, large), parses),
  ...inCpuSeconds,
  atMost: 3,
});
const elapsed = medianOf(replays, 'seconds') / medianOf(parses, 'seconds');
report('The same, in elapsed time', elapsed, 'times', 3);
report('Peak memory', Math.max(...replays.map(({ peakMegabytes }) => peakMegabytes)), 'MiB', 953);
await compare({
  name: '1,000,000 spans, against 100,000',
  work: () => medianOf(replays, 'cpuSeconds'),
  baseline: () => replay(small).cpuSeconds,
  ...inCpuSeconds,
  atMost: 12,
});

const wide = workload(100_000, 1000);
await compare({
  name: '100,000 spans from 1,000 processes, against 8',
  work: () => replay(wide).cpuSeconds,
  baseline: () => replay(small).cpuSeconds,
  ...inCpuSeconds,
  atMost: 2,
});

const document = await joinPastStringLimit(large, join(folder, 'document.json'));
const { cpuSeconds, peakMegabytes } = replay(document);
const name = `One document of ${Math.round(statSync(document).size / 1e6)} MB`;
report(`${name}, past V8's limit on strings`, cpuSeconds, 'CPU s');
report(`${name}: peak memory`, peakMegabytes, 'MiB');

/** Joins the first batches of a file into one document that `JSON.parse` cannot take. */
async function joinPastStringLimit(source: string, path: string): Promise<string> {
  const [opening, closing] = ['{"resourceSpans":[', ']}'];
  let length = 0;
  for await (const line of createInterface({ input: createReadStream(source) })) {
    const groups = line.slice(opening.length, -closing.length);
    appendFileSync(path, (length === 0 ? opening : ',') + groups);
    if ((length += groups.length) > constants.MAX_STRING_LENGTH) break;
  }
  appendFileSync(path, closing);
  return path;
}
