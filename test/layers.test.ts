import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { scratchFolder } from './support/cli.ts';

const eslint = new ESLint({
  cwd: fileURLToPath(new URL('..', import.meta.url)),
  overrideConfig: tseslint.configs.disableTypeChecked,
});

async function isRefused(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${file}` });
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return messages.some(({ ruleId }) => ruleId.startsWith('no-restricted-'));
}

test.each([
  ['clock/src/a.ts', "import '@repcl/replay';"],
  ['clock/src/a.ts', 'process.exit();'],
  ['opentelemetry/src/a.ts', "export * from '@repcl/replay';"],
  ['opentelemetry/src/a.ts', "import 'protobufjs';"],
  ['replay/src/a.ts', "import 'fs';"],
  ['replay/src/a.ts', "await import('@repcl/traces');"],
  ['replay/src/a.ts', "export type A = import('@repcl/traces').Inputs;"],
  ['viewer/src/panels/a.tsx', "import 'node:fs';"],
  ['viewer/src/panels/a.tsx', "export { plan } from '@repcl/simulator';"],
  ['simulator/src/a.ts', "import '@repcl/traces';"],
  ['traces/src/a.ts', "import type { Finding } from '@repcl/monitor';"],
  ['models/src/a.ts', "import 'repcl/replay';"],
  ['monitor/src/a.ts', "import '@repcl/viewer';"],
  ['cli/src/a.ts', "import '../../replay/src/maps.ts';"],
])('the linter refuses, in %s, %s', async (file, code) => {
  expect(await isRefused(file, code)).toBe(true);
});

test('the linter allows an import that points leftwards', async () => {
  const code = "import '@repcl/replay'; import 'preact/hooks'; import '../state/run.ts';";
  expect(await isRefused('viewer/src/panels/a.tsx', code)).toBe(false);
});

const { path, write } = scratchFolder();

test.each([
  ["import { a } from './a.ts'; export const b = a;", true],
  ["import type { A } from './a.ts'; export type B = A;", true],
  ["export type B = import('./a.ts').A;", true],
  ['export const b = 1;', false],
])('where a.ts imports b.ts, the linter finds a circle in %s: %s', (code, isCircle) => {
  write('a.ts', "export * from './b.ts';");
  write('b.ts', code);
  const fromRoot = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));
  const args = ['--config', fromRoot('.dependency-cruiser.js'), '.'];
  const { status, stdout } = spawnSync(fromRoot('node_modules/.bin/depcruise'), args, {
    cwd: path,
    encoding: 'utf8',
  });
  expect([status, stdout.includes('no-circle')]).toEqual([isCircle ? 1 : 0, isCircle]);
});
