import knex from 'knex';
import pg from 'pg';

// Compiling drops these lines, so the ones below are right only by the source map.
interface Stock {
  readonly n: number;
}

export async function countStock(): Promise<Stock[]> {
  const connection = process.env.POSTGRESQL_URL;
  const pool = new pg.Pool({ connectionString: connection });
  const db = knex({ client: 'pg', connection });
  const { rows } = await pool.query<Stock>('SELECT 1 AS n');
  await db.select(db.raw('2 AS n'));
  await Promise.all([pool.end(), db.destroy()]);
  return rows;
}
