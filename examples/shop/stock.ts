// The shop's database: PostgreSQL at DATABASE_URL, or else PGlite, which needs no server.
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import pg from 'pg';

export interface Database {
  readonly url: string;
  stop(): Promise<void>;
}

export async function startDatabase(url = process.env.DATABASE_URL): Promise<Database> {
  if (url) return { url, stop: () => Promise.resolve() };
  const db = await PGlite.create();
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 100 });
  await server.start();
  return {
    url: `postgres://postgres@${server.getServerConn()}/postgres`,
    stop: () => server.stop().then(() => db.close()),
  };
}

/** The shop keeps to a schema of its own, so that it is safe beside other tables. */
export async function setStock(url: string, count: number): Promise<void> {
  await withClient(url, async (client) => {
    await client.query('CREATE SCHEMA IF NOT EXISTS repcl_shop');
    await client.query(
      'CREATE TABLE IF NOT EXISTS repcl_shop.stock (item text PRIMARY KEY, count int)',
    );
    await client.query(
      "INSERT INTO repcl_shop.stock VALUES ('mug', $1) ON CONFLICT (item) DO UPDATE SET count = $1",
      [count],
    );
  });
}

export function readStock(url: string): Promise<number> {
  return withClient(url, async (client) => {
    const { rows } = await client.query<{ count: number }>('SELECT count FROM repcl_shop.stock');
    return rows[0]!.count;
  });
}

async function withClient<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client(url);
  await client.connect();
  return work(client).finally(() => client.end());
}
