// How the page copes with a long run: panning, opening, and its size.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { CLI, costOfNode } from '../support/child.ts';
import { launchChromium } from '../support/chromium.ts';
import { compare, median, report } from '../support/compare.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { writeWorkload } from '../support/workload.ts';

const EVENTS_PER_SPAN = 3;
const FRAMES = 40;
const ROUNDS = 5;

/** Waits for the page's next frame, and reads a pixel back, so that painting is included. */
const PAINTED = `new Promise(requestAnimationFrame).then(() =>
  document.querySelector('.stage canvas').getContext('2d').getImageData(0, 0, 1, 1) && performance.now())`;

/** Turns the wheel once a frame, and times each frame from its first callback until it is painted. */
const PAN = `(async () => {
  const times = [];
  for (let frame = 0; frame < ${FRAMES}; frame++) {
    let began;
    requestAnimationFrame(() => (began = performance.now()));
    const wheel = new WheelEvent('wheel', { deltaX: 20, cancelable: true });
    document.querySelector('.stage canvas').dispatchEvent(wheel);
    times.push((await ${PAINTED}) - began);
  }
  return times;
})()`;

const folder = temporaryFolder();
const browser = await launchChromium();

function pageOf(events: number) {
  const spans = join(folder, `${events}.jsonl`);
  const path = join(folder, `${events}.html`);
  writeWorkload(spans, { spans: Math.ceil(events / EVENTS_PER_SPAN) });
  costOfNode(CLI, 'view', spans, '--out', path);
  return { events, spans, path };
}

async function inPage<T>(path: string, view: string, work: (page: Page) => Promise<T>): Promise<T> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(`${pathToFileURL(path).href}#${view}`);
  return work(page).finally(() => page.close());
}

/** The median frame, from a quarter of the way into the run. */
function frameTime({ events, path }: ReturnType<typeof pageOf>, eventsAcross: number) {
  const view = `order=clock&compact=true&frame=${events / 4}_${events / 4 + eventsAcross}_0`;
  return inPage(path, view, async (page) => median(await page.evaluate<number[]>(PAN)));
}

try {
  const [small, large] = [pageOf(1000), pageOf(100_000)];
  for (const across of [80, 400]) {
    await compare({
      name: `A frame while panning 100,000 events against 1,000, with ${across} in sight`,
      work: () => frameTime(large, across),
      baseline: () => frameTime(small, across),
      unit: 'ms',
      rounds: ROUNDS,
      atMost: 2,
    });
  }
  report('A frame with 50,000 events in sight', await frameTime(large, 50_000), 'ms');
  await compare({
    name: 'Opening 100,000 events on their first race, against repcl replay',
    work: () =>
      inPage(large.path, '', async (page) => (await page.evaluate<number>(PAINTED)) / 1000),
    baseline: () => costOfNode(CLI, 'replay', large.spans).seconds,
    unit: 's',
    rounds: ROUNDS,
    atMost: 3,
  });

  const html = readFileSync(large.path, 'utf8');
  const shell = html.replace(/(<script type="application\/json"[^>]*>)[^<]*/, '$1');
  report('The page apart from its data', Buffer.byteLength(shell) / 1e3, 'kB', 300);
  report('The page of 100,000 events', Buffer.byteLength(html) / 1e6, 'MB');
} finally {
  await browser.close();
}
