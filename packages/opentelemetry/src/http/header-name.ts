import { HEADER } from '@repcl/clock';

/** Whether a header's name, as a string or as bytes and in any case, is ours. */
export function isStampHeader(name: unknown): boolean {
  if (typeof name !== 'string' && !Buffer.isBuffer(name)) return false;
  return name.length === HEADER.length && name.toString().toLowerCase() === HEADER;
}
