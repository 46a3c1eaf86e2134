import { defaultExclude, defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    setupFiles: ['test/support/seed-properties.ts'],
    // Many tests start real processes; this only ends one that hangs.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      include: ['packages/*/src/**/*.{ts,tsx}'],
      reporter: ['text-summary', 'html'],
      reportsDirectory: 'out/coverage',
    },
    projects: [
      {
        extends: true,
        test: {
          name: 'main',
          include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
          exclude: [...defaultExclude, 'test/packaging/**'],
        },
      },
      {
        extends: true,
        // These install from the registry, which takes minutes with a cold cache.
        test: { name: 'package', include: ['test/packaging/*.test.ts'], hookTimeout: 600_000 },
      },
    ],
  },
});
