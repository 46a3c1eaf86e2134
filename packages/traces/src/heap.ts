import { getHeapSpaceStatistics, getHeapStatistics } from 'node:v8';
import { InputError, plural } from '@repcl/util';
import { mebibytes } from './limits.ts';
import type { SpanSink } from './source.ts';

const SPANS_BETWEEN_CHECKS = 2048;
/** The part of V8's limit that is kept for new objects. */
const YOUNG_GENERATION = 48 << 20;
/** V8 collects garbage before this share fills, so past it the data is live. Sorting needs the rest. */
const FULL = 0.85;

/** Stops with advice before the heap runs out. V8 would abort the process, with a native trace. */
export function withinHeap(sink: SpanSink): SpanSink {
  const limit = getHeapStatistics().heap_size_limit - YOUNG_GENERATION;
  let spans = 0;
  return {
    add(span) {
      if (++spans % SPANS_BETWEEN_CHECKS === 0 && oldBytes() > FULL * limit) {
        throw new InputError(
          'over-limit',
          `Node's heap of ${mebibytes(limit)} is full after ${plural(spans, 'span')}. Read a ` +
            'shorter range, or raise the limit, as with NODE_OPTIONS=--max-old-space-size=8192.',
        );
      }
      sink.add(span);
    },
    addNotice: (notice) => sink.addNotice(notice),
  };
}

const oldBytes = () =>
  getHeapSpaceStatistics()
    .filter((space) => !space.space_name.startsWith('new_'))
    .reduce((bytes, space) => bytes + space.space_used_size, 0);
