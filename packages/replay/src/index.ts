// Users get public.ts alone. The rest is shared only with the other workspace packages.
export * from './public.ts';

// Small tools
export { firstWhere, inverse } from './arrays.ts';
export { microsecondsOf } from './duration-option.ts';
export { messageOf } from './errors.ts';
export { stampsIn } from './explain-stamp.ts';
export { figure, isoDate, plural, roughDuration, timeOfDay } from './format.ts';
export { groupBy } from './maps.ts';
export { seededRandom, type Random } from './random.ts';
export { choicesAmong, percentDecoded, printable, shortened } from './text.ts';

// Spans and recordings
export { describeSpan, endTimeOf, extentOf, NO_ATTRIBUTES } from './span.ts';
export { RecordingBuilder } from './recording/builder.ts';
export { checkFilter, type CheckedFilter } from './recording/filter.ts';
export { NoticeTally } from './recording/notices.ts';
export { packRecording, unpackRecording, type PackedRecording } from './recording/pack.ts';
export { replicaSuffixes } from './recording/replicas.ts';

// Orders, by the numbers of their events
export { countLinearisations, DEFAULT_COUNT_BUDGET } from './order/count.ts';
export { FrontLine } from './order/front-line.ts';
export { randomOrder } from './order/linearise.ts';
export { Order } from './order/order.ts';
export { DEFAULT_SEED } from './replay.ts';
export { stepsOf } from './schedule/schedule.ts';
export { anchorOf, deadlineOf, effectId, eventOfStep, eventStep } from './schedule/steps.ts';
export { isEffect, stepWithId, type Step } from './schedule/steps.ts';

// Races, and why events are ordered
export { mayBeOperation } from './races/classify/classify.ts';
export { RaceFinder } from './races/find-races.ts';
export { RACE_TITLES } from './races/types.ts';
export { DEFAULT_LOOK_BACK } from './why/around.ts';
export { chainBetween, type Link } from './why/chain.ts';

// Models. Users get `check` from @repcl/models, which also watches Node's memory.
export { DEFAULT_MAX_TIME } from './check/budget.ts';
export { check, DEFAULT_SAMPLES } from './check/check.ts';
export { describeValue } from './check/describe-value.ts';
export { asModel } from './check/model.ts';
export { RunningCheck, type RunningCheckOptions } from './check/running-check.ts';

// The doctor, and exports
export { Doctor } from './doctor/diagnose.ts';
export { describeSkew } from './doctor/settings.ts';
export { EXPORT_FORMATS } from './export/export.ts';
