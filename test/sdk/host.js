// A service that starts a real NodeSDK, makes three spans, and reports the headers it would send.
import { createRequire } from 'node:module';
import { context, propagation, trace } from '@opentelemetry/api';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { B3Propagator } from '@opentelemetry/propagator-b3';
import { NodeSDK } from '@opentelemetry/sdk-node';
import { SimpleSpanProcessor } from '@opentelemetry/sdk-trace';

const { settings, builds } = JSON.parse(process.argv[2]);
const exporter = (path) => new OTLPTraceExporter({ url: `${process.env.RECEIVER}/${path}` });
const processor = (path) => new SimpleSpanProcessor({ exporter: exporter(path) });
const available = {
  traceExporter: () => ({ traceExporter: exporter('traceExporter') }),
  spanProcessor: () => ({ spanProcessor: processor('spanProcessor') }),
  spanProcessors: () => ({ spanProcessors: [processor('first'), processor('second')] }),
  noProcessors: () => ({ spanProcessors: [] }),
  b3: () => ({ textMapPropagator: new B3Propagator() }),
  nullPropagator: () => ({ textMapPropagator: null }),
};

let config = Object.assign({}, ...settings.map((name) => available[name]()));
for (const build of builds) {
  const repcl = build === 'esm' ? await import('repcl') : createRequire(import.meta.url)('repcl');
  config = repcl.withRepCl(config);
}
const sdk = new NodeSDK(config);
sdk.start();

const baggage = propagation.createBaggage({ user: { value: '7' } });
const headers = [];
for (const name of ['span-1', 'span-2', 'span-3']) {
  const span = trace.getTracer('host').startSpan(name);
  if (name === 'span-1') {
    const outgoing = propagation.setBaggage(trace.setSpan(context.active(), span), baggage);
    propagation.inject(outgoing, undefined, { set: (_, key) => headers.push(key) });
  }
  span.end();
}
await sdk.shutdown();
console.log(JSON.stringify(headers));
