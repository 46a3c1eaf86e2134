import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import { buffer } from 'node:stream/consumers';

const EMPTY_GRPC_MESSAGE = Buffer.alloc(5);

/** A loopback backend for OTLP in its three protocols and for Zipkin, with variables that name it. */
export async function startReceiver() {
  const requests = [];
  async function keep(request) {
    const body = (await buffer(request)).toString('latin1');
    requests.push({ route: `${request.url} ${request.headers['content-type']}`, body });
  }
  const servers = [
    http.createServer(async (request, response) => {
      await keep(request);
      response.end();
    }),
    http2.createServer(async (request, response) => {
      await keep(request);
      response.setHeader('content-type', 'application/grpc');
      response.addTrailers({ 'grpc-status': '0' });
      response.end(EMPTY_GRPC_MESSAGE);
    }),
  ];
  await Promise.all(servers.map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
  const [url, grpcUrl] = servers.map((server) => `http://127.0.0.1:${server.address().port}`);

  return {
    requests,
    env: ({ grpc = false } = {}) => ({
      RECEIVER: url,
      OTEL_EXPORTER_OTLP_ENDPOINT: grpc ? grpcUrl : url,
      OTEL_EXPORTER_ZIPKIN_ENDPOINT: `${url}/zipkin`,
    }),
    close: () => servers.forEach((server) => server.close()),
  };
}
