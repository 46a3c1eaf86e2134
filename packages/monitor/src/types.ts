import type { RunningViolation } from '@repcl/check';
import type { Race, RaceOptions, RaceReport } from '@repcl/races';
import type { Notice } from '@repcl/replay';

export interface AnalysisOptions extends RaceOptions {
  /** The path of a model to check too. */
  readonly model?: string | undefined;
  /** How long after a span starts it may still arrive. Default: `'30s'`. */
  readonly lateness?: string | undefined;
  /** The model's budget for one key in one window. Default: `'60s'`. */
  readonly maxTime?: string | undefined;
  /** In bytes, for the whole process. Default: 1 GB more than it holds at the start. */
  readonly maxMemory?: number | undefined;
}

export type Finding = ({ type: 'race' } & Race) | ({ type: 'violation' } & RunningViolation);

/** What the analysis has to say at the end. */
export interface Judgement {
  readonly verdict: 'found' | 'fine' | 'unknown';
  /** Why the verdict is `unknown`. */
  readonly reasons: readonly string[];
  /** As `findRaces` gives it. Null if the analysis stopped early. */
  readonly races: RaceReport | null;
  /** The model's verdict. Null without one, or if the analysis stopped early. */
  readonly check: 'holds' | 'violated' | 'unknown' | null;
  /** How many spans arrived after their time had been judged. */
  readonly lateSpans: number;
  readonly notices: readonly Notice[];
}

export interface WatchSummary extends Judgement {
  readonly file: string;
  /** How many spans were acknowledged, repeats included. */
  readonly spans: number;
  /** The bad input, such as a model that throws, on which the analysis stopped. */
  readonly error: string | null;
}
