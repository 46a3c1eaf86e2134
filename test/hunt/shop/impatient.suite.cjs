// A test that gives up as soon as a second request comes, as if its time had run out in the hold.
const { once } = require('node:events');
const http = require('node:http');
const { createShop } = require('./app.cjs');

async function main() {
  const { app, pool, close } = createShop();
  const item = await pool.query('INSERT INTO items (stock) VALUES (5) RETURNING id');
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/items/${item.rows[0].id}/take`;
  const request = http.request(url, { method: 'POST', agent: false }).end();
  server.once('connection', () => server.once('connection', () => process.exit(1)));
  (await once(request, 'response'))[0].resume();
  server.close();
  await close();
}
main();
