const { Sequelize, DataTypes } = require('sequelize');

module.exports = async (step, store) => {
  const url = process.env[`${store.toUpperCase()}_URL`];
  const sequelize = new Sequelize(url, { logging: false, pool: { max: 2 } });
  const columns = { name: { type: DataTypes.STRING, unique: true }, n: DataTypes.INTEGER };
  const Item = sequelize.define('item', columns, { timestamps: false });
  await Item.sync({ force: true });
  const find = (n) => Item.findOne({ where: { n } }); // here: returned, busy

  await step('awaited', async () => {
    const item = await Item.create({ name: 'hush-a', n: 1 }); // here
    item.n = 2;
    await item.save(); // here
    await item.increment('n'); // here
  });
  await step('returned', () => find(3));
  await step('duplicate', () => {
    return Item.create({ name: 'hush-a' }); // here
  });
  await step('find or create', async () => {
    await Item.findOrCreate({ where: { name: 'hush-b' } }); // here
  });
  await step('transaction', async () => {
    const work = async (transaction) => {
      await Item.findByPk(1, { transaction, lock: true }); // here
      await sequelize.query('SELECT 1', { transaction }); // here
    };
    await sequelize.transaction(work); // here
  });
  await step('own commit', async () => {
    const transaction = await sequelize.transaction(); // here
    await transaction.commit(); // here
  });
  const busy = (id) => step(`busy ${id}`, () => find(id).then(() => find(id)));
  await Promise.all([...Array(10).keys()].map(busy));
  await sequelize.close();
};
