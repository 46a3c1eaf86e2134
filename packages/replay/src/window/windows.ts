import type { Span } from '../span.ts';
import { BatchCache } from './batch-cache.ts';
import type { Batch } from './batch.ts';
import type { Period } from './period.ts';
import { RequestStarts } from './request-starts.ts';

export interface WindowOptions<B> {
  /** How long after a span starts it may still arrive, in microseconds. */
  readonly lateness: number;
  readonly read: (batch: B) => readonly Span[];
  readonly mayBeOperation: (span: Span) => boolean;
  /** About how many new spans one window takes on. */
  readonly size: number;
}

/** A period to analyse, with every span that can affect its result. Periods leave no gap. */
export interface Window extends Period {
  readonly spans: readonly Span[];
  /** Those that end in the period. Each span is in this set in exactly one window. */
  readonly owned: ReadonlySet<Span>;
  /** Spans that were left out, because their time had been judged when they came. */
  readonly late: readonly Span[];
}

/** Cuts a stream of batches into windows, which together give the whole recording's result. */
export class Windows<B extends Batch> {
  readonly #options: WindowOptions<B>;
  readonly #cache: BatchCache<B>;
  readonly #requestStarts: RequestStarts;
  #judgedTo = -Infinity;
  #completeTo = -Infinity;
  /** Two margins: one to the events that time leaves unordered, and one to those that order them. */
  #overlap = 1;
  #lookedBackOver = 0;

  constructor(options: WindowOptions<B>) {
    this.#options = options;
    this.#cache = new BatchCache(options.read);
    this.#requestStarts = new RequestStarts(options.lateness);
  }

  add(batch: B): void {
    this.#overlap = Math.max(this.#overlap, 2 * batch.margin);
    this.#cache.add(batch, this.#completeTo);
  }

  /** The windows that are complete when the fastest clock shows `now`. */
  *completeAt(now: number): Generator<Window, void> {
    const overlap = this.#overlap;
    // A window needs one overlap after its period. The second allows for the slowest clock.
    const target = now - this.#options.lateness - 2 * overlap;
    while (this.#judgedTo < target) {
      // A window that must look far back also goes far forward, so that little work is repeated.
      const size = Math.max(this.#options.size, this.#lookedBackOver);
      const next = Math.max(this.#cache.timeAfter(size) - overlap, this.#judgedTo + overlap);
      yield this.#window(this.#judgedTo, Math.min(next, target));
    }
  }

  #window(since: number, until: number): Window {
    const { lateness, mayBeOperation } = this.#options;
    const [cache, overlap, starts] = [this.#cache, this.#overlap, this.#requestStarts];
    this.#judgedTo = until;
    this.#completeTo = until + overlap;
    const { stamped, unstamped, late } = cache.openUpTo(this.#completeTo);
    for (const { span, from } of stamped) if (mayBeOperation(span)) starts.add(span.traceId, from);

    // A write may complete a read-then-write that its request began before this period.
    const near = cache.between(since - overlap, this.#completeTo);
    let earliest = since;
    for (const { span, from } of near) {
      if (mayBeOperation(span)) earliest = Math.min(earliest, from, starts.of(span.traceId));
    }
    const needed = cache.between(Math.max(earliest, since - lateness) - overlap, this.#completeTo);
    const owned = near.filter(({ to }) => to >= since && to < until).map(({ span }) => span);

    this.#lookedBackOver = needed.length - owned.length;
    starts.advanceTo(since);
    cache.release(until - 2 * overlap, until - lateness - overlap);
    const spans = [...needed.map(({ span }) => span), ...unstamped];
    return { since, until, spans, owned: new Set([...owned, ...unstamped]), late };
  }
}
