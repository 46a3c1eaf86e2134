import type { Access, ClassifyOptions } from '@repcl/access';
import type { Notice } from '@repcl/replay';

/** Likeliest to be a bug first. docs/races.md defines them. */
export const RACE_KINDS = ['lost-update', 'check-then-act', 'write-write', 'read-write'] as const;
export type RaceKind = (typeof RACE_KINDS)[number];

export const RACE_TITLES: Record<RaceKind, string> = {
  'lost-update': 'Lost update',
  'check-then-act': 'Check, then act',
  'write-write': 'Unordered writes',
  'read-write': 'Unordered read and write',
};

/** A span that touched a resource. It took effect at some time between its start and its end. */
export interface RaceOperation {
  /** The command or verb, such as `GET` or `UPDATE`. */
  readonly operation: string;
  readonly access: Access;
  readonly service: string;
  readonly process: number;
  readonly traceId: string;
  readonly spanId: string;
  /** The id of its start event. */
  readonly start: string;
  /** The id of its end event. For a span with no end stamp, the same as `start`. */
  readonly end: string;
  /** When it started, in microseconds since 1970 by its own host's clock. */
  readonly time: number;
}

export interface RaceExample {
  /** The key or table itself. */
  readonly resource: string;
  /** Two unordered operations; or a read, the other request's write, and the reader's write. */
  readonly operations: readonly RaceOperation[];
  /** The other request's write falls between the read and the write in every order. */
  readonly certain: boolean;
}

/** All the repeats of one race: the same operations of the same services, on like resources. */
export interface Race {
  /** Names the race. It holds no id, time or address, so it is the same from run to run. */
  readonly key: string;
  readonly kind: RaceKind;
  /** The kind of store, such as `redis`; or the attributes that named the resource. */
  readonly system: string;
  /** The table, or the key with `*` for its variable parts. */
  readonly resource: string;
  /** The resource is a whole table or collection, so the operations may touch different rows. */
  readonly coarse: boolean;
  /** How many pairs, or triples, of operations race in this way. */
  readonly count: number;
  /** The earliest of them. */
  readonly example: RaceExample;
  /** Unordered pairs among the same operations, which are this race seen in part. */
  readonly related: readonly Race[];
}

/** Spans that look like operations, but do not say what they touched or how. */
export interface UnclassifiedSpans {
  readonly service: string;
  readonly name: string;
  readonly reason: string;
  readonly count: number;
  /** One of them. */
  readonly spanId: string;
}

export interface RaceReport {
  readonly verdict: 'races' | 'no-races' | 'unknown';
  /** Why the verdict is `unknown`, and what to do about it. */
  readonly reason?: string;
  /** The races that are not accepted, likeliest first. */
  readonly races: readonly Race[];
  readonly accepted: readonly Race[];
  /** The accepted keys that match no race of this recording. */
  readonly unmatched: readonly string[];
  /** How many spans were classified as operations. */
  readonly operations: number;
  readonly unclassified: readonly UnclassifiedSpans[];
  readonly notices: readonly Notice[];
}

export interface RaceOptions extends ClassifyOptions {
  /** The keys of races that do not count towards the verdict. */
  readonly accepted?: Iterable<string> | undefined;
  /** True allows `no-races` on a damaged recording. */
  readonly allowDamage?: boolean | undefined;
}
