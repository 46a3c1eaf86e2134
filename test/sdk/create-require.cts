// Starts an SDK, and then says what becomes of loading a package through `createRequire`.
import { createRequire } from 'node:module';
import { NodeSDK } from '@opentelemetry/sdk-node';
import { withRepCl } from 'repcl';

const instrumentations = process.argv.includes('with gRPC')
  ? [new (require('@opentelemetry/instrumentation-grpc').GrpcInstrumentation)()]
  : [];
const config = { instrumentations, spanProcessors: [] };
new NodeSDK(process.argv.includes('repcl') ? withRepCl(config) : config).start();
try {
  createRequire(__filename)('amqplib');
  console.log('loaded');
} catch (error) {
  console.log((error as Error).name);
}
