import { NodeSDK, type NodeSDKConfiguration } from '@opentelemetry/sdk-node';
import {
  FileSpanExporter,
  RepClInstrumentation,
  RepClPropagator,
  RepClSpanProcessor,
  withRepCl,
} from 'repcl';

const byHand: Partial<NodeSDKConfiguration> = {
  textMapPropagator: new RepClPropagator(),
  spanProcessors: [new RepClSpanProcessor()],
  instrumentations: [new RepClInstrumentation()],
};
new NodeSDK(withRepCl(byHand));
new NodeSDK(withRepCl());
new NodeSDK(withRepCl({}));
new NodeSDK(withRepCl({ traceExporter: new FileSpanExporter({ path: 'spans.jsonl' }) }));

// @ts-expect-error The SDK's own types still judge the configuration.
new NodeSDK(withRepCl({ serviceName: 1 }));
