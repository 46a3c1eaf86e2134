export default { test: { include: ['vitest.suite.mjs'], testTimeout: 60_000 } };
