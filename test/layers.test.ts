import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';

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
