import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    setupFiles: ['test/support/seed-properties.ts'],
    // Many tests start real processes; this only ends one that hangs.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
