import type { MeterProvider, TracerProvider } from '@opentelemetry/api';

const API = Symbol.for('opentelemetry.js.api.1');
const globals = globalThis as { [API]?: { trace?: TracerProvider; metrics?: MeterProvider } };

/** The providers registered with any copy of the API. A look is far cheaper than asking it. */
export const registered = () => globals[API];
