import { expect, test } from 'vitest';
import { fleet, only, order } from '../register/launch.ts';
import { expectRoundTrip } from '../register/round-trip.ts';
import { fixture } from './relay.ts';

test('https carries the clock there and back', async () => {
  const apps = fleet();
  const port = await apps.launch('server', [fixture('https.mjs')]).line();
  expect((await apps.run('client', [fixture('https.mjs'), port])).stderr).toBe('');
  const spans = await apps.stop();

  const served = only(spans, { service: 'server' });
  expect(served.attributes['url.scheme']).toBe('https');
  expectRoundTrip(only(spans, { service: 'client' }), served);
});

test('fetch hears from each Express handler, error handler and 404 of calls that overlap', async () => {
  const apps = fleet();
  const url = await apps.launch('server', [fixture('express.mjs')]).line();
  const paths = ['/orders/1', '/orders/2', '/orders/3', '/broken', '/absent'];
  const client = await apps.run('client', [fixture('fetch.mjs'), ...paths.map((p) => url + p)]);
  expect(JSON.parse(client.stdout)).toEqual([201, 201, 201, 500, 404]);
  const spans = await apps.stop();

  const calls = spans.filter(({ kind }) => kind === 'client');
  expect(calls).toHaveLength(paths.length);
  for (const call of calls) {
    expectRoundTrip(call, only(spans, { parentSpanId: call.spanId }));
    const layers = spans.filter(
      (span) => span.traceId === call.traceId && span.kind === 'internal',
    );
    expect(layers.map(({ attributes }) => attributes['express.type'])).toContain('middleware');
    for (const layer of layers) {
      expect([order(call.start, layer.start), order(layer.start, call.end)]).toEqual([
        'before',
        'before',
      ]);
      expect(layer.received).toEqual([]);
    }
  }
  const marked = spans.filter(({ attributes }) => attributes['repcl.mark']);
  expect(marked).toHaveLength(3);
  for (const { traceId, attributes } of marked) {
    const [stored] = attributes['repcl.mark'].split(':');
    expect(order(stored, only(calls, { traceId }).end)).toBe('before');
  }
});
