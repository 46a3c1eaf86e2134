import { ROOT_CONTEXT, trace, type TextMapPropagator } from '@opentelemetry/api';
import { defaultTextMapGetter, defaultTextMapSetter } from '@opentelemetry/api';
import { BasicTracerProvider, type SpanProcessor } from '@opentelemetry/sdk-trace-base';
import { ReplayClock } from 'repcl/clock';
import type { Loop } from './timing.ts';

export const tracerWith = (spanProcessors: SpanProcessor[]) =>
  new BasicTracerProvider({ spanProcessors }).getTracer('bench');

/** One operation starts and ends a sampled root span, which nothing exports. */
export function spansWith(spanProcessors: SpanProcessor[]): Loop {
  const tracer = tracerWith(spanProcessors);
  return (count) => {
    let span;
    for (let i = 0; i < count; i++) {
      span = tracer.startSpan('work', {}, ROOT_CONTEXT);
      span.end();
    }
    return span;
  };
}

/** Sets the attributes that repcl sets, at the same moments, to strings of the same length. */
export function constantProcessor(): SpanProcessor {
  const stamp = new ReplayClock().stamp();
  return {
    onStart(span) {
      span.setAttribute('repcl.start', stamp);
      span.setAttribute('repcl.incarnation', 'WLpqVlWs');
    },
    onEnding(span) {
      span.setAttribute('repcl.end', stamp);
    },
    onEnd: () => undefined,
    forceFlush: () => Promise.resolve(),
    shutdown: () => Promise.resolve(),
  };
}

export interface Process {
  readonly propagator: TextMapPropagator;
  readonly processors: SpanProcessor[];
}

/** One operation is a whole hop: extract, start a span, inject from it into new headers, end it. */
export function tracedRingOf(size: number, newProcess: () => Process): Loop {
  const ring = Array.from({ length: size }, () => {
    const { propagator, processors } = newProcess();
    return { propagator, tracer: tracerWith(processors) };
  });
  return (hops) => {
    let headers = {};
    for (let hop = 0; hop < hops; hop++) {
      const { propagator, tracer } = ring[hop % size]!;
      const parent = propagator.extract(ROOT_CONTEXT, headers, defaultTextMapGetter);
      const span = tracer.startSpan('hop', {}, parent);
      propagator.inject(trace.setSpan(parent, span), (headers = {}), defaultTextMapSetter);
      span.end();
    }
    return headers;
  };
}
