import { encode, ReplayClock } from 'repcl/clock';
import { expect, test } from 'vitest';
import { fleet, only, order } from '../register/launch.ts';
import { expectRoundTrip } from '../register/round-trip.ts';
import { callAlong, startRelay } from './relay.ts';

const BAGGAGE = { REPCL_BAGGAGE: 'true' };

/** Calls an edge service from outside, with a stamp, and has it call an inner one. */
async function callThrough(env, { client = 'http' } = {}) {
  const apps = fleet();
  const relays = await Promise.all([
    startRelay(apps, 'edge', { env: { ...BAGGAGE, ...env } }),
    startRelay(apps, 'inner', { env: BAGGAGE }),
  ]);
  const sent = encode(new ReplayClock({ skew: '10m' }).send());
  const headers = { repcl: sent, baggage: `user=7,repcl=${sent}` };
  const answer = await callAlong(relays, { client, headers });
  const spans = await apps.stop();
  return {
    ...answer,
    sent,
    served: only(spans, { service: 'edge', kind: 'server' }),
    called: only(spans, { service: 'edge', kind: 'client' }),
    inner: only(spans, { service: 'inner' }),
  };
}

test("an untrusted caller's stamp is ignored, and it gets none back, not even an upstream's", async () => {
  const run = await callThrough({ REPCL_TRUSTED_CALLERS: '10.0.0.0/8' });
  expect([run.served.received, run.served.sends, run.stamp]).toEqual([[], [], null]);
  expect(order(run.sent, run.inner.end)).toBe('concurrent');
  expect(run.served.damage).toBeUndefined();
  expect(run.hops[1].baggage).toBe(`repcl=${run.called.sends[0]},user=7`);
  expectRoundTrip(run.called, run.inner);
});

test.each(['http', 'fetch'])('an untrusted destination of %s gets no stamp', async (client) => {
  const run = await callThrough({ REPCL_TRUSTED_DESTINATIONS: '*.internal' }, { client });
  expect(JSON.stringify(run.hops[1])).not.toContain('repcl');
  expect(run.hops[1]).toMatchObject({ baggage: 'user=7', traceparent: expect.any(String) });
  expect([run.inner.received, run.called.received]).toEqual([[], []]);
  expect(run.served.received).toEqual([run.sent]);
});

test.each(['http', 'fetch'])('trusted peers are treated as ever, over %s', async (client) => {
  const env = { REPCL_TRUSTED_CALLERS: 'private', REPCL_TRUSTED_DESTINATIONS: 'a.b, 127.0.0.0/8' };
  const run = await callThrough(env, { client });
  expect([run.served.received, run.served.sends]).toEqual([[run.sent], [run.stamp]]);
  expectRoundTrip(run.called, run.inner);
});
