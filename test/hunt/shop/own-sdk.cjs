// An app's own tracing, which samples nothing.
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');
const { PgInstrumentation } = require('@opentelemetry/instrumentation-pg');
const { NodeSDK } = require('@opentelemetry/sdk-node');

process.env.OTEL_TRACES_SAMPLER = 'always_off';
new NodeSDK({
  autoDetectResources: false,
  instrumentations: [new HttpInstrumentation(), new PgInstrumentation()],
  traceExporter: { export() {}, async shutdown() {} },
  metricReaders: [],
  logRecordProcessors: [],
}).start();
