import { createContextKey, trace, type Context, type SpanContext } from '@opentelemetry/api';
import type { LazyStamp } from '@repcl/clock';
import type { Recorder } from './recorder.ts';
import type { SpanRecord } from './span-record.ts';

/** A receive event that has happened, and waits for a span to be written on. */
export interface Receipt {
  readonly recorder: Recorder;
  /** The stamp of the receive. */
  readonly stamp: LazyStamp | string;
  /** The stamp that came in the header. */
  readonly sent: string;
  claimant: SpanRecord | undefined;
}

/** Bounds a context into which message after message is extracted. */
const MAX_RECEIPTS = 1024;
const RECEIPTS = createContextKey('repcl.receipts.1');

export const receiptsIn = (context: Context): readonly Receipt[] | undefined =>
  context.getValue(RECEIPTS) as readonly Receipt[] | undefined;

/** Returns a context from which, or through a link to which, a span can claim the receipts. */
export function withReceipts(context: Context, receipts: readonly Receipt[]): Context {
  const earlier = receiptsIn(context);
  if (earlier) receipts = withUnclaimed(earlier, receipts);
  offerToLinks(trace.getSpanContext(context), receipts);
  return new ExtractedContext(context, receipts);
}

function withUnclaimed(earlier: readonly Receipt[], receipts: readonly Receipt[]): Receipt[] {
  const unclaimed = earlier.filter((old) => !old.claimant && !receipts.includes(old));
  return [...unclaimed, ...receipts].slice(-MAX_RECEIPTS);
}

/** A link holds nothing of a context but its span context, so that has to lead to the receipts. */
function offerToLinks(spanContext: SpanContext | undefined, receipts: readonly Receipt[]): void {
  if (spanContext?.isRemote) receipts[0]?.recorder.receiptsByLink.set(spanContext, receipts);
}

/**
 * A plain context value would not do. This sees the remote span that a later propagator of a
 * composite sets, and it drops the receipts once a local span is set, so that the children of an
 * unsampled span do not claim them. It also saves copying the context on every extract.
 */
class ExtractedContext implements Context {
  readonly #base: Context;
  readonly #receipts: readonly Receipt[];

  constructor(base: Context, receipts: readonly Receipt[]) {
    this.#base = base instanceof ExtractedContext ? base.#base : base;
    this.#receipts = receipts;
  }

  getValue(key: symbol): unknown {
    return key === RECEIPTS ? this.#receipts : this.#base.getValue(key);
  }

  setValue(key: symbol, value: unknown): Context {
    const next = this.#base.setValue(key, value);
    const span = trace.getSpan(next);
    if (span && span !== trace.getSpan(this.#base)) {
      const spanContext = span.spanContext();
      if (!spanContext.isRemote) return next;
      offerToLinks(spanContext, this.#receipts);
    }
    return new ExtractedContext(next, this.#receipts);
  }

  deleteValue(key: symbol): Context {
    return new ExtractedContext(this.#base.deleteValue(key), this.#receipts);
  }
}
