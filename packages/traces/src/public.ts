// This package's part of `repcl/replay`.
export { loadRecording, type LoadOptions } from './load.ts';
export type { SpanSink, SpanSource } from './source.ts';
export type { ReadProgress } from './files/read-files.ts';
export { diagnoseInputs } from './diagnose.ts';
export { fetchFromJaeger, jaegerSource, type Fetched, type JaegerQuery } from './jaeger/jaeger.ts';
export type { JaegerOptions } from './jaeger/settings.ts';
