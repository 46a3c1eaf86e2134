import { defineConfig, type UserConfig } from 'tsdown';

const libraries = {
  index: 'packages/opentelemetry/src/index.ts',
  register: 'packages/opentelemetry/src/register/index.ts',
  clock: 'packages/clock/src/public.ts',
  replay: 'packages/cli/src/library/index.ts',
};

const shared: UserConfig = {
  target: 'node20',
  logLevel: 'warn',
  checks: { pluginTimings: false },
  deps: { onlyBundle: [] },
};

export default defineConfig([
  { ...shared, format: 'esm', entry: { ...libraries, cli: 'packages/cli/src/main.ts' }, dts: true },
  { ...shared, format: 'cjs', entry: libraries, dts: true },
]);
