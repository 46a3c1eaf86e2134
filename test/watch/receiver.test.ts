import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { jsonLines, repcl, scratchFolder } from '../support/cli.ts';
import { ENCODINGS, GZIP, MIB, PROTOBUF, sdkSpans, spansIn } from './bodies.ts';
import { commandBatch, eventually, startWatch } from './watching.ts';

const { path } = scratchFolder();

/** Begins a request and sends only part of it. */
async function stall(url, head, bytes = 0) {
  const socket = connect(new URL(url).port, '127.0.0.1');
  onTestFinished(() => void socket.destroy());
  const heard = { text: '', socket };
  socket.on('data', (text) => (heard.text += text)).on('error', () => undefined);
  await once(socket, 'connect');
  socket.write(`POST /v1/traces HTTP/1.1\r\nHost: x\r\nContent-Type: application/json\r\n${head}`);
  await new Promise((resolve) => socket.write(Buffer.alloc(bytes, ' '), resolve));
  return heard;
}

test('each request gets the status that the protocol gives it, and only good ones are kept', async () => {
  const { url, post, stop } = await startWatch(['--out', `${path}/statuses.jsonl`]);
  const good = (id) => commandBatch(id, 100, 'GET a');
  const cases = [
    [200, good(1)],
    [200, JSON.stringify(JSON.parse(good(2)), null, 2).replaceAll('\n', '\r\n')],
    [200, gzipSync(good(3)), { ...GZIP, 'content-type': 'Application/JSON; charset=utf-8' }],
    [200, '{}'],
    [200, '{"future":1}'],
    [200, '', PROTOBUF],
    [400, 'garbage'],
    [400, '[]'],
    [400, '{"data":[]}'],
    [400, good(4).replace('"spanId":"0', '"spanId":"z')],
    [400, `{"resourceSpans":${'['.repeat(100_000)}${']'.repeat(100_000)}}`],
    [400, 'garbage', PROTOBUF],
    [400, 'garbage', GZIP],
    [413, Buffer.alloc(65 * MIB, ' ')],
    [413, gzipSync(Buffer.alloc(65 * MIB, ' ')), GZIP],
    [415, good(5), { 'content-type': 'text/plain' }],
    [415, good(6), { 'content-encoding': 'br' }],
  ];
  const statuses = [];
  for (const [, body, headers] of cases) statuses.push((await post(body, headers)).status);
  expect(statuses).toEqual(cases.map(([status]) => status));
  expect((await fetch(url)).status).toBe(405);
  expect((await fetch(url.replace('traces', 'metrics'), { method: 'POST' })).status).toBe(404);
  expect(await (await post('garbage')).json()).toEqual({
    message: expect.stringContaining('OTLP'),
  });
  expect((await post('x', PROTOBUF)).headers.get('content-type')).toBe(PROTOBUF['content-type']);

  const { status, summary } = await stop('SIGINT');
  expect(status).toBe(3);
  expect(summary).toMatchObject({
    spans: 3,
    notices: [{ code: 'refused-batches', count: 13, damage: true }],
  });
  expect(jsonLines(readFileSync(summary.file, 'utf8'))).toHaveLength(3);
});

test('after kill -9 every acknowledged span is there, and a restart appends after a torn line', async () => {
  const file = `${path}/killed.jsonl`;
  const first = await startWatch(['--out', file]);
  const acknowledged = [];
  const send = async (watching, id) => {
    const reply = await watching.post(commandBatch(id, 100, `GET ${id}`, 'x'.repeat(50_000)));
    if (reply.status === 200) acknowledged.push(`GET ${id}`);
    if (acknowledged.length === 20) first.child.kill('SIGKILL');
  };
  await Promise.allSettled(Array.from({ length: 200 }, (_, id) => send(first, id + 1)));
  await first.stop('SIGKILL');
  appendFileSync(file, commandBatch(300, 100, 'GET torn').slice(0, 150));

  const second = await startWatch(['--out', file]);
  await send(second, 301);
  expect((await second.stop()).summary).toMatchObject({ verdict: 'fine', spans: 1 });
  const names = jsonLines(repcl('replay', file, '--json').stdout).map(({ name }) => name);
  expect(acknowledged.length).toBeGreaterThan(20);
  expect(names).toEqual(expect.arrayContaining(acknowledged));
});

