// One of the two HTTP services. With an upstream it calls that for each request, and then answers.
import type Http from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-proto';
import { HttpInstrumentation } from '@opentelemetry/instrumentation-http';
import { NodeSDK, type NodeSDKConfiguration } from '@opentelemetry/sdk-node';
import { BatchSpanProcessor } from '@opentelemetry/sdk-trace';

export interface ServiceSettings {
  readonly hasRepCl: boolean;
  readonly collector: string;
  readonly upstream?: string;
}

const { hasRepCl, collector, upstream } = JSON.parse(process.argv[2]!) as ServiceSettings;
const batches = new BatchSpanProcessor({ exporter: new OTLPTraceExporter({ url: collector }) });
const config: Partial<NodeSDKConfiguration> = {
  spanProcessors: [batches],
  instrumentations: [new HttpInstrumentation()],
  metricReaders: [],
  logRecordProcessors: [],
};
new NodeSDK(hasRepCl ? (await import('repcl')).withRepCl(config) : config).start();

// instrumentation-http patches the module when it is required, which an `import` never does.
const http = createRequire(import.meta.url)('node:http') as typeof Http;

const server = http.createServer((_, response) => {
  response.setHeader('content-type', 'application/json');
  if (upstream === undefined) {
    response.end('{"inStock":true}');
    return;
  }
  http.get(upstream, (answer) => {
    let body = '';
    answer.on('data', (chunk: Buffer) => (body += chunk.toString()));
    answer.on('end', () => response.end(body));
  });
});
server.listen(0, '127.0.0.1', () => {
  process.send!(`http://127.0.0.1:${(server.address() as AddressInfo).port}/stock`);
});

/** Answers any message with the microseconds of CPU used so far, once every span is exported. */
process.on('message', () => {
  void batches.forceFlush().then(() => {
    const { user, system } = process.cpuUsage();
    process.send!(user + system);
  });
});
process.on('disconnect', () => process.exit());
