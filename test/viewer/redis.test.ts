import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { hasRedis } from '../../examples/redis/redis-server.ts';
import { runInventory } from '../../examples/redis/run-inventory.ts';
import { repcl, scratchFolder } from '../support/cli.ts';
import { describeInChromium, soon, useChromium } from './browser.ts';

const { path } = scratchFolder();
const MODEL = ['--model', 'examples/redis/model.ts'];
const [PAGE, SCHEDULE] = [join(path, 'redis.html'), join(path, 'schedule.json')];

describe.skipIf(!process.env.CI && !hasRedis())('with a real redis-server', () => {
  describeInChromium("in chromium, the Redis example's model", () => {
    const open = useChromium();
    let files;
    const statusOfReplay = () => repcl('replay', ...files, ...MODEL, '--schedule', SCHEDULE).status;
    beforeAll(async () => {
      files = (await runInventory({ outputFolder: path, skewBound: 60_000 })).spanFiles;
      repcl('view', ...files, ...MODEL, '--out', PAGE);
    });

    test('opens at its witness, beside a passing order, with the deciding pair marked', async () => {
      const viewer = await open(PAGE);
      const column = (name) => viewer.page.getByRole('list', { name });
      const pairIn = (name) => column(name).locator('.deciding').allInnerTexts();
      await viewer.text('.model-status').toMatch(/This order fails[^]*stock: 99, sold: 2/);
      expect(await pairIn('Failing order')).toEqual([
        expect.stringMatching(/^2\s+redis-GET/),
        expect.stringMatching(/^1\s+redis-SET/),
      ]);
      expect(await pairIn('Passing order')).toEqual([
        expect.stringMatching(/^1\s+redis-SET/),
        expect.stringMatching(/^2\s+redis-GET/),
      ]);
      expect(await column('Failing order').innerText()).toContain('sold 2, but 99 are left');
      await viewer.save(SCHEDULE);
      expect(statusOfReplay()).toBe(1);

      await viewer.press('Passing order');
      await viewer.text('.model-status').toContain('This order passes');
      await viewer.save(SCHEDULE);
      expect(statusOfReplay()).toBe(0);
    });

    test('runs on an order that the user steers, and shows the state at each step', async () => {
      const viewer = await open(PAGE);
      const { first, second } = viewer.run.data.model.violation.pair;
      await viewer.click(viewer.run.indexOf(first));
      await viewer.click(viewer.run.indexOf(second), 'Shift');
      await viewer.press('Put A before B');
      await viewer.text('.model-status').toContain('This order passes');
      await viewer.tab('Model');
      const steps = viewer.panel.getByRole('listitem');
      await soon(async () => (await steps.allInnerTexts()).join()).toMatch(
        /stock: 100[^]*stock: 99[^]*stock: 99[^]*stock: 98[^]*holds · measure 98$/,
      );
      await viewer.save(SCHEDULE);
      expect(statusOfReplay()).toBe(0);

      await viewer.press('Undo');
      await viewer.press('Rewind');
      await viewer.text('.model-status').toMatch(/This order fails[^]*stock: 100, sold: 0/);
    });

    test('playback stops at the step that fails', async () => {
      const viewer = await open(PAGE);
      const failing = (await viewer.store()).view.cursor;
      await viewer.keys(',', ',', ',', ' ');
      await viewer.text('.progress').toContain(`Step ${failing} of`);
      await viewer.page.getByRole('button', { name: 'Play', exact: true }).waitFor();
      expect((await viewer.store()).view.cursor).toBe(failing);
    });

    test('the race, once opened, is an order that the model fails too', async () => {
      const viewer = await open(PAGE);
      await viewer.press('Passing order');
      await viewer.page.getByRole('button', { name: /Lost update/ }).click();
      await viewer.text('.card.open').toContain('stock:mug');
      await viewer.text('.model-status').toContain('This order fails');
    });
  });
});
