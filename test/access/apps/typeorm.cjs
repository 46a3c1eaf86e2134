const { DataSource, EntitySchema } = require('typeorm');

module.exports = async (step, url) => {
  const columns = {
    id: { type: Number, primary: true, generated: true },
    qty: { type: Number },
    changed: { type: Date, updateDate: true },
  };
  const Part = new EntitySchema({ name: 'part', columns });
  const type = url.startsWith('mysql') ? 'mysql' : 'postgres';
  const db = new DataSource({ type, url, entities: [Part] });
  const parts = db.getRepository(Part);
  await step('migrate', async () => {
    await db.initialize();
    await db.synchronize(true);
    await db.synchronize();
    await db.runMigrations();
    await parts.save({ qty: 9 });
  });
  await step('decrement', () => parts.decrement({ id: 1 }, 'qty', 1));
  await step('upsert', () => parts.upsert({ id: 3, qty: 1 }, ['id']));
  const buy = async (manager, lock) => {
    const part = await manager.findOne(Part, { where: { id: 1 }, lock });
    await manager.save(Part, { ...part, qty: part.qty - 1 });
  };
  await step('buy', () => buy(db.manager));
  await step('buy-locked', () =>
    db.transaction((manager) => buy(manager, { mode: 'pessimistic_write' })),
  );
  await step('browse', async () => {
    await parts.findAndCount({ take: 1 });
    await parts.existsBy({ qty: 1 });
  });
  await db.destroy();
};
