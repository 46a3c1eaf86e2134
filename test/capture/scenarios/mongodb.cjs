/** Version 3 adds the server's clock to a result. */
const counts = ({ insertedId, matchedCount }) => ({ insertedId, matchedCount });

module.exports = async (step, driver) => {
  const { MongoClient, ObjectId } = require(driver);
  const client = await MongoClient.connect(process.env.MONGODB_URL, { maxPoolSize: 2 });
  const stock = client.db().collection('stock');
  await stock.deleteMany({});
  const _id = new ObjectId('0123456789abcdef01234567');

  await step('insert', () => {
    return stock.insertOne({ _id, name: 'hush-a', limit: 7, tags: ['$hush-b'] }).then(counts); // here
  });
  await step('duplicate', () => {
    return stock.insertOne({ _id, name: 'hush-c' }); // here
  });
  await step('find', () => {
    const cursor = stock.find({ name: { $in: ['hush-a', 'hush-d'] } }); // here
    return cursor.project({ limit: 1 }).toArray();
  });
  await step('update', () => {
    return stock.updateOne({ _id }, { $inc: { limit: -1 } }, { upsert: true }).then(counts); // here
  });
  await step('find and modify', async () => {
    await stock.findOneAndUpdate({ name: /hush-e/ }, { $set: { at: new Date(0) } }); // here
  });
  await step('aggregate', () => {
    const stages = [{ $match: { name: 'hush-a' } }, { $group: { _id: '$name', n: { $sum: 1 } } }];
    return stock.aggregate(stages).toArray(); // here
  });
  await step('bulk', async () => {
    await stock.insertMany([{ _id: 1, name: 'hush-f' }]); // here
    const updateOne = { filter: { _id: 2 }, update: { $set: { name: 'hush-g' } }, upsert: true };
    await stock.bulkWrite([{ updateOne }]); // here
  });
  await step('transaction', async () => {
    const session = client.startSession();
    session.startTransaction();
    const found = await stock.findOne({ _id }, { session }); // here
    await stock.updateOne({ _id }, { $set: { limit: 0 } }, { session }); // here
    await session.commitTransaction(); // here
    await session.endSession();
    return found;
  });
  const busy = (id) =>
    step(`busy ${id}`, async () => {
      await stock.findOne({ id }); // here
      await stock.deleteOne({ id }); // here
    });
  await Promise.all([...Array(10).keys()].map(busy));
  await client.close();
};
