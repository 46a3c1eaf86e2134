import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { startReceiver } from './receiver.ts';

const PROTOBUF = '/v1/traces application/x-protobuf';
const JSON_OTLP = '/v1/traces application/json';
const GRPC = '/opentelemetry.proto.collector.trace.v1.TraceService/Export application/grpc';
const json = (path) => `/${path} application/json`;
const W3C = ['traceparent', 'baggage'];

/** Runs the host, after passing its configuration through each of these builds of `withRepCl`. */
async function observe({ settings = [], env = {}, routes }, builds) {
  const receiver = await startReceiver();
  try {
    const { stdout, stderr } = await promisify(execFile)(
      process.execPath,
      [join(import.meta.dirname, 'host.js'), JSON.stringify({ settings, builds })],
      {
        env: {
          OTEL_METRICS_EXPORTER: 'none',
          OTEL_LOGS_EXPORTER: 'none',
          ...receiver.env({ grpc: routes.includes(GRPC) }),
          ...env,
        },
      },
    );
    const printed = stdout.includes('span-') ? [{ route: 'console', body: stdout }] : [];
    const requests = [...receiver.requests, ...printed];
    const count = (pattern) => requests.flatMap(({ body }) => body.match(pattern) ?? []).length;
    return {
      routes: [...new Set(requests.map(({ route }) => route))].sort(),
      batches: requests.map(({ route, body }) => `${route} ${body.match(/span-\d/g)}`).sort(),
      spans: count(/span-\d/g),
      stamps: [count(/repcl\.start/g), count(/repcl\.end/g)],
      headers: JSON.parse(stdout.trim().split('\n').at(-1)),
      stderr,
    };
  } finally {
    receiver.close();
  }
}

