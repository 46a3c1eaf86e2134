module.exports = async (step, driver) => {
  const Redis = require(driver);
  const redis = new Redis(process.env.REDIS_URL);
  const other = new Redis(process.env.REDIS_URL, { enableAutoPipelining: true });
  await Promise.all([redis.flushall(), other.ping()]);
  const lua = "if redis.call('get', KEYS[1]) == ARGV[1] then return redis.call('del', KEYS[1]) end";
  redis.defineCommand('release', { numberOfKeys: 1, lua });

  await step('lock twice', async () => {
    const first = await redis.set('lock:7', 'hush-a', 'EX', 60, 'NX'); // here
    return [first, await redis.set('lock:7', 'hush-b', 'EX', 60, 'NX')]; // here
  });
  await step('wrong type', async () => {
    await redis.hget('lock:7', 'hush-c'); // here
  });
  await step('callback', () => {
    return new Promise((resolve) => redis.get('lock:7', (_, value) => resolve(value))); // here
  });
  await step('script', async () => {
    const first = await redis.release('lock:7', 'hush-b'); // here
    return [first, await redis.release('lock:7', 'hush-a')]; // here
  });
  await step('multi', () => {
    return redis.multi().set('n:1', 5).incr('n:1').exec(); // here
  });
  await step('aborted', async () => {
    await redis.watch('n:1'); // here
    await other.incr('n:1'); // here
    return redis.multi().set('n:1', 0).exec(); // here
  });
  await step('pipeline', async () => {
    const replies = await redis.pipeline().get('n:1').lpop('n:1').exec(); // here
    return replies.map(([error, value]) => [error?.message, value]);
  });
  // It waits for the connection, so the client sends it again by itself, and drops that promise.
  const late = new Redis(process.env.REDIS_URL);
  const refused = late.hget('n:1', 'field').catch(({ message }) => message);
  await refused;
  await step('failed while queued', () => refused);
  await late.quit();
  const busy = (id) =>
    step(`busy ${id}`, async () => {
      await other.exists(id); // here
      await other.exists(id); // here
    });
  await Promise.all([...Array(10).keys()].map(busy));
  await Promise.all([redis.quit(), other.quit()]);
};
