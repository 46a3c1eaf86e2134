// Serves one request of its own, which queries PostgreSQL and declares an operation on a file.
import { once } from 'node:events';
import express from 'express';
import pg from 'pg';
import { declareOperation } from 'repcl';

const pool = new pg.Pool({ connectionString: process.env.POSTGRESQL_URL });
const carts = express.Router().post('/items/:item', async (request, response) => {
  const { params, query, body } = request;
  await pool.query('SELECT $1::text, $2::int, $3::int, $4::int', [
    params.item,
    query.page,
    body.lines[0].n,
    99,
  ]);
  const ledger = { resource: 'ledger', access: 'write', key: params.item };
  response.json(await declareOperation(ledger, () => 'written'));
});
const server = express().use(express.json()).use('/carts/:cart', carts).listen(0, '127.0.0.1');
await once(server, 'listening');

const response = await fetch(
  `http://127.0.0.1:${server.address().port}/carts/17/items/red%20mug?page=2`,
  {
    method: 'POST',
    headers: { 'content-type': 'application/json', connection: 'close' },
    body: JSON.stringify({ lines: [{ n: 3 }] }),
  },
);
console.log(await response.json());
server.close();
await pool.end();
