import { createRequire } from 'node:module';
import type { Instrumentation } from '@opentelemetry/instrumentation';
import { HttpInstrumentation } from '@opentelemetry/instrumentation-http';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { NodeSDK, type NodeSDKConfiguration } from '@opentelemetry/sdk-node';
import { BatchSpanProcessor } from '@opentelemetry/sdk-trace';
import { FileSpanExporter, withRepCl } from 'repcl';

export interface Identity {
  readonly name: string;
  readonly service: string;
  readonly spanFile: string;
}

/** Sends spans to the host's file, and to any backend that the `OTEL_*` variables name. */
export function startTelemetry(
  { name, service, spanFile }: Identity,
  ...instrumentations: Instrumentation[]
): NodeSDK {
  const config = withRepCl<Partial<NodeSDKConfiguration>>({
    resource: resourceFromAttributes({ 'service.name': service, 'service.instance.id': name }),
    instrumentations: [new HttpInstrumentation(), ...instrumentations],
  });
  const exporter = new FileSpanExporter({ path: spanFile });
  // A long queue leaves room for a run under load, which must drop no span.
  const toFile = new BatchSpanProcessor({ exporter, maxQueueSize: 65_536 });
  const spanProcessors = [...(config.spanProcessors ?? []), toFile];

  const sdk = new NodeSDK(withRepCl({ ...config, spanProcessors }));
  sdk.start();
  // instrumentation-http patches the module when it is required, which an `import` never does.
  createRequire(import.meta.url)('node:http');
  return sdk;
}
