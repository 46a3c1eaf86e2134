// A service whose one route makes three queries. It tells its parent its port, and its CPU time when asked.
import type { Server } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import pg from 'pg';

interface Request {
  params: { id: string };
  body: { count: number; note: string };
}

/** Express has no types of its own. */
interface App {
  use(middleware: unknown): App;
  post(
    route: string,
    handle: (request: Request, response: { json(body: unknown): void }) => unknown,
  ): void;
  listen(port: number, host: string, ready: () => void): Server;
}

const express = createRequire(import.meta.url)('express') as (() => App) & { json(): unknown };

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
const app = express().use(express.json());

app.post('/stock/:id/orders', async (request, response) => {
  const { id } = request.params;
  const { count, note } = request.body;
  const { rows } = await pool.query<{ n: number }>('SELECT * FROM stock WHERE id = $1', [id]);
  await pool.query('UPDATE stock SET n = $1 WHERE id = $2', [rows[0]!.n - count, id]);
  const made = await pool.query(
    'INSERT INTO orders (item, n, note) VALUES ($1, $2, $3) RETURNING id',
    [id, count, note],
  );
  response.json(made.rows[0]);
});

const server = app.listen(0, '127.0.0.1', () =>
  process.send!((server.address() as AddressInfo).port),
);
process.on('message', () => {
  const { user, system } = process.cpuUsage();
  process.send!(user + system);
});
process.on('disconnect', () => process.exit());
