// This package's part of `repcl/replay`.
export { InputError } from './errors.ts';
export type { EventKind, ReplayEvent } from './event.ts';
export { explainStamp, relateStamps } from './explain-stamp.ts';
export type { StampExplanation, StampRelation } from './explain-stamp.ts';
export { recordingOf, type RecordingOptions } from './recording/builder.ts';
export type { Notice } from './recording/notices.ts';
export type { RecordedProcess, Recording } from './recording/recording.ts';
export { allOrders, countOrders, replay, Replayer, type OrderCount } from './replay.ts';
export type { Attributes, AttributeValue, Span, SpanEvent, SpanKind, SpanLink } from './span.ts';
export { leastSkew, type SkewEvidence } from './doctor/skew.ts';
export { filterRecording, type RecordingFilter } from './recording/filter.ts';
export type { Time } from './recording/time.ts';
