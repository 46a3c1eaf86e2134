// This package's part of `repcl/replay`.
export { InputError } from './errors.ts';

// Stamps
export type { Entry, Position, Timestamp } from '@repcl/clock';
export { explainStamp, relateStamps } from './explain-stamp.ts';
export type { StampExplanation, StampRelation } from './explain-stamp.ts';

// Spans and recordings
export type { EventKind, ReplayEvent } from './event.ts';
export type { Attributes, AttributeValue, Span, SpanEvent, SpanKind, SpanLink } from './span.ts';
export { recordingOf, type RecordingOptions } from './recording/builder.ts';
export { filterRecording, type RecordingFilter } from './recording/filter.ts';
export type { Notice } from './recording/notices.ts';
export type { RecordedProcess, Recording } from './recording/recording.ts';
export type { Time } from './recording/time.ts';

// Orders
export { allOrders, countOrders, replay, Replayer, type OrderCount } from './replay.ts';
export { formatSchedule, parseSchedule, replaySchedule, scheduleOf } from './schedule/schedule.ts';
export type { Schedule } from './schedule/schedule.ts';
export type { ModelEvent } from './schedule/steps.ts';

// Races, and why events are ordered
export { formatAcceptedRaces, parseAcceptedRaces, type AcceptedRace } from './races/accepted.ts';
export { findRaces } from './races/find-races.ts';
export type { Access, ClassifyOptions, Race, RaceExample, RaceKind } from './races/types.ts';
export type { RaceOperation, RaceOptions, RaceReport, UnclassifiedSpans } from './races/types.ts';
export { around, type AroundOptions } from './why/around.ts';
export type { LinkKind } from './why/chain.ts';
export { why, type ChainEvent, type ChainLink, type Explanation, type Subject } from './why/why.ts';

// Models
export type { CheckLimit } from './check/budget.ts';
export type { CheckOptions } from './check/check.ts';
export type { Model } from './check/model.ts';
export type { CheckProgress, CheckResult, DecidingPair, Extreme } from './check/result.ts';
export type { MeasureRange, Measures, SearchReport } from './check/result.ts';
export type { Violation, WitnessStep } from './check/result.ts';
export { runModel, type Complaint, type ModelRun, type ModelStep } from './check/run.ts';
export type { RunningViolation } from './check/running-check.ts';

// The doctor, and exports
export { diagnose, type Diagnosis, type ServiceSummary } from './doctor/diagnose.ts';
export type { Problem, Severity } from './doctor/problem.ts';
export type { SkewAdvice } from './doctor/settings.ts';
export { leastSkew, type SkewEvidence } from './doctor/skew.ts';
export { exportRecording, type Exported, type ExportFormat } from './export/export.ts';
