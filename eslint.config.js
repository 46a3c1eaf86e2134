import { readdirSync } from 'node:fs';
import { URL } from 'node:url';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const core = ['@repcl/clock', '@repcl/util', '@repcl/replay'];

/**
 * All that each module's source may import, besides its own files. `node:` stands for Node's own
 * modules, and those without it also run in a browser. A module that is not here may import nothing.
 */
const layers = {
  clock: [],
  masking: [],
  capture: ['@repcl/masking', '@opentelemetry/api', 'node:'],
  opentelemetry: ['@repcl/(clock|masking|capture)', '@opentelemetry/', '@grpc/grpc-js', 'node:'],
  gate: ['@repcl/capture', 'node:'],
  util: ['@repcl/clock'],
  replay: ['@repcl/clock', '@repcl/util'],
  access: [...core, '@repcl/masking', '@ioredis/commands'],
  races: [...core, '@repcl/(masking|access)'],
  check: core,
  inspect: core,
  viewer: [...core, '@repcl/(access|races|check|inspect)', 'preact'],
  simulator: [...core, '@repcl/inspect', 'node:'],
  traces: [...core, '@clickhouse/client', '@streamparser/json', 'fzstd', 'protobufjs', 'node:'],
  models: [...core, '@repcl/check', 'esbuild', 'node:'],
  windowed: [...core, '@repcl/(access|races|check|traces|models)'],
  monitor: [...core, '@repcl/(races|windowed|traces|models)', 'node:'],
  coordinator: [...core, '@repcl/(access|gate)', 'node:'],
  explore: [...core, '@repcl/(masking|access|capture|gate|coordinator)', 'node:'],
  'hunt-agent': ['@repcl/(capture|gate)', 'node:'],
  hunt: [...core, '@repcl/(masking|access|races|gate|coordinator|hunt-agent)', 'node:'],
  library: ['@repcl/(?!cli)', 'node:'],
  cli: ['@repcl/', 'commander', 'node:'],
};

/** Unlike `no-restricted-imports`, these also see `import()`, as a call and as a type. */
const importsOf = (pattern) =>
  ':matches(ImportDeclaration, ExportAllDeclaration, ExportNamedDeclaration, ImportExpression, TSImportType)' +
  ` > Literal.source[value=/${pattern.replaceAll('/', '\\x2f')}/]`;

const importRules = readdirSync(new URL('packages', import.meta.url)).map((name) => {
  const allowed = layers[name] ?? [];
  return {
    files: [`packages/${name}/src/**/*.{ts,tsx}`],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: importsOf(`^(?!${['[.]', ...allowed].join('|')})`),
          message: 'This module may not import that: see docs/code-map.md.',
        },
        { selector: importsOf('^[.].*/src/'), message: 'Import another module by its name.' },
      ],
      'no-restricted-globals': [
        'error',
        ...(allowed.includes('node:') ? [] : ['process', 'Buffer']),
      ],
    },
  };
});

export default defineConfig(
  { ignores: ['**/dist', '**/out', '**/frozen'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['packages/*/src/**/*.{ts,tsx}', 'examples/**/*.ts', 'bench/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  // With noUncheckedIndexedAccess, `!` is how a loop says that its index is in range.
  { rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['**/test/**', 'corpus/**'],
    rules: { 'no-undef': 'off', '@typescript-eslint/no-require-imports': 'off' },
  },
  importRules,
);
