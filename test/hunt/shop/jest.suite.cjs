jest.setTimeout(60_000);
require('./in-process.cjs')(test, afterAll);