test('a full disk gives a retryable error, and leaves no half line', async () => {
  const file = `${path}/full.jsonl`;
  const { post, stop } = await startWatch(['--out', file], 'ulimit -f 64');
  expect((await post(commandBatch(1, 100, 'GET a'))).status).toBe(200);
  const refused = await post(commandBatch(2, 100, 'GET a', 'x'.repeat(100_000)));
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '1']);
  expect((await post(commandBatch(3, 100, 'GET a'))).status).toBe(200);
  expect((await stop()).summary).toMatchObject({
    verdict: 'unknown',
    spans: 2,
    notices: [{ code: 'deferred-batches', damage: true }],
  });
  expect(jsonLines(readFileSync(file, 'utf8'))).toHaveLength(2);
});

test('a batch that breaks off is damage, unless it comes again', async () => {
  const body = commandBatch(2, 100, 'GET a');
  const statusAfter = async (name, next) => {
    const { url, output, post, stop } = await startWatch(['--out', `${path}/${name}.jsonl`]);
    const head = `Content-Length: ${body.length}\r\n\r\n${body.slice(0, -10)}`;
    (await stall(url, head)).socket.end();
    await eventually(() => expect(output.stderr).toContain('send a batch again'));
    await post(next);
    return (await stop()).status;
  };
  expect(await statusAfter('again', body)).toBe(0);
  expect(await statusAfter('other', commandBatch(3, 100, 'GET a'))).toBe(3);
});

test.runIf(process.platform === 'linux')(
  'a batch that could not be written is no damage once it is',
  async () => {
    const file = `${path}/freed.jsonl`;
    const { post, stop, child } = await startWatch(['--out', file], 'ulimit -S -f 64');
    const body = commandBatch(1, 100, 'GET a', 'x'.repeat(100_000));
    expect((await post(body)).status).toBe(503);
    execFileSync('prlimit', [`--pid=${child.pid}`, '--fsize=unlimited']);
    expect((await post(body)).status).toBe(200);
    const notices = [{ code: 'deferred-batches', damage: false }];
    expect(await stop()).toMatchObject({ status: 0, summary: { notices } });
  },
);

test('a batch past --max-body keeps a model from passing too, unless damage is allowed', async () => {
  const model = `${path}/any.model.mjs`;
  writeFileSync(model, 'export default { init: () => 0, step: () => 0, invariant: () => true };');
  const summaryWith = async (...flags) => {
    const args = ['--out', `${path}/small.jsonl`, '--max-body', '2kB', '--model', model, ...flags];
    const { post, stop } = await startWatch(args);
    expect((await post(commandBatch(1, 100, 'GET a'))).status).toBe(200);
    expect((await post(commandBatch(2, 100, 'SET a', 'x'.repeat(2048)))).status).toBe(413);
    return (await stop()).summary;
  };
  expect(await summaryWith()).toMatchObject({ verdict: 'unknown', check: 'unknown' });
  expect(await summaryWith('--allow-damage')).toMatchObject({ verdict: 'fine', check: 'holds' });
});

test.each(ENCODINGS)('one bad span in $name is a partial success, and damage', async (encoding) => {
  const { name, headers, serializer } = encoding;
  const spans = sdkSpans(3);
  spans[1].spanContext().spanId = 'ab'.repeat(9);
  const { post, stop } = await startWatch(['--out', `${path}/partial-${name}.jsonl`]);
  await post(commandBatch(1, 100, 'GET a'));
  const reply = await post(serializer.serializeRequest(spans), headers);
  const { partialSuccess } = serializer.deserializeResponse(Buffer.from(await reply.arrayBuffer()));
  expect([reply.status, Number(partialSuccess.rejectedSpans)]).toEqual([200, 1]);
  expect(partialSuccess.errorMessage).toContain('spanId');
  const { status, summary } = await stop();
  expect(status).toBe(3);
  expect(summary.notices[0]).toMatchObject({ code: 'rejected-spans', damage: true, count: 1 });
  const names = (await spansIn(summary.file)).map((span) => span.name);
  expect(names).toEqual(['GET a', 'span 0', 'span 2']);
});

test('clients that stall block nobody, even when they hold all the room', async () => {
  const { url, post, stop } = await startWatch(['--out', `${path}/stalled.jsonl`]);
  await stall(url, 'Content-Len');
  const hoarders = [];
  for (let i = 0; i < 9; i++) {
    hoarders.push(await stall(url, `Content-Length: ${32 * MIB}\r\n\r\n`, 31 * MIB));
  }
  await eventually(() => expect(hoarders[0].text).toMatch(/^HTTP\/1.1 429.*retry-after: 1/is));
  expect((await post(commandBatch(1, 100, 'GET a'))).status).toBe(200);
  expect(await stop()).toMatchObject({ status: 0, summary: { spans: 1 } });
});
