import { expect, test } from 'vitest';
import { fleet, only, order } from '../register/launch.ts';
import { expectRoundTrip } from '../register/round-trip.ts';
import { callAlong, fixture, startRelay } from './relay.ts';

const FOREIGN = { flags: ['--require', fixture('without-repcl.cjs')] };

/** Sends a request from a to b, which lacks repcl, to c, to b again, and to d. */
async function travel(env, client) {
  const apps = fleet();
  const [a, c, d, b] = await Promise.all([
    ...['a', 'c', 'd'].map((name) => startRelay(apps, name, { env })),
    startRelay(apps, 'b', FOREIGN),
  ]);
  const { hops } = await callAlong([a, b, c, b, d], { client, headers: { baggage: 'user=7' } });
  const spans = await apps.stop();
  const span = (service, kind) => only(spans, { service, kind });
  return { hops, span };
}

test.each(['http', 'fetch'])('order survives hops without repcl, over %s', async (client) => {
  const { hops, span } = await travel({ REPCL_BAGGAGE: 'true' }, client);
  const [fromA] = span('a', 'client').sends;
  const [fromC] = span('c', 'client').sends;
  expect(hops.map(({ baggage }) => baggage)).toEqual([
    'user=7',
    ...[fromA, fromA, fromC, fromC].map((stamp) => `repcl=${stamp},user=7`),
  ]);
  expect([span('c', 'server').received, span('d', 'server').received]).toEqual([[fromA], [fromC]]);
  for (const earlier of ['a', 'c']) {
    expect(order(span(earlier, 'client').start, span('d', 'server').start)).toBe('before');
  }
});

test('without the mode, that order is lost and baggage is untouched', async () => {
  const { hops, span } = await travel({}, 'http');
  expect(new Set(hops.map(({ baggage }) => baggage))).toEqual(new Set(['user=7']));
  expect(order(span('a', 'client').start, span('c', 'server').start)).toBe('concurrent');
});

test('a direct call is received once and answered, whether or not the next service has the mode', async () => {
  const apps = fleet();
  const modes = { a: 'true', b: 'false', c: 'true', d: 'true' };
  const relays = Object.entries(modes).map(([name, REPCL_BAGGAGE]) =>
    startRelay(apps, name, { env: { REPCL_BAGGAGE } }),
  );
  await callAlong(await Promise.all(relays));
  const spans = await apps.stop();
  for (const [from, to] of ['ab', 'bc', 'cd']) {
    expectRoundTrip(
      only(spans, { service: from, kind: 'client' }),
      only(spans, { service: to, kind: 'server' }),
    );
  }
});
