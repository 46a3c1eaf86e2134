import { cpSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { loadRecording } from 'repcl/replay';
import { expect, test } from 'vitest';
import { fixture, fleet, only, order, processOf } from './launch.ts';
import { expectRoundTrip } from './round-trip.ts';

const FAMILY = fixture('family.cjs');
const CHECKOUT = resolve(import.meta.dirname, '../..');
const ENV = { REPCL_ID: '5', OTEL_NODE_ENABLED_INSTRUMENTATIONS: 'undici' };

/** The process ids in an undamaged recording, with 'random' for each that is no slot. */
async function idsIn(apps) {
  const { notices } = await loadRecording(apps.file);
  expect(notices.filter(({ damage }) => damage)).toEqual([]);
  const ids = new Set(apps.spans().map(({ start }) => processOf(start)));
  return [...ids].map((id) => (id < 64 ? id : 'random')).sort();
}

test.each([
  ['cluster', '--import'],
  ['child', '--require'],
  ['thread', '--import'],
  ['thread', '--require'],
])('each %s that inherits REPCL_ID is a process of its own, under %s', async (kind, flag) => {
  const apps = fleet();
  const flags = [flag, 'repcl/register'];
  expect((await apps.run('app', [FAMILY, kind], { flags, env: ENV })).stderr).toBe('');
  expect(await idsIn(apps)).toEqual([5, 'random', 'random']);
  expect(apps.spans()).toHaveLength(60);
});

test.each(['cluster', 'thread'])('each %s keeps an id that its parent assigns', async (kind) => {
  const apps = fleet();
  await apps.run('app', [FAMILY, kind, '6', '7'], { env: ENV });
  expect(await idsIn(apps)).toEqual([5, 6, 7]);
});

test.each(['cluster', 'thread'])('no %s takes the id of a parent without repcl', async (kind) => {
  const apps = fleet();
  const env = { ...ENV, FOR_OFFSPRING: '--require repcl/register' };
  await apps.run('app', [FAMILY, kind], { flags: [], env });
  expect(await idsIn(apps)).toEqual(['random', 'random']);
});

test('a restart under the same id replays after the run before it', async () => {
  const apps = fleet();
  // Runs that lie within the skew bound of each other could have been live at once.
  const env = { ...ENV, REPCL_SKEW: '10ms' };
  const run = () => apps.run('app', [fixture('ending.cjs'), 'empty loop'], { env });
  await run();
  await run();
  const [first, second] = apps.spans();
  expect(order(first.end, second.start)).toBe('before');
  expect(first.attributes['repcl.incarnation']).not.toBe(second.attributes['repcl.incarnation']);
  expect(await idsIn(apps)).toEqual([5]);
});

test('two copies of the package share one clock, and record each event once', async () => {
  const apps = fleet();
  const folder = dirname(apps.file);
  cpSync(join(CHECKOUT, 'dist'), join(folder, 'copy'), { recursive: true });
  symlinkSync(join(CHECKOUT, 'node_modules'), join(folder, 'node_modules'));
  const args = [fixture('two-copies.cjs'), join(folder, 'copy')];
  expect((await apps.run('app', args, { env: { REPCL_ID: '5' } })).stderr).toBe('');

  const served = only(apps.spans(), { kind: 'server' });
  expectRoundTrip(only(apps.spans(), { kind: 'client' }), served);
  const [marked] = served.attributes['repcl.mark'].split(':');
  expect([processOf(marked), order(served.start, marked)]).toEqual([5, 'before']);
  expect(await idsIn(apps)).toEqual([5]);
});
