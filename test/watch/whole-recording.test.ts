// A recording of a command is whole, or known not to be. The service loses a real update in Redis.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { jsonLines, repcl, scratchFolder } from '../support/cli.ts';
import { lacks, startRedis } from '../support/databases.ts';

const CLI = join(import.meta.dirname, '../../dist/cli.mjs');
const APP = join(import.meta.dirname, 'fixtures/lost-update.cjs');
const SERVICE = `"${process.execPath}" --require repcl/register "${APP}"`;
const { path } = scratchFolder();

describe.skipIf(lacks('redis'))('with Redis', () => {
  let redis;
  let runs = 0;
  beforeAll(async () => void (redis = await startRedis()));
  afterAll(() => redis.stop());

  const optionsWith = (env) => ({
    cwd: import.meta.dirname,
    encoding: 'utf8',
    env: {
      PATH: process.env.PATH,
      TMPDIR: path,
      REDIS_URL: redis.url,
      OTEL_NODE_ENABLED_INSTRUMENTATIONS: 'redis',
      ...env,
    },
  });

  /** Watches a shell script, which succeeds however its service ends. */
  function watch(script, { flags = [], env } = {}) {
    const out = `${path}/${++runs}.jsonl`;
    const args = [CLI, 'watch', '--json', '--out', out, '--lateness', '1h', '--linger', '1m'];
    const command = ['--', 'sh', '-c', `${script}\nexit 0`];
    const run = spawnSync(process.execPath, [...args, ...flags, ...command], optionsWith(env));
    const summary = jsonLines(run.stdout).at(-1);
    const damage = summary.notices.filter(({ damage }) => damage).map(({ code }) => code);
    return { status: run.status, damage, summary, text: readFileSync(out, 'utf8') };
  }

  test('a burst drops nothing', () => {
    const { status, damage, summary, text } = watch(`${SERVICE} burst`);
    expect([status, damage]).toEqual([1, []]);
    expect(text.match(/"name":"redis-GET"/g)).toHaveLength(3002);
    expect(summary.account).toEqual({ processes: 1, spans: summary.spans });
  });

  test.each(['exit', '"exit on SIGTERM"', 'SIGKILL', 'SIGHUP'])(
    'finds the race of a service that ends by %s',
    (ending) => expect(watch(`${SERVICE} ${ending}`)).toMatchObject({ status: 1, damage: [] }),
  );

  test('waits for a service that the script signals and does not wait for', () => {
    // The pipe that a shell's jobs inherit is closed, as it is under `npm test`.
    const script = `${SERVICE} "on SIGTERM" 3>&- >"$TMPDIR/fifo" & kill $(head -n 1 "$TMPDIR/fifo")`;
    expect(watch(`mkfifo "$TMPDIR/fifo"; ${script}`)).toMatchObject({ status: 1, damage: [] });
  });

  test('waits for a background job that has not yet started its service', () => {
    expect(watch(`(sleep 1; ${SERVICE}) &`)).toMatchObject({ status: 1, damage: [] });
  });

  test.each([
    ['an exit', `${SERVICE} atomically "open span" exit`],
    ['SIGTERM', `"${process.execPath}" "${APP}" withRepCl atomically "open span" SIGTERM`],
  ])('correct code passes, and its open span is kept, after %s', (_, script) => {
    const { status, text } = watch(script);
    expect(status).toBe(0);
    expect(text.match(/"name":"(never ends|redis-INCR)"/g)).toHaveLength(3);
  });

  test('correct code passes after a SIGKILL that found no span open', () => {
    expect(watch(`${SERVICE} atomically SIGKILL`).status).toBe(0);
  });

  test('a SIGKILL that finds a span open leaves the verdict unknown, and names the script', () => {
    const { status, damage, summary } = watch(`${SERVICE} atomically "open span" SIGKILL`);
    expect([status, damage]).toEqual([3, ['killed-processes']]);
    expect(JSON.stringify(summary.notices)).toContain('lost-update.cjs');
  });

  test('a service that is still running after --linger leaves it unknown', () => {
    const [fifo, pid] = [`${path}/stays`, `${path}/pid`];
    onTestFinished(() => void process.kill(Number(readFileSync(pid, 'utf8')), 'SIGKILL'));
    const script = `mkfifo ${fifo}; ${SERVICE} atomically stay >${fifo} 2>/dev/null & head -n 1 ${fifo} >${pid}`;
    const result = watch(script, { flags: ['--linger', '200ms'] });
    expect(result).toMatchObject({ status: 3, damage: ['running-processes'] });
  });

  test('a service that cannot write all its spans leaves it unknown', () => {
    const result = watch(`ulimit -f 64; ${SERVICE} burst`);
    expect(result).toMatchObject({ status: 3, damage: ['unwritten-spans'] });
  });

  test('a service that cannot reach the spool, as in a container, sends over OTLP', () => {
    const { status, summary } = watch(`REPCL_SPOOL=/absent ${SERVICE}`);
    expect([status, summary.account]).toEqual([1, { processes: 0, spans: 0 }]);
  });

  function recordFile(script, env) {
    const file = `${path}/${++runs}.jsonl`;
    spawnSync('sh', ['-c', script], optionsWith({ REPCL_FILE: file, ...env }));
    return file;
  }

  test("races does not pass a file whose disk filled before the race's spans", () => {
    const file = recordFile(`ulimit -f 2048; ${SERVICE} burst`);
    const { status, stdout } = repcl('races', file, '--json');
    expect(JSON.parse(stdout).operations).toBeGreaterThan(0);
    expect(status).toBe(3);
  });

  test('races and doctor tell of sampling, which leaves the verdict alone', () => {
    const sampling = {
      OTEL_TRACES_SAMPLER: 'parentbased_traceidratio',
      OTEL_TRACES_SAMPLER_ARG: '0.1',
    };
    const file = recordFile(`${SERVICE} atomically`, { ...sampling, PAIRS: '200' });
    const told = expect.stringContaining('keeps 10%');
    expect(repcl('races', file)).toMatchObject({ status: 0, stderr: told });
    expect(repcl('doctor', file).stdout).toEqual(told);
  });
});

