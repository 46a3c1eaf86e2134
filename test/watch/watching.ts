import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished, vi } from 'vitest';
import { CLI, jsonLines } from '../support/cli.ts';
import { manualClock, otlpLine, span } from '../support/spans.ts';

export const eventually = (attempt) => vi.waitFor(attempt, { timeout: 60_000 });

export const SMALL_HEAP = 'export NODE_OPTIONS=--max-old-space-size=200';

/** Starts `repcl watch --json` on a free port. `shell` runs first, to set a limit. */
export async function startWatch(args, shell = 'true') {
  const words = [process.execPath, CLI, 'watch', '--port', '0', '--json', ...args];
  const child = spawn('bash', ['-c', `${shell}; exec "$@"`, 'bash', ...words]);
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (text) => (output[name] += text));
  const closed = once(child, 'close');
  const url = await eventually(() => /Listening on (\S+),/.exec(output.stderr)[1]);

  const post = (body, headers = {}) =>
    fetch(url, {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json', ...headers },
    });
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal);
    const [status] = await closed;
    const lines = output.stdout === '' ? [] : jsonLines(output.stdout);
    return { status, findings: lines.slice(0, -1), summary: lines.at(-1) };
  };
  return { url, output, post, stop, child };
}

/** A batch with one Redis command, run by process `id` at `time` in milliseconds. */
export function commandBatch(id, time, text, padding = '') {
  const clock = manualClock(id).at(time);
  const stamps = { 'repcl.start': clock.stamp(), 'repcl.end': clock.stamp() };
  const attributes = { 'db.system.name': 'redis', 'db.query.text': text, padding, ...stamps };
  return otlpLine([span({ name: text, traceId: `${id}`.padStart(32, '0'), attributes })]);
}
