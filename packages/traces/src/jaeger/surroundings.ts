// How much time around a period to fetch. A filter keeps whole the spans that touch the period,
// and the order of their events can run through any event within the skew bound of one.
import { ATTRIBUTES, decode } from '@repcl/clock';
import { endTimeOf, extentOf, type Span } from '@repcl/replay';
import type { Search } from './dialects.ts';

/** In microseconds since 1970. */
export type Period = readonly [from: number, to: number];
export type Window = Omit<Search, 'service'>;

const SECOND = 1_000_000;
export const HOUR = 3600 * SECOND;
/** One connection that stays open for an hour must not make us fetch that hour. */
export const MAX_OVERHANG = 10 * SECOND;
/** Fetching a little more than is needed usually saves a second round of searches. */
const SLACK = SECOND / 2;
/**
 * A search goes by when spans start. To reach a period from a second or more before it, a span
 * must be that long, and asking for long spans alone spares fetching all the others.
 */
const LOOK_BACKS: readonly Period[] = [
  [SECOND, 10 * SECOND],
  [10 * SECOND, 120 * SECOND],
  [120 * SECOND, HOUR],
];

/** What must be fetched depends on what arrives: on how long spans are, and on their skew bound. */
export class Surroundings {
  readonly #period: Period;
  readonly #keepsWholeTraces: boolean;
  /** The extent of what the filter will keep. */
  #kept: Period;
  #covered: Period | undefined;
  /** The greatest skew bound, plus one interval. */
  #bound = 0;

  constructor(period: Period, { keepsWholeTraces }: { keepsWholeTraces: boolean }) {
    this.#period = this.#kept = period;
    this.#keepsWholeTraces = keepsWholeTraces;
  }

  /** Whether kept spans reach further than the windows will follow them. */
  get overhangs(): boolean {
    const [from, to] = this.#period;
    return this.#kept[0] < from - MAX_OVERHANG || this.#kept[1] > to + MAX_OVERHANG;
  }

  /** Learns from the spans of one trace. */
  see(spans: readonly Span[]): void {
    for (const span of spans) this.#bound = Math.max(this.#bound, boundOf(span));
    const [from, to] = widened(this.#period, this.#keepsWholeTraces ? this.#bound : 0);
    const touching = spans.filter((span) => span.start <= to && endTimeOf(span) >= from);
    if (touching.length === 0) return;
    this.#kept = joined(this.#kept, extentOf(this.#keepsWholeTraces ? spans : touching));
  }

  /** The windows that are still to search, which then count as searched. None, at the end. */
  nextWindows(): Window[] {
    const limit = widened(this.#period, MAX_OVERHANG);
    const kept: Period = [Math.max(this.#kept[0], limit[0]), Math.min(this.#kept[1], limit[1])];
    const needed = widened(kept, this.#bound);
    const before = this.#covered;
    if (before && before[0] <= needed[0] && needed[1] <= before[1]) return [];

    const [from, to] = (this.#covered = joined(widened(needed, SLACK), before ?? needed));
    const lookBacks = LOOK_BACKS.map(([near, far]) => window(from - far, from - near, near));
    if (!before) return [window(from - SECOND, to), ...lookBacks];
    const earlier = [window(from - SECOND, before[0] - SECOND), ...lookBacks];
    return [...(from < before[0] ? earlier : []), window(before[1], to)];
  }
}

const joined = (a: Period, b: Period): Period => [Math.min(a[0], b[0]), Math.max(a[1], b[1])];

const widened = ([from, to]: Period, margin: number): Period => [from - margin, to + margin];

const window = (from: number, to: number, lasting?: number): Window => ({
  from: Math.max(0, Math.floor(from)),
  to: Math.ceil(to),
  lasting,
});

function boundOf({ attributes }: Span): number {
  const stamp = attributes[ATTRIBUTES.start];
  if (typeof stamp !== 'string') return 0;
  try {
    const { epsilon, interval } = decode(stamp);
    return (epsilon + 1) * interval;
  } catch {
    // The recording reports it.
    return 0;
  }
}
