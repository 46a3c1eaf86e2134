import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hasRedis } from '../../examples/redis/redis-server.ts';
import { runInventory } from '../../examples/redis/run-inventory.ts';
import { repcl, scratchFolder } from '../support/cli.ts';

const { path } = scratchFolder();

function judged(...args) {
  const { status, stdout } = repcl(...args, '--json');
  return { status, ...JSON.parse(stdout) };
}

const check = (files) =>
  judged(
    'check',
    ...files,
    '--model',
    'examples/redis/model.ts',
    '--out',
    join(path, 'witness.json'),
  );

describe.skipIf(!process.env.CI && !hasRedis())('with a real redis-server', () => {
  test('a run that ends with the right stock shows the order that loses an update', async () => {
    const run = await runInventory({ outputFolder: join(path, 'racy') });
    expect(run.stockAfter).toBe(run.stockBefore - 2);
    const steps = ['GET', 'SET', 'SET'].map((name) => `inventory [POST /reserve] ${name} stock:*`);
    expect(judged('races', ...run.spanFiles)).toMatchObject({
      status: 1,
      races: [{ key: `lost-update on redis stock:*: ${steps.join('; ')}` }],
      operations: 4,
      unclassified: [],
      notices: [],
    });
    expect(check(run.spanFiles)).toMatchObject({
      status: 1,
      violation: { message: 'sold 2, but 99 are left', orders: 'some' },
    });
  });

  test('mended with DECRBY, it comes out clean, even with orders placed at once', async () => {
    const outputFolder = join(path, 'mended');
    const run = await runInventory({ outputFolder, mended: true, orders: 8, shoppers: 4 });
    expect(run.stockAfter).toBe(run.stockBefore - 8);
    expect(judged('races', ...run.spanFiles)).toMatchObject({ status: 0, operations: 8 });
    expect(check(run.spanFiles)).toMatchObject({ status: 0, verdict: 'holds' });
  });
});

test('without Redis, the example says how to install it', () => {
  const command = ['--import', 'tsx', 'examples/redis/main.ts'];
  const { status, stderr } = spawnSync(process.execPath, command, { env: { PATH: path } });
  expect(status).toBe(2);
  expect(String(stderr)).toContain('apt-get install redis-server');
});
