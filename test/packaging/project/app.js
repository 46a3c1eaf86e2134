// The README's app. Two orders at once each read the stock, and write it when both have read.
const { createServer, get } = require('node:http');
const { trace } = require('@opentelemetry/sdk-node').api;

/** The span that a Redis client's instrumentation would make. */
const command = (text) =>
  trace.getTracer('app').startSpan(text, {
    attributes: { 'db.system.name': 'redis', 'db.query.text': text },
  });

const bothHaveRead = [];
const server = createServer(async (request, response) => {
  command('GET stock:mug').end();
  await new Promise((resolve) => {
    if (bothHaveRead.push(resolve) === 2) bothHaveRead.forEach((goOn) => goOn());
  });
  command('SET stock:mug 99').end();
  response.end();
  server.close();
});

server.listen(0, '127.0.0.1', () => {
  const url = `http://127.0.0.1:${server.address().port}`;
  for (let order = 0; order < 2; order++) get(url, { agent: false }, (reply) => reply.resume());
});
