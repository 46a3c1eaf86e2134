// This package's part of `repcl/replay`.
export type { CheckLimit } from './budget.ts';
export type { CheckOptions } from './check.ts';
export type { Model } from './model.ts';
export type { CheckProgress, CheckResult, DecidingPair, Extreme, MeasureRange } from './result.ts';
export type { Measures, SearchReport, Violation, WitnessStep } from './result.ts';
export { runModel, type Complaint, type ModelRun, type ModelStep } from './run.ts';
export type { RunningViolation } from './running-check.ts';
