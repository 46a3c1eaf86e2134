export { FileSpanExporter, type FileSpanExporterOptions } from './file/file-span-exporter.ts';
export { RepClInstrumentation, type RepClInstrumentationConfig } from './instrumentation.ts';
export { mark } from './mark.ts';
export { RepClPropagator } from './propagator.ts';
export type { RepClOptions } from './recorder.ts';
export { RepClSpanProcessor } from './span-processor.ts';
export { withRepCl } from './sdk/with-repcl.ts';
