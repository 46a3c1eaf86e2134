// Node 20 gives a `.cts` file under tsx, and all that it loads, a `require` with no cache.
import { propagation, trace } from '@opentelemetry/api';
import { NodeSDK } from '@opentelemetry/sdk-node';
import { withRepCl } from 'repcl';

new NodeSDK(withRepCl()).start();
trace.getTracer('host').startSpan('work').end();
console.log(propagation.fields().join());
