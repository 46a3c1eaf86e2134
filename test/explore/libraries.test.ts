// Published libraries, unchanged, on their real servers.
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import oldKnex from 'knex-0.19';
import mongoose from 'mongoose';
import { DataTypes, Sequelize } from 'sequelize';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { explore } from '../../dist/test.mjs';
import { lacks, startMongo, startPostgres } from '../support/databases.ts';
import { openSql } from './sql.ts';

const both = (actor) => ({ ann: actor, bob: actor });

describe.skipIf(lacks('postgresql'))('on PostgreSQL', () => {
  let server, sql;
  beforeAll(async () => {
    server = await startPostgres();
    sql = openSql('postgresql', server.url);
  });
  afterAll(() => sql.end().then(server.stop));

  describe('Knex 0.19.5', () => {
    /** Two replicas start at once, on a database that has Knex's tables and no row in them. */
    function migrateTwice(around) {
      const log = { warn() {}, error() {} };
      const knex = oldKnex({ client: 'pg', connection: server.url, log });
      onTestFinished(() => knex.destroy());
      const migration = { up: (db) => db('runs').insert({ n: 1 }), down() {} };
      const migrationSource = {
        getMigrations: async () => ['first'],
        getMigrationName: (name) => name,
        getMigration: () => migration,
      };
      const count = async (table) => (await sql.query(`SELECT * FROM ${table}`)).length;
      return explore({
        async setup() {
          await sql.query('CREATE TABLE IF NOT EXISTS runs (n int)');
          await knex.migrate.currentVersion({ migrationSource });
          await sql.query('TRUNCATE runs, knex_migrations, knex_migrations_lock');
        },
        actors: both(() => around(() => knex.migrate.latest({ migrationSource }))),
        // Knex refuses the second runner while the first has the lock, as it should.
        allowErrors: true,
        maxTime: '110s',
        check: async () => {
          expect(await count('knex_migrations_lock'), 'rows of the lock').toBe(1);
          expect(await count('runs'), 'runs of the migration').toBe(1);
        },
      });
    }

    test('races to make the row of its migration lock', async () => {
      const { failure } = await migrateTwice((migrate) => migrate());
      expect(failure.message).toContain('rows of the lock: expected 2 to be 1');
    });

    test('holds under an advisory lock', async () => {
      const locked = (migrate) =>
        sql.transaction((query) => query('SELECT pg_advisory_xact_lock(1)').then(migrate));
      expect(await migrateTwice(locked)).toMatchObject({ verdict: 'holds' });
    });
  });

  test.each([
    ['violated', false],
    ['holds', true],
  ])("Sequelize's findOrCreate gives %s where unique is %s", async (verdict, unique) => {
    const sequelize = new Sequelize(server.url, { logging: false });
    onTestFinished(() => sequelize.close());
    const User = sequelize.define('user', { email: { type: DataTypes.TEXT, unique } });
    await User.sync({ force: true });
    const result = await explore({
      setup: () => User.destroy({ where: {} }),
      actors: both(() => User.findOrCreate({ where: { email: 'a@b' } })),
      check: async () => (await User.count()) === 1,
    });
    expect(result).toMatchObject({ verdict, reasons: [] });
  });

  test("a lost update through Drizzle names the test's lines", async () => {
    const db = drizzle(server.url);
    onTestFinished(() => db.$client.end());
    const stock = pgTable('stock', { n: integer() });
    await sql.query('CREATE TABLE stock AS SELECT 10 AS n');
    const { failure } = await explore({
      setup: () => db.update(stock).set({ n: 10 }),
      actors: both(async () => {
        const [{ n }] = await db.select().from(stock);
        await db.update(stock).set({ n: n - 1 });
      }),
      check: async () => (await db.select().from(stock))[0].n === 8,
    });
    const site = expect.stringMatching(/^test\/explore\/libraries.test.ts:\d+$/);
    expect(failure.steps).toMatchObject([{ site }, { site }, { site }, { site }]);
  });
});

describe.skipIf(lacks('mongodb'))('on MongoDB', () => {
  let server, connection, Stock;
  beforeAll(async () => {
    server = await startMongo();
    connection = await mongoose.createConnection(server.url).asPromise();
    Stock = connection.model('Stock', new mongoose.Schema({ n: Number }));
    await Stock.init();
  });
  afterAll(() => connection.close().then(server.stop));

  async function findThenSave(session) {
    const stock = await Stock.findOne().session(session);
    stock.n -= 1;
    await stock.save();
  }

  test('a transaction that is left open fails, and is aborted', async () => {
    const session = await connection.startSession();
    onTestFinished(() => session.endSession());
    const { failure } = await explore({
      setup: () => Stock.create({ n: 10 }),
      actors: { ann: () => (session.startTransaction(), findThenSave(session)) },
    });
    expect([failure.kind, session.inTransaction()]).toEqual(['open-transaction', false]);
  });

  test.each([
    ['find, then save', 'violated', () => findThenSave(null)],
    ['$inc', 'holds', () => Stock.updateOne({}, { $inc: { n: -1 } })],
    ['a transaction that is retried', 'holds', () => connection.transaction(findThenSave)],
  ])("Mongoose's %s gives %s", async (_, verdict, actor) => {
    const result = await explore({
      setup: () => Stock.deleteMany().then(() => Stock.create({ n: 10 })),
      actors: both(actor),
      check: async () => (await Stock.findOne()).n === 8,
    });
    expect(result).toMatchObject({ verdict, reasons: [] });
  });
});
