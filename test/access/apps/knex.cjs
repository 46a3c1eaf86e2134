const createKnex = require('knex');

module.exports = async (step, url) => {
  const isMysql = url.startsWith('mysql');
  const knex = createKnex({ client: isMysql ? 'mysql2' : 'pg', connection: url });
  const up = async ({ schema }) => {
    await schema.createTable('items', (table) => {
      table.increments();
      table.integer('qty');
    });
  };
  const migrationSource = {
    getMigrations: async () => ['first'],
    getMigrationName: (name) => name,
    getMigration: async () => ({ up, down: ({ schema }) => schema.dropTable('items') }),
  };
  await step('migrate', async () => {
    await knex.migrate.rollback({ migrationSource });
    await knex.migrate.latest({ migrationSource });
    await knex('items').columnInfo();
    await knex('items').truncate();
    await knex('items').insert([{ qty: 9 }, { qty: 9 }]);
  });
  await step('decrement', async () => await knex('items').where({ id: 1 }).decrement('qty'));
  await step(
    'upsert',
    async () => await knex('items').insert({ id: 3, qty: 1 }).onConflict('id').merge(),
  );
  const buy = async (db, query) => {
    const { qty } = await query.where({ id: 1 }).first();
    await db('items')
      .where({ id: 1 })
      .update({ qty: qty - 1 });
  };
  await step('buy', () => buy(knex, knex('items')));
  await step('buy-locked', () => knex.transaction((trx) => buy(trx, trx('items').forUpdate())));
  await step('buy-advisory', () =>
    knex.transaction(async (trx) => {
      await trx.raw(isMysql ? 'SELECT GET_LOCK(?, 5)' : 'SELECT pg_advisory_xact_lock(?)', [1]);
      await buy(trx, trx('items'));
    }),
  );
  await step('browse', async () => {
    const columns = Array.from({ length: 200 }, (_, i) => `qty as q${i}`);
    await knex('items').select(columns).whereIn('id', [1, 2]);
  });
  await knex.destroy();
};
