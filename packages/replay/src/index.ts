// Users get public.ts alone. The rest is shared only with the other workspace packages.
export * from './public.ts';
export { messageOf } from './errors.ts';
export { isoDate, stampsIn } from './explain-stamp.ts';
export { DEFAULT_COUNT_BUDGET } from './order/count.ts';
export { plural } from './plural.ts';
export { seededRandom, type Random } from './random.ts';
export { RecordingBuilder } from './recording/builder.ts';
export { DEFAULT_SEED } from './replay.ts';
export { NO_ATTRIBUTES } from './span.ts';
export { printable, shortened } from './text.ts';
export { checkFilter, type CheckedFilter } from './recording/filter.ts';
export { parseTime } from './recording/time.ts';
export { NoticeTally } from './recording/notices.ts';
export { firstWhere } from './arrays.ts';
export { RaceFinder } from './races/find-races.ts';
export { DEFAULT_LOOK_BACK } from './why/around.ts';
export { locate } from './why/locate.ts';
