import type { EventTable } from './event-table.ts';

/**
 * The part of a recording that its notices speak of, in microseconds. A window onto a stream also
 * holds spans around that part, whose own neighbours are absent through no fault of the stream.
 */
export interface Period {
  readonly since: number;
  readonly until: number;
}

export const ALL_TIME: Period = { since: -Infinity, until: Infinity };

export function isWithin({ since, until }: Period, table: EventTable, row: number): boolean {
  const time = table.epoch[row]! * table.interval;
  return time >= since && time < until;
}
