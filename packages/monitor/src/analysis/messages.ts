// What the receiver's thread and the analysis's thread say to each other.
import type { Notice } from '@repcl/replay';
import type { Batch } from '../batch.ts';
import type { AnalysisOptions, Finding, Judgement } from '../types.ts';

export interface Settings extends Omit<AnalysisOptions, 'lateness'> {
  /** In microseconds. */
  readonly lateness: number;
}

/** Without `now`, it is the last. */
export interface Task {
  readonly batches: readonly Batch[];
  readonly now: number | undefined;
}

export type Report =
  | { type: 'finding'; finding: Finding }
  | { type: 'notice'; notice: Notice }
  | { type: 'idle' }
  | { type: 'finished'; judgement: Judgement }
  | { type: 'failed'; code: string; message: string };