// Exporting and propagating are independent, so most rows try one way of each.
test.each([
  { name: 'the defaults', routes: [PROTOBUF], headers: W3C },
  {
    name: 'blank variables',
    env: { OTEL_TRACES_EXPORTER: ' ', OTEL_PROPAGATORS: '', OTEL_SDK_DISABLED: 'false' },
    routes: [PROTOBUF],
    headers: W3C,
  },
  {
    name: 'traceExporter and textMapPropagator, over their variables, in batches of two',
    settings: ['traceExporter', 'b3'],
    env: {
      OTEL_TRACES_EXPORTER: 'none',
      OTEL_PROPAGATORS: 'none',
      OTEL_BSP_MAX_EXPORT_BATCH_SIZE: '2',
    },
    routes: [json('traceExporter')],
    headers: ['b3'],
  },
  {
    name: 'spanProcessor over traceExporter; b3multi',
    settings: ['spanProcessor', 'traceExporter'],
    env: { OTEL_PROPAGATORS: 'b3multi' },
    routes: [json('spanProcessor')],
    headers: ['x-b3-traceid', 'x-b3-spanid', 'x-b3-sampled'],
  },
  {
    name: 'spanProcessors over both; a null propagator',
    settings: ['spanProcessors', 'spanProcessor', 'traceExporter', 'nullPropagator'],
    routes: [json('first'), json('second')],
    headers: [],
    warning: /switches propagation off/,
  },
  {
    name: 'an empty spanProcessors',
    settings: ['noProcessors', 'traceExporter'],
    routes: [],
    headers: ['baggage'],
  },
  {
    name: 'OTLP as JSON, in batches of one; jaeger and b3',
    env: {
      OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
      OTEL_BSP_MAX_EXPORT_BATCH_SIZE: '1',
      OTEL_PROPAGATORS: 'jaeger, b3,b3',
    },
    routes: [JSON_OTLP],
    headers: ['uber-trace-id', 'uberctx-user', 'b3'],
  },
  {
    name: 'gRPC for traces, over the general protocol; an unknown propagator',
    env: {
      OTEL_EXPORTER_OTLP_TRACES_PROTOCOL: 'grpc',
      OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
      OTEL_PROPAGATORS: 'constructor,tracecontext',
    },
    routes: [GRPC],
    headers: ['traceparent'],
    warning: /ignoring "constructor" in OTEL_PROPAGATORS/,
  },
  {
    name: 'an unknown protocol; no propagators',
    env: { OTEL_EXPORTER_OTLP_PROTOCOL: 'pigeon', OTEL_PROPAGATORS: 'baggage,none' },
    routes: [PROTOBUF],
    headers: [],
    warning: /"pigeon" is not an OTLP protocol/,
  },
  {
    name: 'a list of exporters, with a repeat and an unknown one',
    env: { OTEL_TRACES_EXPORTER: 'zipkin, console,otlp,zipkin,jaeger' },
    routes: [PROTOBUF, json('zipkin'), 'console'],
    headers: W3C,
    warning: /ignoring "jaeger" in OTEL_TRACES_EXPORTER/,
  },
  {
    name: 'the exporter "none" first',
    env: { OTEL_TRACES_EXPORTER: 'none,zipkin' },
    routes: [],
    headers: ['baggage'],
  },
  {
    name: 'the exporter "none" last',
    env: { OTEL_TRACES_EXPORTER: 'zipkin,none' },
    routes: [PROTOBUF],
    headers: W3C,
    warning: /using otlp alone/,
  },
  {
    name: 'the exporter "null"; a bad batch size',
    env: { OTEL_TRACES_EXPORTER: 'null', OTEL_BSP_MAX_EXPORT_BATCH_SIZE: '-1' },
    routes: [PROTOBUF],
    headers: W3C,
    warning: /OTEL_BSP_MAX_EXPORT_BATCH_SIZE must be a number above 0/,
  },
  { name: 'a disabled SDK', env: { OTEL_SDK_DISABLED: 'TRUE' }, routes: [], headers: [] },
  { name: 'the CommonJS build', builds: ['cjs'], routes: [PROTOBUF], headers: W3C },
  { name: 'three calls', builds: ['esm', 'cjs', 'esm'], routes: [PROTOBUF], headers: W3C },
])('adds stamps and takes nothing away: $name', async (row) => {
  const [before, after] = await Promise.all([
    observe(row, []),
    observe(row, row.builds ?? ['esm']),
  ]);
  expect(before.routes).toEqual(row.routes.toSorted());
  expect(before.headers).toEqual(row.headers);

  expect(after.batches).toEqual(before.batches);
  expect(after.stamps).toEqual([before.spans, before.spans]);
  expect(after.headers).toEqual(row.headers.length > 0 ? [...row.headers, 'repcl'] : []);
  expect(after.stderr).toMatch(row.warning ?? /^$/);
});

test('stamps spans and requests from a .cts file under tsx', async () => {
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    ['--import', 'tsx', join(import.meta.dirname, 'typescript-host.cts')],
    {
      env: {
        OTEL_TRACES_EXPORTER: 'console',
        OTEL_METRICS_EXPORTER: 'none',
        OTEL_LOGS_EXPORTER: 'none',
      },
    },
  );
  expect(stderr).toBe('');
  expect(stdout).toContain('repcl.start');
  expect(stdout).toContain('traceparent,tracestate,baggage,repcl');
});

// With the official instrumentation, Node 20 throws there whether repcl is loaded or not.
test.each(['alone', 'with gRPC'])(
  'under tsx, createRequire does as without repcl: %s',
  async (how) => {
    const outcome = async (...args) => {
      const host = join(import.meta.dirname, 'create-require.cts');
      const env = { OTEL_METRICS_EXPORTER: 'none', OTEL_LOGS_EXPORTER: 'none' };
      const run = promisify(execFile)(process.execPath, ['--import', 'tsx', host, ...args], {
        env,
      });
      return (await run).stdout;
    };
    const [without, withRepCl] = await Promise.all([outcome(how), outcome(how, 'repcl')]);
    expect(withRepCl).toBe(without);
    if (how === 'alone') expect(withRepCl).toBe('loaded\n');
  },
);
