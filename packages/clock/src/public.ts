export { ReplayClock, type ClockIncidents } from './clock.ts';
export { compare, waitsFor, type Ordering } from './compare.ts';
export type { ClockOptions, ClockSettings } from './settings.ts';
export { decode } from './stamp/decode.ts';
export { encode } from './stamp/encode.ts';
export { StampError, type RefusalReason } from './stamp/error.ts';
export type { Entry, Position, Timestamp } from './timestamp.ts';
