// Exports one span as the OTEL_* variables say, which makes withRepCl find the host's packages.
const { api, NodeSDK } = require('@opentelemetry/sdk-node');
const { withRepCl } = require('repcl');

const sdk = new NodeSDK(withRepCl());
sdk.start();
api.trace.getTracer('test').startSpan('work').end();
console.log(api.propagation.fields().join(' '));
sdk.shutdown();
