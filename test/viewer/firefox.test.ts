// The main journeys in Firefox. Playwright drives only its own build, so this goes by WebDriver BiDi.
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { recordingOf, viewPage } from 'repcl/replay';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { programOnPath } from '../../bench/support/chromium.ts';
import { canvasPointOf } from '../../packages/viewer/src/layout/hit.ts';
import { scratchFolder } from '../support/cli.ts';
import { dataOf, soon, storeAt } from './browser.ts';
import { failingCall, requestsInTurn } from './spans.ts';

const FIREFOX = programOnPath('firefox-esr', 'firefox');
const { write } = scratchFolder();

describe.skipIf(!FIREFOX && !process.env.CI)('in firefox', () => {
  const errors = [];
  let browser, page, data;
  beforeAll(async () => {
    browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: FIREFOX,
      timeout: 110_000,
      defaultViewport: { width: 1280, height: 720 },
      // With no proxy and no names, it can call nobody.
      extraPrefsFirefox: { 'network.proxy.type': 0, 'network.dns.disabled': true },
    });
    [page] = await browser.pages();
    page.on('pageerror', (error) => errors.push(error.message));
  });
  afterAll(() => browser?.close());
  afterEach(() => expect(errors.splice(0)).toEqual([]));

  async function open(name, spans, options) {
    const { html } = await viewPage(recordingOf(spans), options);
    data = dataOf(html);
    await page.goto(pathToFileURL(write(name, html)).href, { timeout: 0 });
  }
  const text = (selector) => soon(() => page.$eval(selector, (element) => element.innerText));
  const press = (name) => page.click(`button::-p-text(${name})`);

  async function click(event) {
    const box = await (await page.$('#swimlanes')).boundingBox();
    await press('Copy link');
    const { scene, camera } = storeAt(data, await page.evaluate(() => location.hash), box);
    const [x, y] = canvasPointOf(scene, camera, event);
    await page.mouse.click(box.x + x, box.y + y);
  }

  test('it opens on a prediction, finds a request, and draws its lock', async () => {
    await open('races.html', requestsInTurn());
    await text('.card.open').toMatch(/Lost update[^]*a copy[^]*src\/app.ts:42[^]*Fix/);
    await page.type('#search', '/pay');
    await page.keyboard.press('Enter');
    await text('.narrowed').toContain('1 request: 12 of 18');
    await click(data.stretches[1].first);
    await text('#panel').toMatch(/Inside\s+transaction; lock on a row of wallets/);
    const colours = await page.$eval('#swimlanes', (canvas) => {
      const pixels = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return new Set(new Uint32Array(pixels.data.buffer)).size;
    });
    expect(colours).toBeGreaterThan(50);
  });

  test('it runs a model, compares, steers, plays, and keeps the view over a reload', async () => {
    const model = write(
      'model.mjs',
      'export default { init: () => 0, step: (n) => n + 1, invariant: (n) => n < 5 };',
    );
    await open('calls.html', failingCall(), { model });
    await text('.model-status').toContain('This order fails at step 5');
    await click(0);
    await page.keyboard.down('Shift');
    await click(1);
    await page.keyboard.up('Shift');
    await text('#panel').toContain('A comes before B in every order');

    await page.click('[aria-label=Rewind]');
    await press('Shuffle');
    await page.click('.chip');
    await text('.progress').toContain('Step 1 of 14');
    await page.keyboard.press(' ');
    await text('.progress').toContain('Step 5 of 14');
    await press('Copy link');
    await page.reload({ timeout: 0 });
    await text('.progress').toContain('Step 5 of 14');
    await text('.caption').toContain('seed 1.');
  });
});
