import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startReceiver } from '../sdk/receiver.ts';
import { fixture, fleet } from './launch.ts';

const APP = fixture('ending.cjs');
const TRACES_ALONE = {
  OTEL_NODE_ENABLED_INSTRUMENTATIONS: 'undici',
  OTEL_METRICS_EXPORTER: 'none',
  OTEL_LOGS_EXPORTER: 'none',
};

/** Runs the app until it ends, sending it a signal once it is ready if one is given. */
async function end(apps, way, { signal, env = {} } = {}) {
  const app = apps.launch('app', [APP, ...[way].flat()], { env: { ...TRACES_ALONE, ...env } });
  if (signal) await app.line().then(() => app.child.kill(signal));
  const ended = await app.ended;
  return { outcome: ended.signal ?? ended.code, stderr: ended.stderr };
}

describe('with a file', () => {
  test.each([
    ['empty loop', undefined, 3, []],
    ['process.exit', undefined, 4, ['in exit listener']],
    ['uncaught error', undefined, 1, []],
    ['span in every beforeExit', undefined, 0, ['again']],
    ['no handler', 'SIGTERM', 'SIGTERM', []],
    ['no handler', 'SIGINT', 'SIGINT', []],
    ['draining handler', 'SIGTERM', 7, ['drained']],
    ['draining handler, first and once', 'SIGTERM', 7, ['drained']],
    ['exiting handler', 'SIGTERM', 7, ['drained']],
    ['handler that raises the signal again', 'SIGTERM', 'SIGTERM', ['drained']],
    ['handler that acts only if alone', 'SIGTERM', 'SIGTERM', []],
  ])('%s, signal %s: ends with %s, and loses no span', async (way, signal, outcome, later) => {
    const apps = fleet();
    expect((await end(apps, way, { signal })).outcome).toBe(outcome);
    expect(apps.spans().map(({ name }) => name)).toEqual(['work', ...later]);
  });

  test.each([0, 2, 3, 5])(
    'writes each span once when exit comes %i turns into a write',
    async (turns) => {
      const apps = fleet();
      await end(apps, ['exit amid writes', String(turns)]);
      const names = apps.spans().map(({ name }) => name);
      expect([names.length, new Set(names).size]).toEqual([3001, 3001]);
    },
  );

  test('the last write starts a new line after one that a crash tore', async () => {
    const apps = fleet();
    writeFileSync(apps.file, '{"resourceSp');
    await end(apps, 'empty loop');
    expect(readFileSync(apps.file, 'utf8')).toMatch(/^\{"resourceSp\n\{.*"work".*\}\n$/);
  });

  test.each(['withRepCl', 'a hand-built provider'])('%s also gets a last write', async (setUp) => {
    const apps = fleet();
    await apps.run('app', [fixture('own-sdk.cjs'), setUp], { flags: [] });
    expect(apps.spans()).toMatchObject([{ name: 'work', end: expect.any(String) }]);
  });
});

describe('with a backend', () => {
  const to = (url) => ({ REPCL_FILE: '', OTEL_EXPORTER_OTLP_ENDPOINT: url });

  test.each([
    ['empty loop', undefined, 3, []],
    ['work after beforeExit', undefined, 0, ['later']],
    ['span in every beforeExit', undefined, 0, ['again']],
    ['no handler', 'SIGTERM', 'SIGTERM', []],
    ['draining handler', 'SIGTERM', 7, ['drained']],
    ['handler that raises the signal again', 'SIGTERM', 'SIGTERM', ['drained']],
  ])('%s, signal %s: ends with %s, having exported', async (way, signal, outcome, later) => {
    const receiver = await startReceiver();
    onTestFinished(receiver.close);
    const env = to(receiver.env().RECEIVER);
    expect(await end(fleet(), way, { signal, env })).toEqual({ outcome, stderr: '' });
    const exported = receiver.requests.map(({ body }) => body).join();
    for (const text of ['work', 'repcl.end', ...later]) expect(exported).toContain(text);
  });

  async function backend(handler) {
    const server = createServer(handler).listen(0, '127.0.0.1');
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, 'listening');
    return to(`http://127.0.0.1:${server.address().port}`);
  }

  test('one that never answers does not keep the process from dying', async () => {
    const env = { ...(await backend(() => {})), OTEL_EXPORTER_OTLP_TIMEOUT: '600000' };
    const { outcome } = await end(fleet(), 'no handler', { signal: 'SIGTERM', env });
    expect(outcome).toBe('SIGTERM');
  });

  test('one that refuses the spans is reported, and the exit code stays', async () => {
    const env = await backend((_, response) => response.writeHead(404).end());
    const { outcome, stderr } = await end(fleet(), 'empty loop', { env });
    expect(outcome).toBe(3);
    expect(stderr).toMatch(/could not export.*Not Found.*REPCL_FILE/);
  });
});