test('a command gets capture and a fresh key, unless the user has said otherwise', () => {
  const print = 'echo $REPCL_CAPTURE $REPCL_CAPTURE_KEY';
  const variables = (env) =>
    spawnSync(
      process.execPath,
      [CLI, 'watch', '--out', `${path}/env`, '--', '/bin/sh', '-c', print],
      {
        env,
        encoding: 'utf8',
      },
    ).stdout.split('\n')[0];
  const [first, second] = [variables({}), variables({})];
  expect(first).toMatch(/^true [\w-]{43}$/);
  expect(second).not.toBe(first);
  expect(variables({ REPCL_CAPTURE: 'false', REPCL_CAPTURE_KEY: 'mine' })).toBe('false mine');
});

test.each([
  ['version 1', '', 1, 'killed-processes', /stock\.js/],
  ['a later version', 's/"spool":1/"spool":2/', 0, 'unwritten-spans', /version 2, so upgrade/],
])('a spool of %s, from a process that was killed', (_, edit, spans, code, message) => {
  const frozen = join(import.meta.dirname, 'frozen/spool-v1.jsonl');
  const script = `sed '${edit}' "${frozen}" >"$REPCL_SPOOL/$$-0.jsonl"`;
  const run = repcl('watch', '--json', '--out', `${path}/frozen`, '--', 'sh', '-c', script);
  const summary = jsonLines(run.stdout).at(-1);
  expect([run.status, summary.spans]).toEqual([3, spans]);
  expect(summary.notices).toMatchObject([{ code, message: expect.stringMatching(message) }]);
});
