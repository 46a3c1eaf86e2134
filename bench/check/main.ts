import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { check, loadRecording, replay } from 'repcl/replay';
import { CLI, costOfNode, type Cost } from '../support/child.ts';
import { compare, cpuSecondsOf, report } from '../support/compare.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { writeBursts } from './bursts.ts';
import stockModel from './stock.model.ts';

const [HOLDS, UNKNOWN] = [0, 3];
const SHAPE = { keys: 1000, width: 4 };

function costOfCheck(expected: number, file: string, model: string, ...flags: string[]): Cost {
  const path = fileURLToPath(new URL(`${model}.model.ts`, import.meta.url));
  const cost = costOfNode(CLI, 'check', file, '--model', path, '--json', ...flags);
  if (cost.status === expected) return cost;
  throw new Error(`repcl check exited with ${String(cost.status)}, not ${expected}`);
}

async function againstReplay(file: string): Promise<void> {
  let peak = 0;
  await compare({
    name: 'repcl check on 100,000 selected events, against repcl replay --json',
    work() {
      const { cpuSeconds, peakMegabytes } = costOfCheck(HOLDS, file, 'stock');
      peak = Math.max(peak, peakMegabytes);
      return cpuSeconds;
    },
    baseline: () => costOfNode(CLI, 'replay', file, '--json').cpuSeconds,
    unit: 's of CPU',
    rounds: 3,
    atMost: 5,
  });
  report('Its peak memory', peak, 'MB', 1000);

  const recording = await loadRecording([file]);
  await compare({
    name: 'check() against replay() on the loaded recording, without reading or printing',
    work: () => cpuSecondsOf(() => check(recording, stockModel)),
    baseline: () => cpuSecondsOf(() => Array.from(replay(recording))),
    unit: 's of CPU',
    rounds: 3,
  });
}

async function tenTimes(file: string, larger: string): Promise<void> {
  let peak = 0;
  await compare({
    name: 'repcl check on 1,000,000 selected events, against 100,000',
    work() {
      const cost = costOfCheck(HOLDS, larger, 'stock', '--max-time', '10m');
      peak = cost.peakMegabytes;
      return cost.cpuSeconds;
    },
    baseline: () => costOfCheck(HOLDS, file, 'stock').cpuSeconds,
    unit: 's of CPU',
    rounds: 1,
    atMost: 12,
  });
  report('Its peak memory', peak, 'MB');
}

function explosion(file: string): void {
  const start = costOfNode(CLI, 'count', file, '--max-steps', '1').seconds;
  const timed = costOfCheck(UNKNOWN, file, 'history', '--max-time', '5s', '--max-memory', '8GB');
  report(
    '5,000 events that explode, with --max-time 5s, after loading',
    timed.seconds - start,
    's',
    5,
  );
  const held = costOfCheck(UNKNOWN, file, 'history', '--max-memory', '300MB', '--samples', '1');
  report('The same with --max-memory 300MB', held.peakMegabytes, 'MB', 300);
}

const folder = temporaryFolder();
const write = (operations: number) =>
  writeBursts(join(folder, `${operations}.jsonl`), { ...SHAPE, operations });
const file = write(100_000);
await againstReplay(file);
explosion(write(5000));
await tenTimes(file, write(1_000_000));
