// The entry point of each process. It sends its URL to its parent, and stops when they disconnect.
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { context } from '@opentelemetry/api';
import { getRPCMetadata } from '@opentelemetry/core';
import type { HostSettings } from './hosts.ts';
import { SERVICES } from './services.ts';
import { startTelemetry } from './telemetry.ts';

const host = JSON.parse(process.argv[2]!) as HostSettings;
const { route, handle } = SERVICES[host.service];

// Span times and repcl's clock both come from `Date.now`, so this sets the whole host wrong.
const trueNow = Date.now;
Date.now = () => trueNow() + host.clockError;

const sdk = startTelemetry(host);

async function serve(request: http.IncomingMessage, response: http.ServerResponse): Promise<void> {
  if (request.method !== 'POST' || request.url !== route) {
    response.writeHead(404).end();
    return;
  }
  // This is how a web framework gives the server span its name.
  const rpc = getRPCMetadata(context.active());
  if (rpc) rpc.route = route;
  try {
    await handle(host);
    response.end();
  } catch (error) {
    response.writeHead(500).end(String(error));
  }
}

const server = http.createServer((request, response) => void serve(request, response));
server.listen(0, '127.0.0.1', () => {
  process.send!(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});

process.once('disconnect', () => {
  server.close(() => void sdk.shutdown());
});
