// Runs one of these apps: `node run.cjs APP FILE [official]`. Each of its steps is a request.
const { SpanKind, trace } = require('@opentelemetry/api');
const { NodeSDK } = require('@opentelemetry/sdk-node');
const { FileSpanExporter, withRepCl } = require('repcl');

const [app, path, official] = process.argv.slice(2);
const NAMES = ['pg', 'mysql2', 'ioredis', 'redis', 'mongodb', 'mongoose', 'knex'];
const instrumentations = (official ? NAMES : []).map((name) => {
  const exported = require(`@opentelemetry/instrumentation-${name}`);
  return new exported[Object.keys(exported).find((key) => key.endsWith('Instrumentation'))]();
});
const traceExporter = new FileSpanExporter({ path });
const settings = { serviceName: 'shop', traceExporter, instrumentations };
const sdk = new NodeSDK(withRepCl({ ...settings, metricReaders: [], logRecordProcessors: [] }));
sdk.start();

function step(name, work) {
  const attributes = { 'http.request.method': 'POST', 'http.route': `/${name}` };
  const options = { kind: SpanKind.SERVER, root: true, attributes };
  return trace.getTracer('shop').startActiveSpan(name, options, async (span) => {
    await work();
    span.end();
  });
}

require(`./${app}.cjs`)(step, process.env.DATABASE_URL).then(() => sdk.shutdown());
