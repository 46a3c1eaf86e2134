import type { EventTable } from '../recording/event-table.ts';

/** A stretch of time, in microseconds since 1970. */
export interface Period {
  readonly since: number;
  readonly until: number;
}

export const ALL_TIME: Period = { since: -Infinity, until: Infinity };

/**
 * Elapsed time alone orders two events that are this far apart, so an analysis of a period also
 * needs the events within this margin of it. Clocks count whole epochs, which adds an interval.
 */
export const marginOf = (skew: number, interval: number): number => skew + interval;

export const widened = ({ since, until }: Period, margin: number): Period => ({
  since: since - margin,
  until: until + margin,
});

/** Whether the epoch of an event begins in the period. */
export function isWithin({ since, until }: Period, table: EventTable, row: number): boolean {
  const time = table.epoch[row]! * table.interval;
  return time >= since && time < until;
}
