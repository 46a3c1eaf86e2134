import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startReceiver } from '../sdk/receiver.ts';
import { fixture, fleet, only } from './launch.ts';
import { expectRoundTrip } from './round-trip.ts';

const WORK = [fixture('ending.cjs'), 'empty loop'];

test.each(['--import', '--require'])(
  '%s traces an ESM server and a CommonJS client, and prints nothing',
  async (flag) => {
    const apps = fleet();
    const options = { flags: [flag, 'repcl/register'] };
    const server = apps.launch('server', [fixture('server.mjs')], options);
    const client = await apps.run('client', [fixture('client.cjs'), await server.line()], options);
    const spans = await apps.stop();

    expectRoundTrip(only(spans, { service: 'client' }), only(spans, { service: 'server' }));
    expect(client).toEqual({ code: 0, signal: null, stdout: '', stderr: '' });
    expect((await server.ended).stderr).toBe('');
  },
);

test("an ESM app's own loader hook does no harm", async () => {
  const apps = fleet();
  const hook = '--experimental-loader=@opentelemetry/instrumentation/hook.mjs';
  const flags = [hook, '--import', 'repcl/register'];
  const url = await apps.launch('server', [fixture('server.mjs')], { flags }).line();
  await apps.run('client', [fixture('client.cjs'), url]);
  const spans = await apps.stop();
  expectRoundTrip(only(spans, { service: 'client' }), only(spans, { service: 'server' }));
});

test('the file grows while the service runs', async () => {
  const apps = fleet();
  apps.launch('app', [fixture('ending.cjs'), 'no handler']);
  await vi.waitFor(() => expect(apps.spans()).toMatchObject([{ name: 'work' }]), 100_000);
});

test('starts once, however many times it is loaded', async () => {
  const apps = fleet();
  const env = { NODE_OPTIONS: '--require repcl/register' };
  expect((await apps.run('app', WORK, { env })).stderr).toBe('');
  expect(apps.spans()).toMatchObject([{ name: 'work' }]);
});

test('leaves alone an SDK that registered first, and says so once, with the fix', async () => {
  const apps = fleet();
  const flags = [fixture('other-sdk.cjs'), 'repcl/register'].flatMap((id) => ['--require', id]);
  const { stdout, stderr } = await apps.run('app', WORK, {
    flags: [...flags, '--import', 'repcl/register'],
  });
  expect(stdout).toBe('theirs: work\n');
  expect(stderr.match(/registered first.*withRepCl/g)).toHaveLength(1);
  expect(apps.spans()).toEqual([]);
});

test.each([
  { OTEL_SDK_DISABLED: 'true' },
  { OTEL_TRACES_SAMPLER: 'always_off' },
  { OTEL_NODE_DISABLED_INSTRUMENTATIONS: 'undici, http' },
  { OTEL_NODE_ENABLED_INSTRUMENTATIONS: 'undici' },
])('records no request with %o', async (env) => {
  const apps = fleet();
  const server = apps.launch('server', [fixture('server.mjs')], { env });
  expect(await (await fetch(await server.line())).text()).toBe('ok');
  expect(await apps.stop()).toEqual([]);
  expect((await server.ended).stderr).toBe('');
});

test('names an instrumentation that was asked for and is missing', async () => {
  const env = { OTEL_NODE_ENABLED_INSTRUMENTATIONS: 'http,tedious' };
  const { stderr } = await fleet().run('app', WORK, { env });
  expect(stderr).toContain('npm install @opentelemetry/instrumentation-tedious');
});

test('goes on with single instrumentations when the whole set cannot load', async () => {
  const apps = fleet();
  const folder = dirname(apps.file);
  const set = join(folder, 'node_modules/@opentelemetry/auto-instrumentations-node');
  mkdirSync(set, { recursive: true });
  writeFileSync(join(set, 'index.js'), "throw new Error('needs a later Node');");
  writeFileSync(join(folder, 'app.cjs'), `require(${JSON.stringify(fixture('client.cjs'))});`);

  const url = await apps.launch('server', [fixture('server.mjs')]).line();
  const { stderr } = await apps.run('client', [join(folder, 'app.cjs'), url]);
  const spans = await apps.stop();
  expect(stderr).toMatch(/could not start .*auto-instrumentations-node: needs a later Node/);
  expectRoundTrip(only(spans, { service: 'client' }), only(spans, { service: 'server' }));
});

test('says why it cannot write the file, and keeps the exit code', async () => {
  const env = { REPCL_FILE: `${fixture('ending.cjs')}/spans.jsonl` };
  const { code, stderr } = await fleet().run('app', WORK, { env });
  expect(code).toBe(3);
  expect(stderr).toMatch(/repcl: could not write spans to .*ending.cjs\/spans.jsonl/);
});

describe('where telemetry goes', () => {
  const ALL = ['/v1/logs', '/v1/metrics', '/v1/traces'];
  test.each([
    ['a backend alone', (url) => ({ OTEL_EXPORTER_OTLP_ENDPOINT: url, REPCL_FILE: '' }), ALL, 0],
    ['a file and a backend', (url) => ({ OTEL_EXPORTER_OTLP_ENDPOINT: url }), ALL, 1],
    [
      'a file, and a backend for one signal',
      (url) => ({ OTEL_EXPORTER_OTLP_METRICS_ENDPOINT: `${url}/v1/metrics` }),
      ['/v1/metrics'],
      1,
    ],
  ])('%s', async (_, variables, routes, spansInFile) => {
    const receiver = await startReceiver();
    onTestFinished(receiver.close);
    const apps = fleet();
    const env = variables(receiver.env().RECEIVER);
    expect((await apps.run('app', [fixture('signals.cjs')], { env })).stderr).toBe('');
    expect(receiver.requests.map(({ route }) => route.split(' ')[0]).sort()).toEqual(routes);
    expect(apps.spans()).toHaveLength(spansInFile);
  });
});
