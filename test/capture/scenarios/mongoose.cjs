const mongoose = require('mongoose');

module.exports = async (step) => {
  const connection = mongoose.createConnection(process.env.MONGODB_URL, { maxPoolSize: 2 });
  const Item = connection.model('Item', { _id: Number, name: String, notes: [{ text: String }] });
  await Item.init();
  await Item.deleteMany();
  const find = (id) => Item.findById(id).select('name').lean(); // here: returned, busy

  await step('awaited', async () => {
    await Item.create({ _id: 1, name: 'hush-a' }); // here
    const item = await Item.findOne({ name: 'hush-a' }); // here
    item.notes.push({ text: 'hush-b' });
    await item.save(); // here
    await item.updateOne({ name: 'hush-c' }); // here
  });
  await step('returned', () => find(1));
  await step('aggregate', () => {
    return Item.aggregate([{ $count: 'n' }]); // here
  });
  await step('transaction', async () => {
    const work = async (session) => {
      await Item.updateOne({ _id: 1 }, { name: 'hush-d' }, { session }); // here
    };
    await connection.transaction(work); // here
  });
  const busy = (id) => step(`busy ${id}`, () => find(id).then(() => find(id)));
  await Promise.all([...Array(10).keys()].map(busy));
  await connection.close();
};
