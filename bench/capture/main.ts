// What capture adds to the CPU time of a traced request with three queries.
import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import pg from 'pg';
import { startPostgres } from '../../test/support/databases.ts';
import { compare, type Measure } from '../support/compare.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';

// Many short turns, so that a change in the machine's speed meets both sides alike.
const REQUESTS = 400;
const WARM_UPS = 20;
const CLIENTS = 8;
const ROUNDS = 51;

const database = await startPostgres();
const services: ChildProcess[] = [];
const heard = async (service: ChildProcess) => ((await once(service, 'message')) as [number])[0];

/** Starts a service, and gives what measures its microseconds of CPU for each request. */
async function start(instrumentations: string, capture: boolean): Promise<Measure> {
  const service = fork(fileURLToPath(new URL('service.ts', import.meta.url)), {
    cwd: fileURLToPath(new URL('.', import.meta.url)),
    execArgv: ['--import', 'tsx', '--import', 'repcl/register'],
    env: {
      ...process.env,
      DATABASE_URL: database.url,
      OTEL_NODE_ENABLED_INSTRUMENTATIONS: instrumentations,
      REPCL_CAPTURE: String(capture),
      REPCL_FILE: join(temporaryFolder(), 'spans.jsonl'),
    },
  });
  services.push(service);
  const port = await heard(service);
  const cpuTime = () => (service.send('usage'), heard(service));

  async function order(id: number): Promise<void> {
    for (let sent = 0; sent < REQUESTS / CLIENTS; sent++) {
      const response = await fetch(`http://127.0.0.1:${port}/stock/${id}/orders`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ count: 1, note: `order ${sent}` }),
      });
      const answer = await response.text();
      if (!response.ok) throw new Error(answer);
    }
  }
  async function measure(): Promise<number> {
    const before = await cpuTime();
    await Promise.all(Array.from({ length: CLIENTS }, (_, id) => order(id)));
    return ((await cpuTime()) - before) / REQUESTS;
  }
  for (let round = 0; round < WARM_UPS; round++) await measure();
  return measure;
}

try {
  const client = new pg.Client(database.url);
  await client.connect();
  await client.query(`
    CREATE TABLE stock (id int PRIMARY KEY, name text, price numeric, n int, updated_at timestamptz);
    CREATE TABLE orders (id serial, item int, n int, note text);
    INSERT INTO stock SELECT id, 'mug', 9.90, 1000000, now() FROM generate_series(0, ${CLIENTS}) id`);
  await client.end();

  const baseline = await start('http,pg', false);
  const shared = { baseline, unit: 'µs', rounds: ROUNDS, atMost: 1.15 };
  await compare({
    name: "Capture beside pg's instrumentation, against that alone",
    work: await start('http,pg', true),
    ...shared,
  });
  await compare({
    name: "Capture in place of pg's instrumentation",
    work: await start('http', true),
    ...shared,
  });
} finally {
  for (const service of services) service.disconnect();
  await Promise.all(services.map((service) => once(service, 'exit')));
  await database.stop();
}
