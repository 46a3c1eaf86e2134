const { once } = require('node:events');
const { Queue, Worker } = require('bullmq');
const Redis = require('ioredis');

module.exports = async (step) => {
  const connection = new Redis(process.env.REDIS_URL, { maxRetriesPerRequest: null });
  await connection.flushall();
  const queue = new Queue('mail', { connection });
  await queue.waitUntilReady();

  await step('add', async () => {
    return (await queue.add('welcome', { to: 'hush-a' })).id; // here
  });
  const work = (job) =>
    step('work', async () => {
      await connection.set('sent', job.data.to); // here
      return job.data;
    });
  const worker = new Worker('mail', work, { connection });
  await once(worker, 'completed');
  await Promise.all([worker.close(), queue.close()]);
  await connection.quit();
};
