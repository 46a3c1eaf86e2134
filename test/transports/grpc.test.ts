import { expect, onTestFinished, test } from 'vitest';
import { fleet, only, order } from '../register/launch.ts';
import { expectRoundTrip } from '../register/round-trip.ts';
import { startReceiver } from '../sdk/receiver.ts';
import { fixture } from './relay.ts';

const METHODS = ['unary', 'upload', 'download', 'chat'];
const STREAMS_BACK = ['download', 'chat'];

async function call(calls, { server = {}, client = {} } = {}) {
  const apps = fleet();
  const target = await apps.launch('server', [fixture('grpc-server.mjs')], server).line();
  const ended = await apps.run('client', [fixture('grpc-client.cjs'), target, ...calls], client);
  expect(ended.stderr).toBe('');
  const spans = await apps.stop();
  const spansOf = (method) =>
    ['client', 'server'].map((kind) => only(spans, { kind, name: `grpc.test.Echo/${method}` }));
  return { results: JSON.parse(ended.stdout), spans, spansOf };
}

function expectOrderedToTheEnd({ spans, spansOf }, method) {
  const [called, served] = spansOf(method);
  expectRoundTrip(called, served, { answers: STREAMS_BACK.includes(method) ? 2 : 1 });
  const marked = spans.find(
    (span) => span.traceId === called.traceId && span.attributes['repcl.mark'],
  );
  expect(order(marked.attributes['repcl.mark'].split(':')[0], called.end)).toBe('before');
}

test("each kind of call orders the server's last step before the client's end", async () => {
  const run = await call(METHODS);
  expect(run.results.map(({ code }) => code)).toEqual([0, 0, 0, 0]);
  for (const method of METHODS) expectOrderedToTheEnd(run, method);
});

test('so does a call that fails, which keeps its metadata and gains no head', async () => {
  const run = await call(METHODS.map((method) => `${method}:fail`));
  for (const [i, method] of METHODS.entries()) {
    expectOrderedToTheEnd(run, method);
    expect(run.results[i]).toMatchObject({ code: 10, trailers: { why: 'on purpose' } });
    expect('head' in run.results[i]).toBe(STREAMS_BACK.includes(method));
  }
});

test('works when the exporter has loaded gRPC first, and stamps none of its exports', async () => {
  const receiver = await startReceiver();
  onTestFinished(receiver.close);
  const env = { ...receiver.env({ grpc: true }), OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc' };
  const run = await call(['unary'], { server: { env }, client: { env } });
  expectOrderedToTheEnd(run, 'unary');
  expect(run.spans).toHaveLength(2);
  expect(receiver.requests.filter(({ body }) => body.includes('repcl.receive'))).toHaveLength(2);
});

test('a caller without repcl gets no stamp back', async () => {
  const { results } = await call(METHODS, { client: { flags: [] } });
  expect(results.map(({ code }) => code)).toEqual([0, 0, 0, 0]);
  expect(JSON.stringify(results)).not.toContain('repcl');
});

const BAGGAGE = { REPCL_BAGGAGE: 'true' };

test.each([
  ['caller', { REPCL_TRUSTED_CALLERS: '10.0.0.0/8' }, {}],
  ['destination', {}, { REPCL_TRUSTED_DESTINATIONS: '*.internal' }],
])('no stamp passes to or from an untrusted %s, not even in baggage', async (_, server, client) => {
  const { results, spansOf } = await call(METHODS, {
    server: { env: { ...BAGGAGE, ...server } },
    client: { env: { ...BAGGAGE, ...client } },
  });
  expect(JSON.stringify(results)).not.toContain('repcl');
  expect(results.map(({ seen }) => seen.baggage)).toEqual(METHODS.map(() => 'user=7'));
  for (const [called, served] of METHODS.map(spansOf)) {
    expect([called.received, served.received, served.sends]).toEqual([[], [], []]);
    expect(order(called.start, served.end)).toBe('concurrent');
  }
});

test('stamps pass between peers that trust each other', async () => {
  const env = {
    ...BAGGAGE,
    REPCL_TRUSTED_CALLERS: 'loopback',
    REPCL_TRUSTED_DESTINATIONS: '127.0.0.1',
  };
  expectOrderedToTheEnd(await call(['unary'], { server: { env }, client: { env } }), 'unary');
});
