// An ordinary test of the inventory service, which passes although the service has a race.
// It needs DATABASE_URL. With --mended it tests the fix.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { test } from 'node:test';
import { post } from '../support/post.ts';
import { Inventory } from './inventory.ts';
import { readStock, setStock } from './stock.ts';

const url = process.env.DATABASE_URL!;
const inventory = new Inventory(url);
const reserve = () =>
  process.argv.includes('--mended') ? inventory.reserveMended() : inventory.reserve();

await test('a reservation takes one from the stock', async (t) => {
  const server = createServer((_, response) => {
    void reserve().then(
      () => response.end(),
      () => response.writeHead(500).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close());

  await setStock(url, 10);
  await post(`http://127.0.0.1:${(server.address() as AddressInfo).port}/reserve`);
  assert.equal(await readStock(url), 9);
});
