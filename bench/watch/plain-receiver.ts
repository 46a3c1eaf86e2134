// The baseline: it parses each batch and appends it, and neither syncs nor looks at a span.
import { appendFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const server = createServer((request, response) => {
  const chunks: Buffer[] = [];
  request.on('data', (chunk: Buffer) => chunks.push(chunk));
  request.on('end', () => {
    const line = Buffer.concat([...chunks, Buffer.from('\n')]);
    JSON.parse(line.toString());
    void appendFile(process.argv[2]!, line).then(() => response.end('{}'));
  });
});

server.listen(0, '127.0.0.1', () => {
  const { port } = server.address() as AddressInfo;
  console.error(`Listening on http://127.0.0.1:${port}/v1/traces,`);
});
process.on('SIGTERM', () => server.close());
