import type { Span } from '@repcl/replay';
import type { Batch } from '../batch.ts';
import { RequestStarts } from './requests.ts';
import { Shelf } from './shelf.ts';

export interface WindowOptions {
  /** In microseconds. */
  readonly lateness: number;
  readonly read: (batch: Batch) => readonly Span[];
  readonly mayBeOperation: (span: Span) => boolean;
  /** About how many new spans one window takes on. */
  readonly size: number;
}

/** A period to judge, with every span that has a say in it. Periods follow on without a gap. */
export interface Window {
  readonly since: number;
  readonly until: number;
  readonly spans: readonly Span[];
  /** Those that end in the period. Each span is in this set in exactly one window. */
  readonly owned: ReadonlySet<Span>;
  /** Spans that were left out, because their time had been judged when they came. */
  readonly late: readonly Span[];
}

/** Cuts a stream of batches into windows, which together judge as the whole recording would. */
export class Windows {
  readonly #options: WindowOptions;
  readonly #shelf: Shelf;
  readonly #requestStarts: RequestStarts;
  #judgedTo = -Infinity;
  #completeTo = -Infinity;
  /** One reach to the events that are not ordered, and another to those that order them. */
  #margin = 1;
  #lookedBackOver = 0;

  constructor(options: WindowOptions) {
    this.#options = options;
    this.#shelf = new Shelf(options.read);
    this.#requestStarts = new RequestStarts(options.lateness);
  }

  add(batch: Batch): void {
    this.#margin = Math.max(this.#margin, 2 * batch.reach);
    this.#shelf.add(batch, this.#completeTo);
  }

  /** The windows that are complete when the fastest clock shows `now`. */
  *completeAt(now: number): Generator<Window, void> {
    const margin = this.#margin;
    // One margin lies beyond the period, and another allows for the slowest clock and its extents.
    const target = now - this.#options.lateness - 2 * margin;
    while (this.#judgedTo < target) {
      // A window that must look far back also goes far forward, to keep the repeated work in check.
      const size = Math.max(this.#options.size, this.#lookedBackOver);
      const next = Math.max(this.#shelf.timeAfter(size) - margin, this.#judgedTo + margin);
      yield this.#cut(this.#judgedTo, Math.min(next, target));
    }
  }

  #cut(since: number, until: number): Window {
    const { lateness, mayBeOperation } = this.#options;
    const [shelf, margin, starts] = [this.#shelf, this.#margin, this.#requestStarts];
    this.#judgedTo = until;
    this.#completeTo = until + margin;
    const { stamped, unstamped, late } = shelf.openUpTo(this.#completeTo);
    for (const { span, from } of stamped) if (mayBeOperation(span)) starts.add(span.traceId, from);

    // A write may complete a read-then-write that its request began before this period.
    const near = shelf.between(since - margin, this.#completeTo);
    let earliest = since;
    for (const { span, from } of near) {
      if (mayBeOperation(span)) earliest = Math.min(earliest, from, starts.of(span.traceId));
    }
    const needed = shelf.between(Math.max(earliest, since - lateness) - margin, this.#completeTo);
    const owned = near.filter(({ to }) => to >= since && to < until).map(({ span }) => span);

    this.#lookedBackOver = needed.length - owned.length;
    starts.advanceTo(since);
    shelf.release(until - 2 * margin, until - lateness - margin);
    const spans = [...needed.map(({ span }) => span), ...unstamped];
    return { since, until, spans, owned: new Set([...owned, ...unstamped]), late };
  }
}
