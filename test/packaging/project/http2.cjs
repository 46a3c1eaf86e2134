// Calls an HTTP/2 server of its own with undici, and prints the stamp that the server answered with.
const { createServer } = require('node:http2');
const { ReplayClock } = require('repcl/clock');
const { H2CClient } = require('undici');

const server = createServer((request, response) => {
  const stamp = new ReplayClock().receiveStamp(request.headers.repcl);
  console.log(stamp);
  response.writeHead(200, { repcl: stamp }).end();
});
server.listen(0, '127.0.0.1', async () => {
  const client = new H2CClient(`http://127.0.0.1:${server.address().port}`);
  await (await client.request({ path: '/', method: 'GET' })).body.dump();
  await client.close();
  server.close();
});
