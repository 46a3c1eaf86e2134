// The expected verdicts are from PostgreSQL's manual, "Transaction Isolation", and from MySQL's,
// "Transaction Isolation Levels" and "Consistent Nonlocking Reads".
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { explore } from '../../dist/test.mjs';
import { lacks, startDatabase } from '../support/databases.ts';
import { openSql } from './sql.ts';

const LEVELS = ['READ UNCOMMITTED', 'READ COMMITTED', 'REPEATABLE READ', 'SERIALIZABLE'];
/** For each anomaly, the weakest level that prevents it. */
const PREVENTED_FROM = {
  postgresql: {
    'lost update': 'REPEATABLE READ',
    'read skew': 'REPEATABLE READ',
    'write skew': 'SERIALIZABLE',
  },
  mysql: {
    'lost update': 'SERIALIZABLE',
    'read skew': 'REPEATABLE READ',
    'write skew': 'SERIALIZABLE',
  },
};

const isRefusal = ({ code }) => ['40001', '40P01', 'ER_LOCK_DEADLOCK'].includes(code);

describe.each(['postgresql', 'mysql'])('on %s', (store) => {
  if (lacks(store)) return test.skip(`needs ${store}`);
  let server, sql;
  beforeAll(async () => {
    server = await startDatabase(store);
    sql = openSql(store, server.url);
    await sql.query('CREATE TABLE accounts (id int PRIMARY KEY, n int)');
    await sql.query('CREATE TABLE users (email varchar(20))');
    await sql.query('CREATE TABLE unique_users (email varchar(20) UNIQUE)');
  });
  afterAll(() => sql.end().then(server.stop));

  async function setup() {
    await sql.query('DELETE FROM accounts');
    await sql.query('INSERT INTO accounts VALUES (1, 10), (2, 10), (3, 10), (4, 10)');
  }
  const read = async (query, id) => (await query(`SELECT n FROM accounts WHERE id = ${id}`))[0].n;
  const write = (query, id, n) => query(`UPDATE accounts SET n = ${n} WHERE id = ${id}`);
  const sum = async (query) => (await read(query, 1)) + (await read(query, 2));

  /** Each takes a function that makes an actor of a transaction, which gives null if refused. */
  const ANOMALIES = {
    'lost update'(inTransaction) {
      const take = inTransaction(async (query) => write(query, 1, (await read(query, 1)) - 1));
      return {
        actors: { ann: take, bob: take },
        check: async (results) =>
          (await read(sql.query, 1)) === 10 - Object.values(results).filter(Boolean).length,
      };
    },
    'read skew': (inTransaction) => ({
      actors: {
        audit: inTransaction(sum),
        transfer: inTransaction(async (query) => {
          await write(query, 1, 5);
          await write(query, 2, 15);
        }),
      },
      check: ({ audit }) => audit === null || audit === 20,
    }),
    'write skew'(inTransaction) {
      const empty = (id) =>
        inTransaction(async (query) => (await sum(query)) === 20 && write(query, id, 0));
      return {
        actors: { ann: empty(1), bob: empty(2) },
        check: async () => (await sum(sql.query)) > 0,
      };
    },
  };

  describe.each(Object.keys(ANOMALIES))('%s', (anomaly) => {
    const from = LEVELS.indexOf(PREVENTED_FROM[store][anomaly]);
    test.each(LEVELS.map((level, i) => [i < from ? 'violated' : 'holds', level]))(
      'gives %s at %s',
      async (verdict, level) => {
        const inTransaction = (work) => () =>
          sql.transaction(work, level).catch((error) => {
            if (isRefusal(error)) return null;
            throw error;
          });
        const result = await explore({ setup, ...ANOMALIES[anomaly](inTransaction) });
        expect(result).toMatchObject({
          verdict,
          failure: verdict === 'holds' ? null : { kind: 'check' },
        });
      },
    );
  });

  function signUp(table, insert) {
    return explore({
      setup: () => sql.query(`DELETE FROM ${table}`),
      actors: { ann: insert, bob: insert },
      check: async () => (await sql.query(`SELECT * FROM ${table}`)).length === 1,
      allowErrors: true,
    });
  }

  test.each([
    ['violated', 'users'],
    ['holds', 'unique_users'],
  ])('check-then-insert gives %s in the table %s', async (verdict, table) => {
    const result = await signUp(table, async () => {
      const found = await sql.query(`SELECT * FROM ${table} WHERE email = 'a@b'`);
      if (found.length === 0) await sql.query(`INSERT INTO ${table} (email) VALUES ('a@b')`);
    });
    expect(result.verdict).toBe(verdict);
  });

  test.runIf(store === 'postgresql')('a race within one statement needs two at once', async () => {
    const insert = (table) => () =>
      sql.query(`INSERT INTO ${table} (email) SELECT 'a@b'
                 WHERE NOT EXISTS (SELECT 1 FROM ${table} WHERE email = 'a@b')`);
    const racy = await signUp('users', insert('users'));
    expect(racy.verdict).toBe('violated');
    expect(racy.schedule.steps.at(-1)).toHaveLength(2);
    expect(racy.notes).toEqual([]);
    expect(await signUp('unique_users', insert('unique_users'))).toMatchObject({
      verdict: 'holds',
      notes: [expect.stringContaining('a sample, and not a proof')],
    });
  });

  test.each(['a pool', 'connections that close'])(
    'overlapping loses no write on %s',
    async (kind) => {
      async function take() {
        const own = kind === 'a pool' ? sql : openSql(store, server.url);
        await own.query(`UPDATE accounts SET n = n - 1
                       WHERE id = 1 AND NOT EXISTS (SELECT 1 FROM users WHERE email = 'x')`);
        if (own !== sql) await own.end();
      }
      const check = async () => (await read(sql.query, 1)) === 8;
      const result = await explore({ setup, actors: { ann: take, bob: take }, check, samples: 2 });
      expect(result).toMatchObject({
        verdict: 'holds',
        notes: [expect.stringContaining('sample')],
      });
    },
  );

  test('a snapshot that an unrelated read fixes is tried before and after a commit', async () => {
    const seen = new Set();
    await explore({
      setup,
      actors: {
        reader: () => sql.transaction(sum, 'REPEATABLE READ'),
        writer: () => write(sql.query, 2, 0),
      },
      check: ({ reader }) => seen.add(reader),
    });
    expect(seen).toEqual(new Set([20, 10]));
  });

  test('on random transactions, reduction loses no outcome', () => {
    const id = fc.constantFrom(1, 2, 3);
    // One write each, so that no deadlock lets the server choose a victim.
    const program = fc.record({
      level: fc.constantFrom(undefined, 'READ COMMITTED', 'REPEATABLE READ'),
      reads: fc.array(id, { minLength: 1, maxLength: 2 }),
      written: id,
      writeAt: fc.nat(2),
    });
    const actorOf = ({ level, reads, written, writeAt }) => {
      async function work(query) {
        const seen = [];
        for (const target of reads.toSpliced(writeAt, 0, 'write')) {
          if (target === 'write') await write(query, written, `2 * n + ${seen[0] ?? reads[0]}`);
          else seen.push(await read(query, target));
        }
        return seen;
      }
      return () => (level ? sql.transaction(work, level) : work(sql.query)).catch(isRefusal);
    };
    async function outcomesOf(ann, bob, reduce) {
      const outcomes = new Set();
      const rows = () => sql.query('SELECT n FROM accounts ORDER BY id');
      const check = async (results) => outcomes.add(JSON.stringify([results, await rows()]));
      const options = { setup, actors: { ann, bob }, check, reduce, samples: 0, maxTime: '110s' };
      expect(await explore(options)).toMatchObject({ verdict: 'holds' });
      return outcomes;
    }
    return fc.assert(
      fc.asyncProperty(program.map(actorOf), program.map(actorOf), async (ann, bob) => {
        expect(await outcomesOf(ann, bob, true)).toEqual(await outcomesOf(ann, bob, false));
      }),
      { numRuns: Number(process.env.EXPLORE_RUNS ?? 20) / 10, endOnFailure: true },
    );
  });

  test('a view and a cascade hide no order', async () => {
    await sql.query('CREATE VIEW balances AS SELECT * FROM accounts');
    await sql.query('CREATE TABLE carts (id int PRIMARY KEY)');
    await sql.query(
      'CREATE TABLE items (cart int, FOREIGN KEY (cart) REFERENCES carts (id) ON DELETE CASCADE)',
    );
    const verdictOf = async (options) => (await explore(options)).verdict;
    const throughView = {
      setup,
      actors: {
        reader: async () => (await sql.query('SELECT n FROM balances WHERE id = 1'))[0].n,
        writer: () => write(sql.query, 1, 0),
      },
      check: ({ reader }) => reader === 10,
    };
    expect(await verdictOf(throughView)).toBe('violated');
    const throughCascade = {
      setup: () => sql.query('INSERT INTO carts VALUES (1)'),
      actors: {
        add: () => sql.query('INSERT INTO items VALUES (1)'),
        remove: () => sql.query('DELETE FROM carts WHERE id = 1'),
      },
    };
    expect(await verdictOf(throughCascade)).toBe('violated');
  });

  test('four actors on different rows need at most 10 orders', async () => {
    const take = (id) => () =>
      sql.transaction(async (query) => write(query, id, (await read(query, id)) - 1));
    const actors = { a: take(1), b: take(2), c: take(3), d: take(4) };
    const { verdict, orders, samples } = await explore({ setup, actors });
    expect(verdict).toBe('holds');
    expect(orders + samples).toBeLessThanOrEqual(10);
  });

  test('a deadlock is found, and is the error of its victim', async () => {
    const both = (first, second) => () =>
      sql.transaction(async (query) => {
        await write(query, first, 0);
        await write(query, second, 0);
      });
    const { failure } = await explore({ setup, actors: { ann: both(1, 2), bob: both(2, 1) } });
    expect(failure).toMatchObject({ kind: 'actor', message: expect.stringMatching(/deadlock/i) });
  });
});
