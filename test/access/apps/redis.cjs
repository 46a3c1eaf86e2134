const { Queue, Worker } = require('bullmq');
const Redis = require('ioredis');

const RELEASE = `if redis.call("get", KEYS[1]) == ARGV[1] then
  return redis.call("del", KEYS[1]) else return 0 end`;

module.exports = async (step, url) => {
  const [redis, other] = [new Redis(url, { maxRetriesPerRequest: null }), new Redis(url)];
  await step('migrate', async () => {
    await redis.flushdb();
    await other.ping();
  });
  const buy = async (key) => redis.set(key, (await redis.get(key)) - 1);
  await step('buy', () => buy('stock:mug'));
  await step('buy-locked', async () => {
    await redis.set('lock:stock:mug', 'me', 'PX', 1000, 'NX');
    await buy('stock:mug');
    await redis.eval(RELEASE, 1, 'lock:stock:mug', 'me');
  });
  await step('buy-watched', async () => {
    await redis.watch('stock:mug');
    const qty = await redis.get('stock:mug');
    await redis
      .multi()
      .set('stock:mug', qty - 1)
      .exec();
  });
  await step('one-multi', () => redis.multi().get('stock:mug').set('stock:mug', 0).exec());
  await step('aborted', async () => {
    await redis.watch('spare:mug');
    await other.set('spare:mug', 2);
    await redis.multi().set('spare:mug', 1).exec();
  });
  await step('hash', async () => {
    await redis.hget('cart:7', 'mug');
    await redis.hincrby('cart:7', 'mug', 1);
  });
  const queue = new Queue('emails', { connection: redis });
  await step('enqueue', () => queue.add('welcome', { to: 'Ann Lee' }));
  await step('work', async () => {
    const worker = new Worker('emails', async () => {}, { connection: redis });
    await new Promise((resolve) => worker.on('completed', resolve));
    await worker.close();
  });
  await queue.close();
  await Promise.all([redis.quit(), other.quit()]);
};
