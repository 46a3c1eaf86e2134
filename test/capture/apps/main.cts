import { Pool } from 'pg';

// Compiling drops these lines, so the one below is right only by the source map.
interface Stock {
  readonly n: number;
}

const pool = new Pool({ connectionString: process.env.POSTGRESQL_URL });
void pool.query<Stock>('SELECT 1 AS n').then(() => pool.end());
