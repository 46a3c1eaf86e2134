/** Ids below this are the paper's bitmap slots. */
export const SLOT_COUNT = 64;
export const MAX_INTERVAL = 3_600_000_000;
export const MAX_EPSILON = 2 ** 30;
export const MAX_COUNTER = 2 ** 32 - 1;
/** Larger counters are refused, so that no sender can push ours up to `MAX_COUNTER`. */
export const MAX_RECEIVED_COUNTER = 2 ** 31 - 1;
/** In characters: room for 3,000 entries of the widest kind. */
export const MAX_STAMP_LENGTH = 65_536;
