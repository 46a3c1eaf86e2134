import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** The workspace packages that each one may import. The `cli` package may import them all. */
const layers = {
  clock: [],
  opentelemetry: ['clock'],
  replay: ['clock'],
  viewer: ['clock', 'replay'],
  traces: ['clock', 'replay'],
  simulator: ['clock', 'replay'],
  models: ['replay'],
  monitor: ['clock', 'replay', 'traces', 'models'],
};
const runsInBrowser = ['clock', 'replay', 'viewer'];

const importRules = Object.entries(layers).map(([name, allowed]) => ({
  files: [`packages/${name}/src/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            group: ['repcl', 'repcl/*', '@repcl/*', ...allowed.map((layer) => `!@repcl/${layer}`)],
            message: 'Imports point only leftwards: see docs/code-map.md.',
          },
          { regex: '^(\\.\\./)+[^.]+/src/', message: 'Import another package by its name.' },
          ...(runsInBrowser.includes(name)
            ? [{ regex: '^node:', message: 'This package also runs in a browser.' }]
            : []),
        ],
      },
    ],
    'no-restricted-globals': [
      'error',
      ...(runsInBrowser.includes(name) ? ['process', 'Buffer'] : []),
    ],
  },
}));

export default defineConfig(
  { ignores: ['**/dist', '**/out'] },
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
    files: ['**/test/**'],
    rules: { 'no-undef': 'off', '@typescript-eslint/no-require-imports': 'off' },
  },
  importRules,
);
