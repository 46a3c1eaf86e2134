const { once } = require('node:events');
const { createClient } = require('redis-3');

const settle = (start) =>
  new Promise((resolve, reject) =>
    start((error, value) => (error ? reject(error) : resolve(value))),
  );

module.exports = async (step) => {
  const [redis, other] = [0, 1].map(() => createClient(process.env.REDIS_URL));
  await Promise.all([settle((done) => redis.flushall(done)), settle((done) => other.ping(done))]);

  await step('lock twice', async () => {
    const lock = (done) => redis.set('lock:7', 'hush-a', 'EX', 60, 'NX', done); // here
    return [await settle(lock), await settle(lock)];
  });
  await step('wrong type', () => {
    return settle((done) => redis.hget('lock:7', 'hush-c', done)); // here
  });
  await step('no callback', async () => {
    redis.hget('lock:7', 'hush-c'); // here
    return (await once(redis, 'error'))[0].message;
  });
  await step('multi', () => {
    return settle((done) => redis.multi().set('n:1', 5).incr('n:1').exec(done)); // here
  });
  await step('aborted', async () => {
    await settle((done) => redis.watch('n:1', done)); // here
    await settle((done) => other.incr('n:1', done)); // here
    return settle((done) => redis.multi().set('n:1', 0).exec(done)); // here
  });
  await step('pipeline', () => {
    return settle((done) => redis.batch().get('n:1').get('n:2').exec(done)); // here
  });
  const busy = (id) =>
    step(`busy ${id}`, () => {
      return settle((done) => redis.exists(id, () => redis.exists(id, done))); // here
    });
  await Promise.all([...Array(10).keys()].map(busy));
  await Promise.all([redis, other].map((client) => settle((done) => client.quit(done))));
};
