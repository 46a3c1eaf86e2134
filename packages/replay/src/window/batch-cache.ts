import type { Span } from '../span.ts';
import { extentIn, type Batch } from './batch.ts';
import type { Extent } from './extent.ts';

/** Exporters give up within a minute or so, long before this many more batches have come. */
const REMEMBERED_BATCHES = 50_000;

export interface TimedSpan extends Extent {
  readonly span: Span;
}

interface Slot<B> {
  readonly batch: B;
  /** A span that begins before this is late: its window was over when the batch came. */
  readonly lateBefore: number;
  isNew: boolean;
  /** Its stamped spans that came in time, while they are in use. */
  spans: TimedSpan[] | undefined;
}

export interface Opened {
  readonly stamped: TimedSpan[];
  readonly unstamped: Span[];
  readonly late: Span[];
}

/** The batches that windows may still need. A batch's spans are in memory only while in use. */
export class BatchCache<B extends Batch> {
  readonly #read: (batch: B) => readonly Span[];
  readonly #digests = new Set<string>();
  #slots: Slot<B>[] = [];

  constructor(read: (batch: B) => readonly Span[]) {
    this.#read = read;
  }

  /** A batch that comes again is ignored, so a retry is never late. */
  add(batch: B, lateBefore: number): void {
    const digests = this.#digests;
    if (batch.digest !== undefined) {
      if (digests.has(batch.digest)) return;
      digests.add(batch.digest);
    }
    if (digests.size > REMEMBERED_BATCHES) digests.delete(digests.values().next().value!);
    this.#slots.push({ batch, lateBefore, isNew: true, spans: undefined });
  }

  /** The time by which about `count` more spans have begun. */
  timeAfter(count: number): number {
    const unopened = this.#slots.filter(({ isNew }) => isNew).map(({ batch }) => batch);
    for (const { from, size } of unopened.sort((a, b) => a.from - b.from)) {
      if (count <= 0) return from;
      count -= size;
    }
    return Infinity;
  }

  /** Opens the batches that begin before `time`, and were not opened before. */
  openUpTo(time: number): Opened {
    const opened: Opened = { stamped: [], unstamped: [], late: [] };
    for (const slot of this.#slots) {
      if (!slot.isNew || slot.batch.from >= time) continue;
      slot.isNew = false;
      slot.spans = this.#load(slot, opened);
    }
    return opened;
  }

  /** The stamped spans that have some part in the period, among the opened batches. */
  between(since: number, until: number): TimedSpan[] {
    const overlaps = ({ from, to }: Extent) => to >= since && from < until;
    return this.#slots
      .filter(({ isNew, batch }) => !isNew && overlaps(batch))
      .flatMap((slot) => (slot.spans ??= this.#load(slot)).filter(overlaps));
  }

  /** Frees the spans of batches that end before `time`, and forgets those before `forGood`. */
  release(time: number, forGood: number): void {
    this.#slots = this.#slots.filter(({ isNew, batch }) => isNew || batch.to >= forGood);
    for (const slot of this.#slots) if (slot.batch.to < time) slot.spans = undefined;
  }

  #load({ batch, lateBefore }: Slot<B>, opened?: Opened): TimedSpan[] {
    const stamped: TimedSpan[] = [];
    for (const [index, span] of this.#read(batch).entries()) {
      const { from, to, margin } = extentIn(batch, index);
      if (margin === 0) opened?.unstamped.push(span);
      else if (from < lateBefore) opened?.late.push(span);
      else stamped.push({ span, from, to, margin });
    }
    for (const timed of stamped) opened?.stamped.push(timed);
    return stamped;
  }
}
