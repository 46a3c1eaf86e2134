// This package's part of `repcl/replay`.
export { loadRecording, type Inputs, type LoadOptions } from './load.ts';
export type { SpanSink, SpanSource } from './source.ts';
export type { ReadOptions, ReadProgress } from './files/read-files.ts';
export { fetchFromJaeger, jaegerSource, type Fetched, type JaegerQuery } from './jaeger/jaeger.ts';
export type { JaegerOptions } from './jaeger/settings.ts';
