import { ATTRIBUTES, LIST_SEPARATOR, MutableTimestamp, peekStamp } from '@repcl/clock';
import type { Span } from '@repcl/replay';

/**
 * Bounds on when a span's events happened, in microseconds, by its stamps if it has any. An event's
 * own epoch lies within the skew bound below `mx`, which is far quicker to decode.
 */
export interface Extent {
  readonly from: number;
  readonly to: number;
  /** Elapsed time orders events that are this far apart. It is 0 for a span without stamps. */
  readonly reach: number;
}

const { start, end, receive, send, mark } = ATTRIBUTES;
/** Sends and marks lie between a start and an end. A receive may come before the start. */
const BOUNDING = [start, end, receive];
const ALL = [...BOUNDING, send, mark];

const timestamp = new MutableTimestamp();

export function extentOf(span: Span): Extent {
  const { attributes } = span;
  let [from, to, reach] = [Infinity, -Infinity, 0];
  for (const name of start in attributes && end in attributes ? BOUNDING : ALL) {
    const list = attributes[name];
    if (typeof list !== 'string') continue;
    for (const item of list.includes(LIST_SEPARATOR) ? list.split(LIST_SEPARATOR) : [list]) {
      if (!peeksAt(item)) continue;
      const { mx, epsilon, interval } = timestamp;
      from = Math.min(from, (mx - epsilon) * interval);
      to = Math.max(to, mx * interval);
      reach = Math.max(reach, (epsilon + 1) * interval);
    }
  }
  return reach > 0 ? { from, to, reach } : { from: span.end, to: span.end, reach };
}

/** A stamp that does not decode is for the recording to report. */
function peeksAt(item: string): boolean {
  try {
    peekStamp(item, timestamp);
    return true;
  } catch {
    return false;
  }
}
