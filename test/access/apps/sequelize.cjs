const { DataTypes, Op, Sequelize, Transaction } = require('sequelize');

module.exports = async (step, url) => {
  const db = new Sequelize(url, { logging: false });
  const Stock = db.define('stock', { qty: DataTypes.INTEGER, state: DataTypes.ENUM('a', 'b') });
  const User = db.define('user', { email: DataTypes.STRING, balance: DataTypes.INTEGER });
  const Doc = db.define('doc', { body: DataTypes.STRING }, { version: true });
  User.hasMany(Doc);
  await step('migrate', async () => {
    await db.authenticate();
    await db.sync({ force: true });
    await db.sync({ alter: true });
    await Stock.bulkCreate([{ qty: 9 }, { qty: 9 }]);
    await Doc.create({ body: 'a' });
  });
  await step('find-or-create', () => User.findOrCreate({ where: { email: "o'hara@example.com" } }));
  await step('decrement', () => Stock.decrement('qty', { where: { id: 1 } }));
  await step('upsert', () => User.upsert({ id: 7, email: 'b@example.com', balance: 9 }));
  const buy = async (options) => {
    const stock = await Stock.findByPk(1, options);
    await stock.update({ qty: stock.qty - 1 }, options);
  };
  await step('buy', buy);
  await step('buy-locked', () => db.transaction((transaction) => buy({ transaction, lock: true })));
  await step('buy-serializable', () => {
    const isolationLevel = Transaction.ISOLATION_LEVELS.SERIALIZABLE;
    return db.transaction({ isolationLevel }, (transaction) => buy({ transaction }));
  });
  const add = async (by) => (await User.findByPk(7)).increment('balance', { by });
  await step('deposit', () => add(5));
  await step('withdraw', () => add(-5));
  await step('versioned', async () => {
    const doc = await Doc.findByPk(1);
    await doc.update({ body: `${doc.body}b` });
  });
  await step('duplicate', () => Stock.create({ id: 1 }).catch(() => {}));
  await step('browse', async () => {
    await User.findAndCountAll({ include: Doc, limit: 5, order: ['email'], distinct: true });
    await Stock.sum('qty', { where: { id: { [Op.in]: [1, 2] }, qty: { [Op.between]: [0, 9] } } });
    await db.transaction((transaction) => db.transaction({ transaction }, () => {}));
  });
  await db.close();
};
