// Makes docs/images/jaeger.png. It needs jaeger-all-in-one and chromium on PATH.
// Usage: tsx examples/jaeger/screenshot.ts
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { loadRecording } from 'repcl/replay';
import { runShop } from '../shop/run-shop.ts';
import { startLocalJaeger } from './local-jaeger.ts';
import { waitForSpans } from './wait-for-spans.ts';

const WIDTH = 1000;

const fromRoot = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

async function photograph(url: string): Promise<void> {
  const browser = await chromium.launch({
    executablePath: execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
    args: ['--disable-background-networking', '--disable-lcd-text'],
  });
  try {
    const page = await browser.newPage({ viewport: { width: WIDTH, height: 1000 } });
    await page.route(
      (asked) => asked.origin !== new URL(url).origin,
      (route) => route.abort(),
    );
    await page.goto(url);
    await page.locator('.span-name', { hasText: 'POST /charge' }).click();
    await page.locator('.AccordianKeyValues--header', { hasText: 'Tags' }).click();
    await page.locator('.TracePageHeader--titleLink').click();
    // A short table, scrolled to the stamps. The icons' font is on a host that we do not call.
    await page.addStyleTag({
      content: '.KeyValueTable { max-height: 212px } .anticon { visibility: hidden }',
    });
    await page.evaluate(`[...document.querySelectorAll('.KeyValueTable tr')]
      .find((row) => row.textContent.startsWith('repcl.'))
      .scrollIntoView()`);
    await page.evaluate('scrollTo(0, 0)');
    await page.mouse.move(0, 0);
    const { y, height } = (await page.locator('.KeyValueTable').boundingBox())!;
    const clip = { x: 0, y: 0, width: WIDTH, height: y + height + 8 };
    await page.screenshot({ path: fromRoot('docs/images/jaeger.png'), clip });
  } finally {
    await browser.close();
  }
}

const jaeger = await startLocalJaeger();
try {
  const outputFolder = fromRoot('out/jaeger');
  const { spanFiles } = await runShop({ outputFolder, env: jaeger.env });
  const { spans } = await waitForSpans(jaeger.url, (await loadRecording(spanFiles)).spans);
  await photograph(`${jaeger.url}/trace/${spans[0]!.traceId}`);
} finally {
  await jaeger.stop();
}
