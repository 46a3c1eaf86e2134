// Starts REPLICAS processes of the shop, and sends every request to the first.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { after, before, test } = require('node:test');
const request = require('supertest');
const cases = require('./cases.cjs');

const args = [...(process.env.SERVER_FLAGS?.split(' ') ?? []), require.resolve('./server.cjs')];
// An environment of its own, without what hunt added.
const env = { DATABASE_URL: process.env.DATABASE_URL, REDIS_URL: process.env.REDIS_URL };
const start = () => spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
const replicas = Array.from({ length: Number(process.env.REPLICAS ?? 1) }, start);
const ports = Promise.all(replicas.map(async ({ stdout }) => Number(await once(stdout, 'data'))));
let url;

before(async () => (url = `http://127.0.0.1:${(await ports)[0]}`));
for (const [name, run] of cases) test(name, () => run(() => request(url)));
after(() => replicas.forEach((replica) => replica.kill()));
