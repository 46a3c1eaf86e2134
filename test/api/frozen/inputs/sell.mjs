// Sells one of a stock that it keeps in memory. Its argument is the path of repcl's entry point.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';

const { declareOperation } = await import(pathToFileURL(process.argv[2]));
const onStock = (access, work) => declareOperation({ resource: 'stock', access }, work);

let stock = 1;
const server = createServer(async (_, response) => {
  const left = await onStock('read', async () => stock);
  if (left > 0) await onStock('write', async () => (stock = left - 1));
  response.writeHead(left > 0 ? 204 : 409, { connection: 'close' }).end();
});
await once(server.listen(0, '127.0.0.1'), 'listening');
await fetch(`http://127.0.0.1:${server.address().port}/sell`, { method: 'POST' });
server.close();
