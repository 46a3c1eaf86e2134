import { createHash } from 'node:crypto';
import type { Span } from '@repcl/replay';
import { extentOf, type Extent } from './extent.ts';
import type { Place } from './span-log.ts';

/** All that is held of a batch until its time comes. The spans themselves wait in the file. */
export interface Batch extends Extent {
  readonly place: Place;
  readonly size: number;
  /** Each span's extent, as three numbers, so that its stamps are not decoded for it again. */
  readonly extents: Float64Array;
  /** The same for a batch that is sent again. */
  readonly digest: string;
  /** The time of the latest stamped event, if there is one. */
  readonly latestStamp: number;
}

export function batchOf(spans: readonly Span[]): Omit<Batch, 'place'> {
  let [from, to, reach, latestStamp] = [Infinity, -Infinity, 0, -Infinity];
  const extents = new Float64Array(3 * spans.length);
  for (const [i, extent] of spans.map(extentOf).entries()) {
    extents[3 * i] = extent.from;
    extents[3 * i + 1] = extent.to;
    extents[3 * i + 2] = extent.reach;
    from = Math.min(from, extent.from);
    to = Math.max(to, extent.to);
    reach = Math.max(reach, extent.reach);
    if (extent.reach > 0) latestStamp = Math.max(latestStamp, extent.to);
  }
  const names = spans.map(({ traceId, spanId }) => traceId + spanId).join('');
  const digest = createHash('sha256').update(names, 'latin1').update(extents).digest('base64');
  return { from, to, reach, latestStamp, size: spans.length, extents, digest };
}

export function extentIn({ extents }: Batch, index: number): Extent {
  return { from: extents[3 * index]!, to: extents[3 * index + 1]!, reach: extents[3 * index + 2]! };
}
