// Users get public.ts alone. The rest is shared only with the other workspace packages.
export * from './public.ts';
export { spansOfDocument } from './formats/document.ts';
export { otlpJsonOfProtobuf } from './formats/otlp-protobuf.ts';
export { ShapeError } from './formats/shape.ts';
export { JAEGER_DEFAULTS, jaegerBase, parseHeaders } from './jaeger/settings.ts';
export { readInputs } from './load.ts';
