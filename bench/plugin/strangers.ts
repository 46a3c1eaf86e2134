import { defaultTextMapGetter, ROOT_CONTEXT } from '@opentelemetry/api';
import { RepClPropagator } from 'repcl';
import { encode, ReplayClock } from 'repcl/clock';
import type { Loop } from './timing.ts';

/** A stamp at default settings that names the first event, at `time`, of each of these processes. */
export function stampOf(ids: readonly number[], time: number): string {
  const mx = Math.floor(time / 1000);
  const floor = { epoch: mx - 10, counter: 0 };
  const entries = ids.map((process) => ({ process, epoch: mx, counter: 1 }));
  const process = ids[0]!;
  return encode({ process, interval: 1000, epsilon: 10, mx, floor, entries, excessSkew: false });
}

/** One operation extracts a header that `headerAt` made for the present epoch, new to the clock. */
export function extractsOf(headerAt: (time: number) => string, count: number): Loop {
  const start = Date.now() * 1000;
  const headers = Array.from({ length: count }, (_, i) => headerAt(start + i * 1000));
  return () => {
    let time = start;
    const propagator = new RepClPropagator({ clock: new ReplayClock({ now: () => time }) });
    return headers.map((repcl, i) => {
      time = start + i * 1000;
      return propagator.extract(ROOT_CONTEXT, { repcl }, defaultTextMapGetter);
    });
  };
}
