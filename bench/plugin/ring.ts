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

type NewPropagator = (index: number) => TextMapPropagator;

/** One operation is a hop: a process injects into new headers, and the next one extracts them. */
export function ringOf(size: number, newPropagator: NewPropagator): Loop {
  const ring = Array.from({ length: size }, (_, index) => newPropagator(index));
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

/** The mean bytes of a hop's header in HTTP/1.1, with its name, colon, space and line end. */
export function meanHeaderBytes(size: number, newPropagator: NewPropagator): number {
  const hops = 20_000;
  let bytes = 0;
  const counting = (index: number): TextMapPropagator => {
    const propagator = newPropagator(index);
    return {
      inject(context, headers: Record<string, string>, setter) {
        propagator.inject(context, headers, setter);
        for (const [name, value] of Object.entries(headers))
          bytes += `${name}: ${value}\r\n`.length;
      },
      extract: (...args) => propagator.extract(...args),
      fields: () => propagator.fields(),
    };
  };
  ringOf(size, counting)(hops);
  return bytes / hops;
}
