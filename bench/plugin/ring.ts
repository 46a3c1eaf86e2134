import {
  defaultTextMapGetter,
  defaultTextMapSetter,
  ROOT_CONTEXT,
  trace,
  TraceFlags,
  type TextMapPropagator,
} from '@opentelemetry/api';
import type { Loop } from './timing.ts';

const SAMPLED_CONTEXT = trace.setSpanContext(ROOT_CONTEXT, {
  traceId: '4bf92f3577b34da6a3ce929d0e0e4736',
  spanId: '00f067aa0ba902b7',
  traceFlags: TraceFlags.SAMPLED,
});

/** One operation is a hop: a process injects into new headers, and the next one extracts them. */
export function ringOf(size: number, newPropagator: () => TextMapPropagator): Loop {
  const ring = Array.from({ length: size }, newPropagator);
  return (hops) => {
    let extracted = ROOT_CONTEXT;
    for (let hop = 0; hop < hops; hop++) {
      const headers = {};
      ring[hop % size]!.inject(SAMPLED_CONTEXT, headers, defaultTextMapSetter);
      extracted = ring[(hop + 1) % size]!.extract(ROOT_CONTEXT, headers, defaultTextMapGetter);
      if (extracted === ROOT_CONTEXT) throw new Error('A header was refused');
    }
    return extracted;
  };
}
