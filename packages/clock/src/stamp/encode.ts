import { MutableTimestamp } from '../mutable-timestamp.ts';
import type { Timestamp } from '../timestamp.ts';
import { StampWriter } from './stamp-writer.ts';

const scratch = new MutableTimestamp();
const writer = new StampWriter(scratch);

/** The one stamp that stands for `timestamp`: 64-bit words in unpadded base64url. */
export function encode(timestamp: Timestamp): string {
  writer.beforeChange();
  scratch.load(timestamp);
  return writer.write();
}
