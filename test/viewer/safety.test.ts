import { createServer } from 'node:http';
import { once } from 'node:events';
import { recordingOf, viewPage } from 'repcl/replay';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/cli.ts';
import { describeInChromium, soon, useChromium } from './browser.ts';
import { failingCall, MARKUP } from './spans.ts';

const { write } = scratchFolder();
let made = 0;
const pageOf = async (spans, options) =>
  write(`${++made}.html`, (await viewPage(recordingOf(spans), options)).html);
const modelOf = (members) =>
  write(`${++made}.mjs`, `export default { init: () => 0, step: (n) => n + 1, ${members} };`);

describeInChromium('in chromium', () => {
  const open = useChromium();

  test('markup in spans, the title and a model shows as text and runs nothing', async () => {
    const model = modelOf(`final: () => ${JSON.stringify(MARKUP)}`);
    const viewer = await open(await pageOf(failingCall(MARKUP), { title: MARKUP, model }));
    const shown = MARKUP.replace('\u202e', '\\u202e');
    await viewer.text('h1').toContain('</script><!--<script>');
    await viewer.text('.card.open').toContain(shown);
    await viewer.page.getByRole('button', { name: /^Error/ }).click();
    await viewer.tab('Event');
    for (const kind of ['key', 'value', 'broke', 'stack', 'server']) {
      await viewer.text('#panel').toContain(`${kind} ${shown}`);
    }
    for (const tab of ['Model', 'List', 'Lanes']) {
      await viewer.tab(tab);
      await viewer.text('#panel').toContain(shown);
      expect(await viewer.page.locator('img, #planted').count()).toBe(0);
    }
  });

  test('the policy stops even a model from making a request', async () => {
    const requests = [];
    const server = createServer((request, response) =>
      response.end(requests.push(request.url) && ''),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${server.address().port}/`;
    const model = write(
      'calls-out.mjs',
      `if (globalThis.document) globalThis.refusal = fetch('${url}').catch((error) => error.name);
      export default { init: () => 0, step: () => 0, invariant: () => true };`,
    );
    const viewer = await open(await pageOf(failingCall(), { model }));
    expect(await viewer.page.evaluate(() => globalThis.refusal)).toBe('TypeError');
    server.close();
    expect(requests).toEqual([]);
    await soon(() => viewer.trouble.length).toBe(2);
    expect(viewer.trouble.splice(0).join()).toContain('Content Security Policy');
  });

  test('an error opens on its recent past, and damage stays in sight', async () => {
    const viewer = await open(await pageOf(failingCall()), { fragment: '#order=clock' });
    await viewer.tab('Findings');
    await viewer.page.getByRole('button', { name: /^Error work.*broke work/ }).click();
    await viewer.text('.narrowed').toContain('Recent past: 7 of 14');
    const [error] = viewer.run.errors;
    expect(await viewer.coloursAt(await viewer.pointOf(error), 6)).toContain(
      await viewer.colour('danger'),
    );
    await viewer.press('Show all');
    await soon(() => viewer.page.locator('.narrowed').count()).toBe(0);
    await viewer
      .text('[role=alert]')
      .toMatch(/Damaged recording\s+Services refused 2 incoming stamps/);
  });

  test.each([
    ['in a step', () => modelOf('invariant: () => process.pid > 0')],
    ['as it loads', () => modelOf('invariant: () => true, pid: process.pid')],
  ])("a model that uses Node's globals %s says so, and the rest works", async (_, model) => {
    const viewer = await open(await pageOf(failingCall(), { model: model() }));
    await viewer.text('.model-status').toMatch(/process is not defined. The model needs Node/);
    await viewer.press('Rewind');
    await viewer.frontLine.first().click();
    await viewer.text('.progress').toContain('Step 1 of 14');
  });

  test('a page without attributes says so, and still runs a model that needs none', async () => {
    const model = modelOf('invariant: (n) => n < 14 || "too many"');
    const viewer = await open(await pageOf(failingCall(), { attributes: false, model }));
    await viewer.text('.model-status').toContain('This order fails at step 14');
    await viewer.keys('ArrowRight');
    await viewer.text('#panel').toContain('They were left out of this page.');
  });

  test('a mangled address opens on what is left of it', async () => {
    const fragment =
      '#order=witness&moves=1.1003.1_1.1000.1_x&step=99&select=nope&frame=9_NaN&finding=7&tab=model';
    const viewer = await open(await pageOf(failingCall()), { fragment });
    await viewer.text('.progress').toContain('Step 14 of 14');
    expect((await viewer.store()).view).toMatchObject({ base: 'clock', moves: [], selected: -1 });
  });
});
