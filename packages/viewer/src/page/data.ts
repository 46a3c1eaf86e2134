// What a page carries, as JSON. Only the page's own script reads it, so it needs no version.
import type { Access } from '@repcl/access';
import type { RaceKind } from '@repcl/races';
import type { PackedRecording, Step } from '@repcl/replay';

export const DATA_ELEMENT_ID = 'data';
/** The global variable that a model's script sets. */
export const MODEL_GLOBAL = 'repclModel';

export type GivenOrder = 'schedule' | 'witness' | 'passing';

export interface PageData {
  readonly title: string;
  readonly recording: PackedRecording;
  readonly hasAttributes: boolean;
  /** Where Jaeger's page is, ending in a slash. */
  readonly jaeger: string | undefined;
  /** The effects that the model selects or the schedule lists. */
  readonly effects: readonly Step[];
  readonly orders: Readonly<Partial<Record<GivenOrder, readonly Step[]>>>;
  readonly races: PageRaces;
  readonly model: PageModel | undefined;
}

export interface PageRaces {
  readonly found: readonly PageRace[];
  /** How many less likely ones the page leaves out. */
  readonly more: number;
  /** How many spans look like operations but do not say enough, so that their races go unseen. */
  readonly unclassified: number;
  /** Why an empty list does not mean that there are none. */
  readonly doubt: string | undefined;
}

export interface PageRace {
  readonly kind: RaceKind;
  /** Absent without attributes, since it comes from them. */
  readonly resource: string | undefined;
  readonly count: number;
  readonly coarse: boolean;
  readonly certain: boolean;
  readonly operations: readonly { start: string; end: string; access: Access }[];
}

export interface PageModel {
  readonly name: string;
  readonly script: string;
  readonly verdict: 'holds' | 'violated' | 'unknown';
  readonly reasons: readonly string[];
  readonly violation: PageViolation | undefined;
}

export interface PageViolation {
  readonly key: string | null;
  readonly message: string;
  readonly orders: 'every' | 'some' | 'unknown';
  /** The id of the step at which the witness fails. */
  readonly at: string;
  /** The passing order has `first` before `second`, and the witness the other way round. */
  readonly pair: { first: string; second: string; sufficient: boolean | null } | undefined;
}
