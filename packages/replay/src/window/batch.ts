import type { Span } from '../span.ts';
import { stampExtentOf, type Extent } from './extent.ts';

/** A summary of some spans that are stored together, and are read only when a window needs them. */
export interface Batch extends Extent {
  readonly size: number;
  /** Each span's extent, as three numbers, so that its stamps are decoded only once. */
  readonly extents: Float64Array;
  /** Equal for a batch that is sent again. */
  readonly digest?: string;
  /** The time of its latest stamped event. */
  readonly latestStamp: number;
}

export function batchOf(spans: readonly Span[]): Batch {
  let [from, to, margin, latestStamp] = [Infinity, -Infinity, 0, -Infinity];
  const extents = new Float64Array(3 * spans.length);
  for (const [i, extent] of spans.map(stampExtentOf).entries()) {
    extents.set([extent.from, extent.to, extent.margin], 3 * i);
    from = Math.min(from, extent.from);
    to = Math.max(to, extent.to);
    margin = Math.max(margin, extent.margin);
    if (extent.margin > 0) latestStamp = Math.max(latestStamp, extent.to);
  }
  return { from, to, margin, latestStamp, size: spans.length, extents };
}

export function extentIn({ extents }: Batch, i: number): Extent {
  return { from: extents[3 * i]!, to: extents[3 * i + 1]!, margin: extents[3 * i + 2]! };
}
