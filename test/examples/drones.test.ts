import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { repcl, scratchFolder } from '../support/cli.ts';

const { path } = scratchFolder();

test("the drones answer the paper's questions", () => {
  const args = ['--import', 'tsx', 'examples/drones/main.ts', path];
  const lines = execFileSync(process.execPath, args, { encoding: 'utf8' }).split('\n');
  expect(lines.slice(2, 12)).toEqual([
    'Coverage stays at 50% or more: holds',
    '  minimum: 50% in some order, 62.5% by the clocks',
    'Coverage is 75% in three quarters of the steps: violated in some orders',
    '  steps at 75%: 31 to 42, and 42 by the clocks',
    'Steps after which sector 7 is covered',
    '  by one drone: 27 to 37, and 35 by the clocks',
    '  by both: 1 to 4, and 1 by the clocks',
    "A's green LED comes on before B's white one, with no message between them",
    '  with elapsed time: holds',
    '  by messages alone: violated',
  ]);

  const statusOf = (model) =>
    repcl('check', `${path}/spans.jsonl`, '--model', `examples/drones/${model}.model.ts`, '--json')
      .status;
  expect(['always', 'mostly', 'leds'].map(statusOf)).toEqual([0, 1, 0]);
});
