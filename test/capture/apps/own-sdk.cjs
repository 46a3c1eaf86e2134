// The driver is loaded and instrumented before `withRepCl` is called.
const { PgInstrumentation } = require('@opentelemetry/instrumentation-pg');
const { NodeSDK } = require('@opentelemetry/sdk-node');
const { FileSpanExporter, withRepCl } = require('repcl');

const instrumentations = [new PgInstrumentation()];
const { Client } = require('pg');
const traceExporter = new FileSpanExporter({ path: process.env.REPCL_FILE });
const options = JSON.parse(process.argv[2]);
const sdk = new NodeSDK(
  withRepCl(
    { instrumentations, traceExporter, metricReaders: [], logRecordProcessors: [] },
    options,
  ),
);
sdk.start();

async function main() {
  const client = new Client(process.env.POSTGRESQL_URL);
  await client.connect();
  await client.query('SELECT 1');
  await Promise.all([client.end(), sdk.shutdown()]);
  console.log(
    JSON.stringify(Object.keys(require.cache).filter((file) => !file.includes('node_modules'))),
  );
}

void main();
