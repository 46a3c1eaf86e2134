module.exports = async (step, driver) => {
  const { createClient, createClientPool } = require(driver);
  const url = process.env.REDIS_URL;
  const redis = await createClient({ url, isolationPoolOptions: { max: 2 } }).connect();
  const other = await createClient({ url }).connect();
  const pool = createClientPool?.({ url }, { minimum: 1, maximum: 2 });
  await Promise.all([redis.flushAll(), pool?.connect()]);
  const lua = "if redis.call('get', KEYS[1]) == ARGV[1] then return redis.call('del', KEYS[1]) end";

  await step('lock twice', async () => {
    const first = await redis.sendCommand(['SET', 'lock:7', 'hush-a', 'EX', '60', 'NX']); // here
    return [first, await redis.set('lock:7', 'hush-b', { EX: 60, NX: true })]; // here
  });
  await step('wrong type', async () => {
    await redis.hGet('lock:7', 'hush-c'); // here
  });
  await step('script', async () => {
    const first = await redis.eval(lua, { keys: ['lock:7'], arguments: ['hush-b'] }); // here
    return [first, await redis.eval(lua, { keys: ['lock:7'], arguments: ['hush-a'] })]; // here
  });
  await step('multi', () => {
    return redis.multi().set('n:1', '5').incr('n:1').exec(); // here
  });
  await step('aborted', async () => {
    await redis.watch('n:1'); // here
    await other.incr('n:1'); // here
    return redis.multi().set('n:1', '0').exec(); // here
  });
  await step('pipeline', () => {
    return redis.multi().get('n:1').get('n:2').execAsPipeline(); // here
  });
  const borrow = (work) => (pool ? pool.execute(work) : redis.executeIsolated(work));
  const busy = (id) =>
    step(`busy ${id}`, async () => {
      await borrow((own) => own.exists(String(id))); // here
      await (pool ?? redis).exists(String(id)); // here
    });
  await Promise.all([...Array(10).keys()].map(busy));
  await Promise.all([redis.quit(), other.quit(), pool?.close()]);
};
