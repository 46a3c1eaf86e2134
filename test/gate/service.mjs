// A service whose one route makes a declared operation. It joins a coordinator only by its preload.
import { createServer } from 'node:http';
import { declareOperation } from '../../dist/index.mjs';

const server = createServer((request, response) => {
  request.resume().on('end', async () => {
    const next = new URL(request.url, 'http://service').searchParams.get('next');
    if (next) await fetch(next);
    await declareOperation({ resource: 'ledger', access: 'write', value: 90 }, async () => {});
    response.end('done');
  });
});
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => server.close().closeAllConnections());
