import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { CORRECTED_EXIT_CODES } from './corrected-exit-codes.ts';
import { FROZEN } from './entry-points.ts';

const INPUTS = join(FROZEN, 'inputs');

const typeOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);

/** Every key in a JSON value with its type, such as `.races[].count number`. */
export function* keysOf(value, path = '') {
  const type = typeOf(value);
  yield `${path || '.'} ${type}`;
  if (type === 'array') for (const item of value) yield* keysOf(item, `${path}[]`);
  if (type !== 'object') return;
  for (const [key, item] of Object.entries(value)) yield* keysOf(item, `${path}.${key}`);
}

/** One JSON value, or one a line. A line's `type`, where it has one, keeps its keys apart. */
function keysPrinted(text) {
  const values = text.split(/\n(?=[{[])/).filter((part) => part.trim() !== '');
  return values
    .map((part) => JSON.parse(part))
    .flatMap((value) => [...keysOf(value, value.type ? `(${value.type})` : '')]);
}

async function startJaeger() {
  const lines = readFileSync(join(INPUTS, 'shop.jsonl'), 'utf8').trim().split('\n');
  const result = { resourceSpans: lines.flatMap((line) => JSON.parse(line).resourceSpans) };
  const server = createServer(({ url }, response) => {
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify(url.includes('/services') ? { services: ['shop'] } : { result }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

const run = (args, cwd) =>
  new Promise((resolve) => {
    const options = { cwd, env: { ...process.env, TMPDIR: cwd }, maxBuffer: 1 << 28 };
    execFile(process.execPath, args, options, (error, stdout) =>
      resolve({ status: error ? error.code : 0, stdout }),
    );
  });

/** Runs the scenarios. Gives the exit code of each, and the JSON keys that each command printed. */
export async function outputsOf(cli, scenarios) {
  const folder = mkdtempSync(join(tmpdir(), 'repcl-'));
  cpSync(INPUTS, folder, { recursive: true });
  const jaeger = await startJaeger();
  const [exitCodes, keys] = [{}, {}];
  try {
    for (const scenario of scenarios) {
      const url = `http://127.0.0.1:${jaeger.address().port}`;
      const values = { JAEGER: url, REPCL: join(dirname(cli), 'index.mjs') };
      const words = scenario.split(' ').map((word) => values[word] ?? word);
      const { status, stdout } = await run([cli, ...words], folder);
      exitCodes[scenario] = status;
      if (!words.includes('--json')) continue;
      keys[words[0]] = [...new Set([...(keys[words[0]] ?? []), ...keysPrinted(stdout)])].sort();
    }
  } finally {
    jaeger.close();
    rmSync(folder, { recursive: true });
  }
  return { exitCodes, keys };
}

/** The ways in which a script that reads the `released` outputs could fail with the `current`. */
export function outputBreaks(released, current) {
  const exits = Object.entries(released.exitCodes)
    .map(([scenario, code]) => [scenario, CORRECTED_EXIT_CODES[scenario] ?? code])
    .filter(([scenario, code]) => current.exitCodes[scenario] !== code)
    .map(
      ([scenario, code]) => `${scenario} exits with ${current.exitCodes[scenario]}, not ${code}`,
    );
  const keys = Object.entries(released.keys).flatMap(([command, keys]) => {
    // A key that was null may have gained a value.
    const isKept = (key) =>
      current.keys[command]?.some((now) => now.startsWith(key.replace(/ null$/, ' ')));
    return keys.filter((key) => !isKept(key)).map((key) => `${command} --json lost ${key}`);
  });
  return [...exits, ...keys];
}
