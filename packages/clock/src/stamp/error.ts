import { formatDuration } from '../duration.ts';
import { MAX_STAMP_LENGTH } from '../limits.ts';

/**
 * Why a stamp was refused. The first three concern the text; `ahead` and `interval` come from a
 * clock that could read the stamp but will not merge it.
 */
export type RefusalReason = 'malformed' | 'version' | 'length' | 'ahead' | 'interval';

export class StampError extends Error {
  override readonly name = 'StampError';
  readonly reason: RefusalReason;

  constructor(reason: RefusalReason, problem: string) {
    super(`Bad stamp: ${problem}`);
    this.reason = reason;
  }
}

export const malformed = (problem: string): StampError => new StampError('malformed', problem);

export const tooLong = (length: number): StampError =>
  new StampError('length', `it has ${length} characters, and the limit is ${MAX_STAMP_LENGTH}`);

export function otherInterval(theirs: number, ours: number): StampError {
  const problem = `its interval is ${formatDuration(theirs)}, and ours is ${formatDuration(ours)}`;
  return new StampError('interval', problem);
}

export function tooFarAhead(lead: number, maxAhead: number): StampError {
  const [by, limit] = [formatDuration(Math.ceil(lead)), formatDuration(maxAhead)];
  return new StampError('ahead', `it is ${by} ahead of us, and maxAhead is ${limit}`);
}
