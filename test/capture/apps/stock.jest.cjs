const { Pool } = require('pg');

// Compiling drops comments and blank lines, so the query's line is right only by the source map.
const settings = [process.env.POSTGRESQL_URL].map((connectionString) =>
  // One pool.
  ({ connectionString }),
);

test('a query gives its rows', async () => {
  const sites = [];
  if (process.env.FROM_INSIDE) {
    require('../../../dist/capture.cjs').startCapture([], console.warn);
    const onEnd = ({ site }) => sites.push(site);
    globalThis[Symbol.for('repcl.capture.v1')].addListener({ onEnd });
  }
  const pool = new Pool(settings[0]);
  const { rows } = await pool.query('SELECT 1 AS n');
  await pool.end();
  expect(rows).toEqual([{ n: 1 }]);
  process.stdout.write(sites.join());
});
