import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { runShop } from '../../examples/shop/run-shop.ts';
import { jsonLines, repcl, scratchFolder } from '../support/cli.ts';
import { commandBatch, eventually, startWatch } from './watching.ts';

const { path, write } = scratchFolder();
const racing = [1, 2].map((id) => commandBatch(id, 100, 'SET a'));
const modelWith = (name, members) =>
  write(`${name}.ts`, `export default { init: () => 0, step: (n: number) => n + 1, ${members} };`);

test.each([
  ['http/json', 'none'],
  ['http/protobuf', 'gzip'],
])("the official %s exporter feeds it the shop, and it finds the file's races", async (...how) => {
  const out = `${path}/shop-${how[1]}.jsonl`;
  const { url, stop } = await startWatch(['--out', out, '--lateness', '5m']);
  const { spanFiles } = await runShop({
    outputFolder: `${path}/shop-${how[1]}`,
    checkouts: 6,
    shoppers: 3,
    env: {
      OTEL_TRACES_EXPORTER: 'otlp',
      OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: url,
      OTEL_EXPORTER_OTLP_PROTOCOL: how[0],
      OTEL_EXPORTER_OTLP_COMPRESSION: how[1],
    },
  });
  const { status, findings, summary } = await stop();
  expect(status).toBe(1);
  expect(findings[0]).toMatchObject({ type: 'race', kind: 'lost-update' });
  expect(summary.races).toEqual(JSON.parse(repcl('races', out, '--json').stdout));
  expect(repcl('replay', out, '--json').stdout).toBe(
    repcl('replay', ...spanFiles, '--json').stdout,
  );
});

test('a race is printed while it runs, and a span that comes after that is counted', async () => {
  const { post, output, stop } = await startWatch(['--out', `${path}/live`, '--lateness', '100ms']);
  const [first, second] = racing.map((line) => JSON.parse(line).resourceSpans);
  await post(JSON.stringify({ resourceSpans: [...first, ...second] }));
  await eventually(() => expect(output.stdout).toContain('write-write'));
  await post(commandBatch(3, 100, 'GET a'));
  await eventually(() => expect(output.stderr).toContain('1 span arrived after'));
  expect(await stop()).toMatchObject({ status: 1, summary: { spans: 3, lateSpans: 1 } });
});

describe('with a model', () => {
  const run = async (model) => {
    const { post, stop } = await startWatch(['--out', `${model}.jsonl`, '--model', model]);
    await post(commandBatch(1, 100, 'PING'));
    return stop();
  };

  test('the verdict gives the exit code', async () => {
    const holds = await run(modelWith('holds', 'invariant: (n) => n < 3'));
    expect(holds).toMatchObject({ status: 0, summary: { check: 'holds' } });
    const fails = await run(modelWith('fails', "invariant: (n) => n < 2 || 'too many'"));
    expect(fails).toMatchObject({
      status: 1,
      findings: [{ type: 'violation', message: 'too many' }],
    });
    const throws = await run(modelWith('throws', 'invariant: (n) => n < 1 || n.x.y'));
    expect(throws).toMatchObject({
      status: 2,
      summary: { error: expect.stringMatching(/invariant/) },
    });
  });

  test('that never returns, recording goes on and says so, and a second signal ends it', async () => {
    const model = modelWith('hangs', 'select() { for (;;); }');
    const out = `${path}/hangs.jsonl`;
    const watching = await startWatch(['--out', out, '--model', model, '--lateness', '10ms']);
    await watching.post(racing[0]);
    await eventually(() => expect(watching.output.stderr).toContain('fallen behind'));
    expect((await watching.post(racing[1])).status).toBe(200);
    watching.child.kill('SIGINT');
    await eventually(() => expect(fetch(watching.url)).rejects.toThrow());
    expect(await watching.stop()).toMatchObject({ status: 3, summary: { verdict: 'unknown' } });
    expect(jsonLines(readFileSync(out, 'utf8'))).toHaveLength(2);
  });
});

describe('with a command', () => {
  const sender = write(
    'send.mjs',
    `const [code, ...batches] = process.argv.slice(2);
    const headers = { 'content-type': 'application/json' };
    for (const body of batches) {
      await fetch(process.env.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT, { method: 'POST', headers, body });
    }
    console.log('the suite ran');
    process.exitCode = Number(code);`,
  );
  const watchSuite = (flags, ...args) =>
    repcl(
      'watch',
      '--out',
      `${path}/suite.jsonl`,
      ...flags,
      '--',
      process.execPath,
      sender,
      ...args,
    );

  test.each([
    ['no race', 0, ['0', racing[0]], /0 races among 1 operation/],
    ['a race', 1, ['0', ...racing], /Unordered writes on redis a.*\(process 1\).*\(process 2\)/s],
    ['no spans', 3, ['0'], /repcl\/register/],
    ['a failure of its own', 7, ['7', racing[0]], /the suite ran/],
  ])('%s gives exit code %i', (_, status, args, text) => {
    expect(watchSuite([], ...args)).toMatchObject({ status, stdout: expect.stringMatching(text) });
  });

  test('an accepted race does not fail the build, and --json holds nothing but JSON', () => {
    const accepted = ['--accepted', `${path}/accepted.json`];
    repcl('races', write('racing.jsonl', racing.join('')), ...accepted, '--accept-all');
    const { status, stdout } = watchSuite([...accepted, '--json'], '0', ...racing);
    expect(status).toBe(0);
    expect(jsonLines(stdout)).toMatchObject([{ type: 'summary', verdict: 'fine' }]);
  });
});

test.each([
  [['--', 'no-such-program'], /Cannot run no-such-program/],
  [['--port', '0', '--lateness', 'soon'], /--lateness.* must be a duration/],
  [['--port', '70000'], /Cannot listen/],
  [['--port', '0', '--model', `${path}/absent.ts`], /absent\.ts/],
  [['--port', '0', '--out', path], /Cannot write/],
])('%j exits with 2 at once', (args, cause) => {
  const result = repcl('watch', '--out', `${path}/unused.jsonl`, ...args);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
});
