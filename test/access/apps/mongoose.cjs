const mongoose = require('mongoose');

module.exports = async (step, url) => {
  const Stock = mongoose.model(
    'Stock',
    new mongoose.Schema({ sku: String, qty: Number, balance: Number }, { timestamps: true }),
  );
  await step('migrate', async () => {
    await mongoose.connect(url);
    await Stock.init();
    await Stock.deleteMany({});
    await Stock.insertMany([{ sku: 'mug', qty: 9 }]);
  });
  const mug = { sku: 'mug' };
  await step('decrement', () => Stock.updateOne(mug, { $inc: { qty: -1 } }).exec());
  await step('take', () =>
    Stock.findOneAndUpdate({ ...mug, qty: { $gt: 0 } }, { $inc: { qty: -1 } }).exec(),
  );
  await step('upsert', () => Stock.updateOne({ sku: 'cap' }, { qty: 1 }, { upsert: true }).exec());
  async function add(balance) {
    const { _id } = await Stock.findOne(mug);
    await Stock.updateOne({ _id }, { $inc: { balance } });
  }
  await step('deposit', () => add(5));
  await step('withdraw', () => add(-5));
  const buy = async (session) => {
    const stock = await Stock.findOne(mug).session(session);
    stock.qty -= 1;
    await stock.save();
  };
  await step('buy', () => buy(null));
  await step('buy-in-transaction', () => mongoose.connection.transaction(buy));
  await step('bulk', () =>
    Stock.bulkWrite([
      { insertOne: { document: { sku: 'pen' } } },
      { deleteOne: { filter: { sku: 'ink' } } },
    ]),
  );
  await step('browse', async () => {
    await Stock.countDocuments(mug);
    await Stock.aggregate([{ $match: mug }, { $group: { _id: null, total: { $sum: '$qty' } } }]);
    await Stock.distinct('sku');
    await Stock.find({ sku: { $in: ['mug', 'cap'] } }, 'qty').batchSize(1);
  });
  await mongoose.disconnect();
};
