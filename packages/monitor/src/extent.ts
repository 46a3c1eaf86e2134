import {
  ATTRIBUTES,
  LIST_SEPARATOR,
  MutableTimestamp,
  PAIR_SEPARATOR,
  readStamp,
} from '@repcl/clock';
import type { Span } from '@repcl/replay';

/** When a span's events happened, in microseconds, by its stamps if it has any. */
export interface Extent {
  /** The start of the first event's epoch. */
  readonly from: number;
  /** The start of the last event's epoch. */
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
      if (!readsFirstStamp(item)) continue;
      const { epoch, epsilon, interval } = timestamp;
      from = Math.min(from, epoch * interval);
      to = Math.max(to, epoch * interval);
      reach = Math.max(reach, (epsilon + 1) * interval);
    }
  }
  return reach > 0 ? { from, to, reach } : { from: span.end, to: span.end, reach };
}

/** A stamp that does not decode is for the recording to report. */
function readsFirstStamp(item: string): boolean {
  const separator = item.indexOf(PAIR_SEPARATOR);
  try {
    readStamp(separator < 0 ? item : item.slice(0, separator), timestamp);
    return true;
  } catch {
    return false;
  }
}
