import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { createClient } from 'redis';
import { HttpError } from '../http.js';

// Newer features use node-redis; the older ones and the job queue still use ioredis.
export const redis = new Redis(process.env.REDIS_URL, { maxRetriesPerRequest: null });
export const kv = createClient({ url: process.env.REDIS_URL });

const UNLOCK = `if redis.call('get', KEYS[1]) == ARGV[1] then return redis.call('del', KEYS[1]) end return 0`;

export async function withLock(name, work) {
  const key = `lock:${name}`;
  const token = randomUUID();
  const deadline = Date.now() + 20_000;
  while (!(await redis.set(key, token, 'PX', 30_000, 'NX'))) {
    if (Date.now() > deadline) throw new HttpError(423, 'Busy');
    await sleep(10);
  }
  try {
    return await work();
  } finally {
    await redis.eval(UNLOCK, 1, key, token);
  }
}

export async function cached(key, load) {
  const hit = await redis.get(key);
  if (hit) return JSON.parse(hit);
  const value = await load();
  await redis.set(key, JSON.stringify(value), 'EX', 3600);
  return value;
}

export const open = () => kv.connect();
export const reset = () => redis.flushdb();
export const close = () => Promise.all([redis.quit(), kv.close()]);
