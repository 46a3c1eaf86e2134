import { createRequire } from 'node:module';
import { recordingOf, viewPage } from 'repcl/replay';
import { beforeAll, expect, test } from 'vitest';
import { scratchFolder } from '../support/cli.ts';
import { manualClock, spanAt } from '../support/spans.ts';
import { describeInChromium, soon, useChromium } from './browser.ts';
import { failingCall, requestsInTurn } from './spans.ts';

const { write } = scratchFolder();
const AXE = createRequire(import.meta.url)('axe-core').source;
const PLAIN = { fragment: '#order=clock' };

describeInChromium('in chromium', () => {
  const open = useChromium();
  let calls, races;
  beforeAll(async () => {
    const model = write(
      'model.mjs',
      'export default { init: () => 0, step: (n) => n + 1, invariant: (n) => n < 14 };',
    );
    const recording = recordingOf(failingCall());
    const schedule = [recording.idOf(0)];
    calls = write('calls.html', (await viewPage(recording, { model, schedule })).html);
    races = write('races.html', (await viewPage(recordingOf(requestsInTurn()))).html);
  });
  const focusOf = ({ page }) => soon(() => page.evaluate(() => document.activeElement.id));

  test('a prediction shows its requests in two columns, and its flags and names take clicks', async () => {
    const viewer = await open(races);
    await viewer
      .text('.card.open')
      .toMatch(/predicted[^]*POST \/buy \(a copy\)[^]*src\/app.ts:42[^]*Harm[^]*Fix/i);
    const boxOf = (request) => viewer.page.locator(`li.request-${request}`).first().boundingBox();
    const [own, other] = [await boxOf(0), await boxOf(1)];
    expect(other.x).toBeGreaterThan(own.x + own.width);
    expect(other.y).toBeGreaterThan(own.y);

    const [read] = viewer.find('shop', 'start', 'query');
    const [start, end] = [await viewer.pointOf(read), await viewer.pointOf(read + 1)];
    for (const position of [
      { x: (start.x + end.x) / 2, y: start.y + 24 },
      { x: start.x + 14, y: start.y - 14 },
    ]) {
      await viewer.keys('Escape');
      await viewer.canvas.click({ position });
      expect((await viewer.store()).view.selected).toBe(read);
    }
    await viewer.canvas.click({ position: { x: 20, y: 10 }, modifiers: ['Shift'] });
    expect((await viewer.store()).view.selected).toBe(read);
  });

  test('a seed is taken as typed, again after steering, and refused in words', async () => {
    const viewer = await open(calls);
    const seed = viewer.page.getByLabel('Seed');
    await seed.fill('42');
    await viewer.press('Shuffle');
    await viewer.text('.caption').toContain('seed 42');
    await viewer.frontLine.last().click();
    await seed.press('Enter');
    expect((await viewer.store()).view).toMatchObject({ base: 42, moves: [] });

    await seed.fill('123456789012345');
    await soon(() => seed.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
    await seed.fill('-1');
    await seed.press('Enter');
    await viewer.text('.toast').toContain('A seed is a whole number');
    await viewer.press('Back to the schedule');
    await viewer.text('.caption').toBe('The saved schedule.');
  });

  test('Space plays after a click, and presses a button that Tab went to', async () => {
    const viewer = await open(calls, PLAIN);
    await viewer.press('Shuffle');
    await viewer.keys(' ');
    await viewer.text('.progress').toContain('Step 14 of 14');
    await viewer.text('.caption').toContain('seed 1.');
    await viewer.keys('Tab', 'Shift+Tab', ' ');
    await viewer.text('.caption').toContain('seed 2.');
  });

  test('in a small window, a link shows its selection, and the wheel scrolls the chips', async () => {
    const spans = Array.from({ length: 40 }, (_, id) =>
      spanAt(manualClock(id).at(50).local(), `job ${id}`),
    );
    const recording = recordingOf(spans);
    const viewer = await open(write('lanes.html', (await viewPage(recording)).html), {
      fragment: `#order=clock&select=${recording.idOf(39)}&frame=-2_42_0`,
      viewport: { width: 1000, height: 500 },
    });
    expect((await viewer.pointOf(39)).y).toBeLessThan((await viewer.canvas.boundingBox()).height);
    await viewer.frontLine.first().hover();
    await viewer.page.mouse.wheel(0, 200);
    await soon(() =>
      viewer.page.locator('.front-line').evaluate((row) => row.scrollLeft),
    ).toBeGreaterThan(0);
  });

  test('the keyboard keeps its place', async () => {
    const viewer = await open(calls, { fragment: '#order=clock&step=13&tab=list' });
    const { page } = viewer;
    await viewer.frontLine.press('Enter');
    await focusOf(viewer).toBe('swimlanes');

    const rows = viewer.panel.getByRole('button');
    await rows.first().press('Enter');
    await viewer.keys('c');
    await viewer.text('#panel').toContain('Now choose a second event');
    await rows.last().press('Enter');
    await viewer.text('#panel').toContain('A comes before B');
    await focusOf(viewer).toBe('panel');
    await viewer.keys('Escape');
    await viewer.press('Compare with…');
    await viewer.keys('ArrowDown');
    await viewer.text('#panel').toContain('Stop comparing');

    await page.getByRole('tab', { selected: true }).press('Home');
    await focusOf(viewer).toBe('tab-findings');
    await viewer.text('.progress').toContain('Step 14 of');
    await page.getByRole('searchbox').fill('work');
    await viewer.keys('Escape');
    await focusOf(viewer).toBe('swimlanes');
    expect(await page.getByRole('searchbox').inputValue()).toBe('work');

    await viewer.press('Rewind');
    await viewer.tab('Lanes');
    await page.getByRole('checkbox', { name: 'All lanes' }).uncheck();
    await viewer.text('.front-line').toContain('is hidden');
  });

  test.each(['light', 'dark'])(
    'axe finds nothing in any tab, in the %s theme',
    async (colorScheme) => {
      for (const path of [races, calls]) {
        const viewer = await open(path, { colorScheme, viewport: { width: 1280, height: 720 } });
        const { page } = viewer;
        await page.evaluate(AXE);
        const check = async () => {
          const { violations } = await page.evaluate(() =>
            globalThis.axe.run({ resultTypes: ['violations'] }),
          );
          expect
            .soft(
              violations.map(
                ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
              ),
            )
            .toEqual([]);
        };
        await check();
        await viewer.keys('ArrowRight');
        for (const tab of path === calls ? ['Findings', 'Event', 'List', 'Lanes'] : []) {
          await viewer.tab(tab);
          await check();
        }
        await viewer.keys('?');
        await check();
      }
    },
  );
});
