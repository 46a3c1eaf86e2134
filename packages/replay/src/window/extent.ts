import { ATTRIBUTES, LIST_SEPARATOR, MutableTimestamp, peekStamp } from '@repcl/clock';
import type { Span } from '../span.ts';
import { marginOf } from './period.ts';

/** Bounds on when a span's events happened, in microseconds, by its stamps if it has any. */
export interface Extent {
  readonly from: number;
  readonly to: number;
  /** The margin for the span's clock, or 0 if it has no stamp. */
  readonly margin: number;
}

const { start, end, receive, send, mark } = ATTRIBUTES;
/** Sends and marks lie between a start and an end. A receive may come before the start. */
const BOUNDING = [start, end, receive];
const ALL = [...BOUNDING, send, mark];

const timestamp = new MutableTimestamp();

export function stampExtentOf(span: Span): Extent {
  const { attributes } = span;
  let [from, to, margin] = [Infinity, -Infinity, 0];
  for (const name of start in attributes && end in attributes ? BOUNDING : ALL) {
    const list = attributes[name];
    if (typeof list !== 'string') continue;
    for (const item of list.includes(LIST_SEPARATOR) ? list.split(LIST_SEPARATOR) : [list]) {
      try {
        peekStamp(item, timestamp);
      } catch {
        continue; // The recording reports it.
      }
      // The event's own epoch is within the skew bound below `mx`, which is far quicker to decode.
      const { mx, epsilon, interval } = timestamp;
      from = Math.min(from, (mx - epsilon) * interval);
      to = Math.max(to, mx * interval);
      margin = Math.max(margin, marginOf(epsilon * interval, interval));
    }
  }
  return margin > 0 ? { from, to, margin } : { from: span.end, to: span.end, margin };
}
