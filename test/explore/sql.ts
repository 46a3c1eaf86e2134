// One small face on the pools of pg and mysql2, for tests and benchmarks that run on both.
import mysql from 'mysql2/promise';
import pg from 'pg';

export type Query = (text: string) => Promise<Record<string, unknown>[]>;

interface Connection {
  query: Query;
  release: () => void;
}

export function openSql(store: string, url: string, max = 10) {
  const pool =
    store === 'mysql'
      ? mysql.createPool({ uri: url, connectionLimit: max })
      : new pg.Pool({ connectionString: url, max });

  async function connect(): Promise<Connection> {
    if (pool instanceof pg.Pool) {
      const client = await pool.connect();
      return {
        query: async (text) => (await client.query<Record<string, unknown>>(text)).rows,
        release: () => client.release(),
      };
    }
    const connection = await pool.getConnection();
    return {
      query: async (text) => (await connection.query(text))[0] as Record<string, unknown>[],
      release: () => connection.release(),
    };
  }

  async function using<Result>(work: (query: Query) => Promise<Result>): Promise<Result> {
    const { query, release } = await connect();
    return work(query).finally(release);
  }

  const transaction = <Result>(work: (query: Query) => Promise<Result>, isolation?: string) =>
    using(async (query) => {
      const level = isolation ? ` ISOLATION LEVEL ${isolation}` : '';
      if (level && store === 'mysql') await query(`SET TRANSACTION${level}`);
      await query(store === 'mysql' ? 'BEGIN' : `BEGIN${level}`);
      try {
        const result = await work(query);
        await query('COMMIT');
        return result;
      } catch (error) {
        await query('ROLLBACK');
        throw error;
      }
    });

  const query: Query = (text) => using((run) => run(text));
  return { query, using, transaction, end: () => pool.end() };
}
