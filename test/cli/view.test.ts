import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { recordingOf, viewPage } from 'repcl/replay';
import { expect, test } from 'vitest';
import { writeWorkload } from '../../bench/support/workload.ts';
import { CLI, repcl, scratchFolder } from '../support/cli.ts';
import { manualClock, spanAt } from '../support/spans.ts';
import { dataOf, soon } from '../viewer/browser.ts';
import { failingCall } from '../viewer/spans.ts';

const { path, write } = scratchFolder();
const SPANS = writeWorkload(join(path, 'spans.jsonl'), { spans: 80, keys: 2 });
const PAGE = join(path, 'new-folder', 'page.html');
const view = (...args) => repcl('view', SPANS, '--out', PAGE, ...args);
const page = () => readFileSync(PAGE, 'utf8');

test('it writes a page, and says that the page has attributes', () => {
  const { status, stdout, stderr } = view('--json');
  expect(status).toBe(0);
  expect(stderr).toMatch(/contains span attributes.*--no-attributes/);
  const bytes = Buffer.byteLength(page());
  expect(JSON.parse(stdout)).toMatchObject({
    path: PAGE,
    bytes,
    events: 240,
    attributes: true,
    verdict: null,
  });
  expect(page()).toContain('GET stock:1');
  expect(page()).not.toContain(path);
  expect(page().length - JSON.stringify(dataOf(page())).length).toBeLessThan(300_000);
});

test('--no-attributes leaves them out, even from the races that they revealed', () => {
  expect(view('--no-attributes').stderr).toContain('Attributes are left out');
  expect(dataOf(page()).races.found).not.toEqual([]);
  expect(page()).not.toMatch(/stock:|redis\.internal|host-\d/);
});

test('without attributes, no free text but names is left', async () => {
  const htmlOf = async (attributes) =>
    (await viewPage(recordingOf(failingCall()), { attributes })).html;
  const [full, bare] = [await htmlOf(true), await htmlOf(false)];
  for (const kind of ['key', 'value', 'marked', 'stack', 'host', 'broke']) {
    expect([full, bare].map((html) => html.includes(`${kind} work`))).toEqual([true, false]);
  }
});

test('without attributes, a notice about servers does not name them', async () => {
  const spans = ['alpha.internal', 'beta.internal'].map((address, id) => {
    const attributes = {
      'db.system.name': 'redis',
      'db.query.text': 'SET k ?',
      'server.address': address,
    };
    return spanAt(manualClock(id).at(50).local(), 'SET', { attributes });
  });
  const { html, notices } = await viewPage(recordingOf(spans), { attributes: false });
  expect(notices.map(({ code }) => code)).toContain('several-servers');
  expect(html).not.toContain('alpha.internal');
});

test('it takes the filters of the other commands', () => {
  const filter = ['--service', 'service-1'];
  const { events } = JSON.parse(repcl('count', SPANS, ...filter, '--json').stdout);
  expect(events).toBeLessThan(240);
  expect(JSON.parse(view(...filter, '--json').stdout).events).toBe(events);
});

test('a link to Jaeger holds no password, and must be http', () => {
  view('--link-jaeger', 'https://me:hunter2@127.0.0.1/jaeger/search?token=hunter2');
  expect(dataOf(page()).jaeger).toBe('https://127.0.0.1/jaeger/');
  expect(page()).not.toContain('hunter2');
  expect(view('--link-jaeger', 'javascript:alert(1)')).toMatchObject({ status: 2 });
});

test('without --out it prints the path of a temporary page, and gives that to BROWSER', async () => {
  const seen = join(path, 'seen.txt');
  const browser = write('browser.sh', `#!/bin/sh\nprintf %s "$1" > '${seen}'`);
  chmodSync(browser, 0o755);
  for (const BROWSER of [browser, join(path, 'absent'), 'none']) {
    const env = { ...process.env, BROWSER };
    const { status, stdout } = spawnSync(process.execPath, [CLI, 'view', SPANS], {
      env,
      encoding: 'utf8',
    });
    const made = stdout.trim();
    expect([status, existsSync(made)]).toEqual([0, true]);
    if (BROWSER === browser) await soon(() => readFileSync(seen, 'utf8')).toBe(made);
    rmSync(dirname(made), { recursive: true });
  }
});

test.each([
  [
    'imports Node',
    `import { statSync } from 'node:fs'; const step = () => statSync('.').size * 0;`,
    [],
    /needs Node[^]*node:fs/,
  ],
  [
    'reads attributes that are left out',
    `const step = (_, { attributes }) => attributes.x ?? 0;`,
    ['--no-attributes'],
    /step threw at event.*attributes, which were left out/,
  ],
])('a model that %s gets an error saying so', (_, code, flags, message) => {
  const model = write(
    'model.mjs',
    `${code} export default { init: () => 0, step, final: () => true };`,
  );
  const { status, stderr } = view('--model', model, ...flags);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});

test('a schedule that does not fit is refused', () => {
  const schedule = { format: 'repcl-schedule', version: 1, order: ['1.2.3'] };
  const { status, stderr } = view('--schedule', write('schedule.json', JSON.stringify(schedule)));
  expect(stderr).toContain('does not fit this recording');
  expect(status).toBe(2);
});

test('past its limit, it says how to narrow', async () => {
  const tooLong = Object.create(recordingOf(failingCall()), { size: { value: 250_001 } });
  await expect(viewPage(tooLong)).rejects.toThrow(/at most 250,000. Narrow it with --around/);
});

test('the CommonJS build makes the same page', async () => {
  const required = createRequire(import.meta.url)('repcl/replay');
  const spans = failingCall();
  expect(await required.viewPage(required.recordingOf(spans))).toEqual(
    await viewPage(recordingOf(spans)),
  );
});
