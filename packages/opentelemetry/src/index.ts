export { RepClBaggagePropagator } from './baggage/propagator.ts';
export type { Caller, Destination, TrustOptions } from './edge/policy.ts';
export { FileSpanExporter, type FileSpanExporterOptions } from './file/file-span-exporter.ts';
export { RepClInstrumentation, type RepClInstrumentationConfig } from './instrumentation.ts';
export { mark } from './mark.ts';
export { RepClPropagator } from './propagator.ts';
export type { RepClOptions } from './recorder.ts';
export { RepClSpanProcessor } from './span-processor.ts';
export { withRepCl, type WithRepClOptions } from './sdk/with-repcl.ts';
