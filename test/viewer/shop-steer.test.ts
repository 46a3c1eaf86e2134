import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { runShop } from '../../examples/shop/run-shop.ts';
import { jsonLines, repcl, scratchFolder } from '../support/cli.ts';
import { describeInChromium, soon, useChromium } from './browser.ts';

const { path } = scratchFolder();
const [PAGE, SCHEDULE] = [join(path, 'shop.html'), join(path, 'schedule.json')];
const PLAIN = { fragment: '#order=clock' };

describeInChromium("in chromium, steering the shop's recording", () => {
  const open = useChromium();
  let files;
  const replayed = (...args) =>
    jsonLines(repcl('replay', ...files, '--json', ...args).stdout).map(({ id }) => id);
  beforeAll(async () => {
    // So wide a bound that no delay on a loaded machine orders the two regions.
    const options = { outputFolder: path, skewBound: 20_000, env: { REPCL_MAX_AHEAD: '60s' } };
    files = (await runShop(options)).spanFiles;
    repcl('view', ...files, '--out', PAGE);
  });

  test('an order clicked together on the canvas replays on the command line', async () => {
    const viewer = await open(PAGE, PLAIN);
    const clicked = [];
    for (let step = 1; step <= 12; step++) {
      const event = (await viewer.store()).scene.frontLine.at(-1);
      await viewer.click(event);
      await viewer.text('.progress').toContain(`Step ${step} of 46`);
      clicked.push(viewer.run.idOf(event));
    }
    const order = await viewer.save(SCHEDULE);
    expect(order.slice(0, 12)).toEqual(clicked);
    expect(order).not.toEqual(Array.from(viewer.run.clockOrder.events, (e) => viewer.run.idOf(e)));
    expect(replayed('--schedule', SCHEDULE)).toEqual(order);

    const reopened = join(path, 'reopened.html');
    repcl('view', ...files, '--schedule', SCHEDULE, '--out', reopened);
    expect(await (await open(reopened)).save(join(path, 'again.json'))).toEqual(order);
  });

  test('step, undo, play, and running up to an event', async () => {
    const viewer = await open(PAGE, PLAIN);
    await viewer.press('Step');
    await viewer.press('Step');
    await viewer.text('.progress').toContain('Step 2 of');
    await viewer.press('Undo');
    await viewer.text('.progress').toContain('Step 1 of');

    await viewer.click(viewer.run.clockOrder.events[42]);
    await viewer.press('Run up to here');
    await viewer.text('.progress').toContain('Step 43 of');
    await viewer.press('Play');
    await viewer.text('.progress').toBe('Step 46 of 46 · The order is complete');
    await viewer.press('Undo');
    await viewer.text('.progress').toContain('Step 43 of');
  });

  test('the orders that remain are those that the command counts', async () => {
    const viewer = await open(PAGE, PLAIN);
    const { orders } = JSON.parse(repcl('count', ...files, '--json').stdout);
    const expected =
      orders.length > 12
        ? `${Number(orders).toExponential(1).slice(0, 3)} × 10`
        : BigInt(orders).toLocaleString('en-US');
    await viewer.text('.remaining').toContain(expected);
  });

  test('a seed gives the order that it gives on the command line', async () => {
    const viewer = await open(PAGE, PLAIN);
    await viewer.page.getByLabel('Seed').fill('7');
    await viewer.keys('Enter');
    expect(await viewer.save(SCHEDULE)).toEqual(replayed('--seed', '7'));
    await viewer.press('Shuffle');
    expect(await viewer.save(SCHEDULE)).toEqual(replayed('--seed', '8'));
  });

  test('one event can be put before another only where nothing orders them', async () => {
    const viewer = await open(PAGE, PLAIN);
    const [first, second] = viewer.find('inventory', 'start', 'UPDATE stock');
    await viewer.click(first);
    await viewer.click(second, 'Shift');
    await viewer.press('Put B before A');
    const order = await viewer.save(SCHEDULE);
    expect(order.indexOf(viewer.run.idOf(second))).toBeLessThan(
      order.indexOf(viewer.run.idOf(first)),
    );
    expect(replayed('--schedule', SCHEDULE)).toEqual(order);

    await viewer.click(first + 1, 'Shift');
    await viewer.text('#panel').toContain('A comes before B in every order');
    expect(await viewer.page.getByRole('button', { name: /^Put/ }).count()).toBe(0);
  });

  test('with lanes hidden, order through them stays, and what is saved is whole', async () => {
    const viewer = await open(PAGE, PLAIN);
    await viewer.tab('Lanes');
    await viewer.page.getByRole('checkbox', { name: /^storefront \d/ }).uncheck();
    await viewer.text('.legend').toContain('Through hidden events');
    // Payments hears from inventory only through the storefronts.
    await soon(() => viewer.frontLine.allInnerTexts()).toEqual([
      expect.stringContaining('inventory'),
      expect.stringContaining('inventory'),
    ]);
    await viewer.frontLine.last().click();
    const order = await viewer.save(SCHEDULE);
    expect(order).toHaveLength(46);
    expect(replayed('--schedule', SCHEDULE)).toEqual(order);
  });

  test('the keyboard alone selects, compares, steers and saves, and each step is announced', async () => {
    const viewer = await open(PAGE, PLAIN);
    const { page } = viewer;
    const announced = () => viewer.text('#app > [role=status]');
    await viewer.keys('ArrowRight');
    await announced().toMatch(/^start of POST \/checkout on storefront#\d\.$/);
    await viewer.keys('c', 'ArrowRight');
    await announced().toContain('It must come after the selected event.');
    await viewer.keys('Escape', 'Enter');
    await announced().toContain('Replayed start of POST /checkout');
    await viewer.keys('2', '.', '.', ',', 'u');
    await viewer.text('.progress').toContain('Step 4 of');

    await viewer.keys('?');
    await viewer.text('dialog').toContain('Shuffle with the next seed');
    await viewer.keys('Escape', '/', 'Tab', 'Tab');
    const [download] = await Promise.all([page.waitForEvent('download'), viewer.keys('Enter')]);
    expect(replayed('--schedule', await download.path())).toHaveLength(46);

    await page.getByRole('tab', { selected: true }).focus();
    await viewer.keys('ArrowRight');
    const rows = page.getByRole('list', { name: 'Events' }).getByRole('button');
    await soon(() => rows.count()).toBe(46);
    expect(await rows.filter({ hasText: ', replayed' }).count()).toBe(4);
    expect(await rows.filter({ hasText: 'must come after' }).count()).toBeGreaterThan(20);
  });
});
