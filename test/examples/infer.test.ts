// Takes the stamps off a real run, and compares the order that is inferred with theirs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadRecording, recordingOf } from 'repcl/replay';
import { beforeAll, expect, test } from 'vitest';
import { runShop } from '../../examples/shop/run-shop.ts';
import { repcl, scratchFolder } from '../support/cli.ts';

const folder = scratchFolder();
const bare = (attributes) =>
  Object.fromEntries(Object.entries(attributes).filter(([name]) => !name.startsWith('repcl.')));
let truth, files;

beforeAll(async () => {
  const options = { outputFolder: folder.path, checkouts: 24, shoppers: 4, skewBound: 10 };
  files = (await runShop(options)).spanFiles;
  truth = await loadRecording(files);
});

/** A busy machine can stop a process while the SDK reads its clocks, and so give a span a wrong time. */
function isTimely(event) {
  const { process, entries } = truth.timestampOf(event);
  const lag =
    entries.find((entry) => entry.process === process).epoch -
    Math.floor(truth.timeOf(event) / 1000);
  return lag === 0 || lag === 1;
}

test.each([
  ['every service', /./, true],
  ['every service, with no resources', /./, false],
  ['the entry point', /storefront/, true],
  ['the services that it calls', /inventory|payments/, true],
])('inference never contradicts the stamps of %s', (_, services, keepsResources) => {
  const strip = (span) => ({
    ...span,
    attributes: bare(span.attributes),
    events: span.events.map((event) => ({ ...event, attributes: bare(event.attributes) })),
    resource: keepsResources ? span.resource : {},
  });
  const spans = truth.spans.map((span) => (services.test(span.service) ? strip(span) : span));
  const inferred = recordingOf(spans, { infer: true });
  const events = spans
    .flatMap((_, i) => [
      [truth.startOf(i), inferred.startOf(i)],
      [truth.endOf(i), inferred.endOf(i)],
    ])
    .filter(([event]) => isTimely(event));

  const counts = { known: 0, found: 0, contradicted: 0 };
  for (const [a, x] of events) {
    for (const [b, y] of events) {
      if (!truth.precedes(a, b)) continue;
      counts.known++;
      counts.found += Number(inferred.precedes(x, y));
      counts.contradicted += Number(inferred.precedes(y, x));
    }
  }
  expect(counts.known).toBeGreaterThan(10_000);
  expect(counts.contradicted).toBe(0);
  expect(counts.found / counts.known).toBeGreaterThan(0.8);
});

test('each command suggests it, and then says what it inferred', () => {
  const text = files.map((file) => readFileSync(file, 'utf8')).join('');
  const path = folder.write('bare.txt', text.replaceAll('"key":"repcl.', '"key":"other.'));
  const [a, b] = truth.spans.map(({ spanId }) => spanId);
  const commands = [
    ['replay', path],
    ['why', path, a, b],
    ['races', path],
    ['doctor', path],
    ['view', path, '--out', join(folder.path, 'page.html')],
  ];
  for (const command of commands) {
    const [plain, inferring] = [repcl(...command), repcl(...command, '--infer')];
    expect(plain.stdout + plain.stderr, command[0]).toContain('--infer');
    expect(inferring.stdout + inferring.stderr, command[0]).toContain('Inferred the order of');
    expect(inferring.status, command[0]).not.toBe(2);
  }
});
