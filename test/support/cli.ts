import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const CLI = fileURLToPath(new URL('../../dist/cli.mjs', import.meta.url));

/** Runs the built command. */
export function repcl(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}

export const jsonLines = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

/** A folder that lasts for one test file. `write` returns the new file's path. */
export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'repcl-'));
  afterAll(() => rmSync(path, { recursive: true, force: true }));
  const write = (name, content) => (writeFileSync(join(path, name), content), join(path, name));
  return { path, write };
}
