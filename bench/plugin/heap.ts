import {
  defaultTextMapGetter,
  defaultTextMapSetter,
  ROOT_CONTEXT,
  trace,
} from '@opentelemetry/api';
import { RepClInstrumentation, RepClPropagator, RepClSpanProcessor } from 'repcl';
import { ReplayClock } from 'repcl/clock';
import { tracerWith } from './spans.ts';
import { stampOf } from './strangers.ts';

/** In microseconds. About 100 peers fall within the skew bound, so the cap cuts at every hop. */
const BETWEEN_HOPS = 100;
const FIRST_PEER = 2 ** 39;

/**
 * Bytes of heap and buffers that survive collection, at each of these counts of hops. In a hop, one
 * service extracts the stamp of a peer that it has never met, starts a span, injects and ends it.
 */
export function heapsAfter(hopCounts: readonly number[]): number[] {
  let time = Date.now() * 1000;
  const clock = new ReplayClock({ now: () => time });
  const propagator = new RepClPropagator({ clock });
  const tracer = tracerWith([new RepClSpanProcessor({ clock })]);
  // With this enabled, the plugin also files each send until its span ends.
  new RepClInstrumentation({ clock }).enable();

  let hop = 0;
  return hopCounts.map((hops) => {
    for (; hop < hops; hop++, time += BETWEEN_HOPS) {
      const headers = { repcl: stampOf([FIRST_PEER + hop], time) };
      const parent = propagator.extract(ROOT_CONTEXT, headers, defaultTextMapGetter);
      if (parent === ROOT_CONTEXT) throw new Error('A header was refused');
      const span = tracer.startSpan('hop', {}, parent);
      propagator.inject(trace.setSpan(parent, span), {}, defaultTextMapSetter);
      span.end();
    }
    gc!();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  });
}
