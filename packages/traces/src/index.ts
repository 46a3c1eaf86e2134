// Users get public.ts alone. The rest is shared only with the other workspace packages.
export * from './public.ts';
export { spansOfDocument } from './formats/document.ts';
export type { DocumentOptions } from './formats/format.ts';
export { otlpJsonOfProtobuf } from './formats/otlp-protobuf.ts';
export { ShapeError } from './formats/shape.ts';
export { readFiles } from './files/read-files.ts';
export { JAEGER_DEFAULTS, parseHeaders } from './jaeger/settings.ts';
export { jaegerBase } from './jaeger/settings.ts';
