import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { context } from '@opentelemetry/api';
import { getRPCMetadata } from '@opentelemetry/core';

/** Serves one route as a member of a `Fleet`: sends the parent its URL, and stops when they part. */
export function serve(
  route: string,
  handle: () => Promise<void> | void,
  shutDown: () => Promise<void>,
): void {
  async function answer(request: http.IncomingMessage, response: http.ServerResponse) {
    if (request.method !== 'POST' || request.url !== route) {
      response.writeHead(404).end();
      return;
    }
    // This is how a web framework gives the server span its name.
    const rpc = getRPCMetadata(context.active());
    if (rpc) rpc.route = route;
    try {
      await handle();
      response.end();
    } catch (error) {
      response.writeHead(500).end(String(error));
    }
  }

  const server = http.createServer((request, response) => void answer(request, response));
  const stop = () => server.close(() => void shutDown());
  server.listen(0, '127.0.0.1', () => {
    if (!process.connected) return void stop();
    process.once('disconnect', stop);
    process.send!(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  });
}
