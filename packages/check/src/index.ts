// Users get public.ts alone. The rest is shared only with the other workspace packages.
export * from './public.ts';
export { DEFAULT_MAX_TIME } from './budget.ts';
export { check, DEFAULT_SAMPLES } from './check.ts';
export { describeValue } from './describe-value.ts';
export { asModel } from './model.ts';
export { RunningCheck, type RunningCheckOptions } from './running-check.ts';
