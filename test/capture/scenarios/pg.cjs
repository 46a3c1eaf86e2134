const { once } = require('node:events');
const { Client, Pool, Query } = require('pg');
const Cursor = require('pg-cursor');

module.exports = async (step) => {
  const connectionString = process.env.POSTGRESQL_URL;
  const pool = new Pool({ connectionString, max: 2 });
  const client = new Client({ connectionString });
  await client.connect();
  await client.query('DROP TABLE IF EXISTS t; CREATE TABLE t (id int PRIMARY KEY, name text)');

  await step('insert', async () => {
    const sql = "INSERT INTO t VALUES ($1, $2), (2, 'hush-b') RETURNING id";
    return (await pool.query(sql, [1, 'hush-a'])).rows; // here
  });
  await step('duplicate', async () => {
    await client.query("INSERT INTO t VALUES (1, 'hush-c')"); // here
  });
  await step('bad value', async () => {
    await pool.query('SELECT $1::int', ['hush-d']); // here
  });
  await step('no query', () => client.query(null));
  await step('array parameter', async () => {
    const config = { text: 'SELECT name FROM t WHERE id = ANY($1)', rowMode: 'array' };
    return (await client.query(config, [[1, 2]])).rows; // here
  });
  await step('callbacks', () => {
    return new Promise((resolve) => {
      const second = (_, { rows }) => resolve(rows);
      const callback = () => pool.query('SELECT 2 AS n', second); // here
      client.query({ text: 'SELECT $1::int', values: [1], callback }); // here
    });
  });
  await step('events', async () => {
    const rows = [];
    const query = client.query(new Query('SELECT * FROM t ORDER BY id')); // here
    query.on('row', (row) => rows.push(row));
    await once(query, 'end');
    return rows;
  });
  await step('cursor', async () => {
    const cursor = client.query(new Cursor('SELECT * FROM t WHERE id > $1', [0])); // here
    const rows = [await cursor.read(1), await cursor.read(5)];
    await cursor.close();
    return rows;
  });
  await step('transaction', async () => {
    const own = await pool.connect();
    await own.query('BEGIN'); // here
    const { rowCount } = await own.query('UPDATE t SET name = NULL WHERE id = 3'); // here
    await own.query('COMMIT'); // here
    own.release();
    return rowCount;
  });
  await step('refused lock', async () => {
    await client.query('SELECT pg_try_advisory_lock(1)'); // here
    await pool.query('SELECT pg_try_advisory_lock(1)'); // here
  });
  await step('two checkouts', async () => {
    await pool.query('SELECT 1'); // here
    await pool.query('SELECT 1'); // here
  });
  const busy = (id) =>
    step(`busy ${id}`, async () => {
      await pool.query('SELECT $1::int', [id]); // here
      const own = await new Promise((resolve) => pool.connect((_, own) => resolve(own)));
      await own.query('SELECT $1::int', [id]); // here
      own.release();
    });
  await Promise.all([...Array(10).keys()].map(busy));
  await Promise.all([pool.end(), client.end()]);
};
