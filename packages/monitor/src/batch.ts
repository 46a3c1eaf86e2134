import { createHash } from 'node:crypto';
import { ATTRIBUTES } from '@repcl/clock';
import type { Span } from '@repcl/replay';
import { extentOf, type Extent } from './extent.ts';
import type { Place } from './span-log.ts';

/** All that is held of a batch until its time comes. The spans themselves wait in the file. */
export interface Batch extends Extent {
  readonly place: Place;
  readonly size: number;
  /** The same for a batch that is sent again. */
  readonly digest: string;
  /** The time of the latest stamped event, if there is one. */
  readonly latestStamp: number;
}

export function batchOf(spans: readonly Span[]): Omit<Batch, 'place'> {
  let [from, to, reach, latestStamp] = [Infinity, -Infinity, 0, -Infinity];
  for (const extent of spans.map(extentOf)) {
    from = Math.min(from, extent.from);
    to = Math.max(to, extent.to);
    reach = Math.max(reach, extent.reach);
    if (extent.reach > 0) latestStamp = Math.max(latestStamp, extent.to);
  }
  const names = spans.map(({ spanId, attributes }) => [spanId, attributes[ATTRIBUTES.start]]);
  const digest = createHash('sha256').update(JSON.stringify(names)).digest('base64');
  return { from, to, reach, latestStamp, size: spans.length, digest };
}
