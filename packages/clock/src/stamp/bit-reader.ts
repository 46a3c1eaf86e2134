import { MAX_STAMP_LENGTH } from '../limits.ts';
import { CHAR_CODES, paddedLength } from './bits.ts';
import { malformed, tooLong, type StampError } from './error.ts';

/** A field this wide lies within four bytes, wherever it starts. */
const NARROW_BITS = 24;
const NARROW = 2 ** NARROW_BITS;
/** By character code: six bits, or -1 outside the alphabet. */
const SEXTETS = Int8Array.from({ length: 256 }, (_, code) => CHAR_CODES.indexOf(code));
const ZERO = CHAR_CODES[0]!;

// Shared by all readers, since V8 makes the best code for arrays that are constants.
const encoder = new TextEncoder();
const codes = new Uint8Array(MAX_STAMP_LENGTH + 4);
const bytes = new DataView(new ArrayBuffer(MAX_STAMP_LENGTH));

/** Reads fields from base64url, most significant bit first, one stamp at a time. */
export class BitReader {
  #length = 0;
  #position = 0;
  /** The bits before the text ends, or has a character outside the alphabet. */
  #end = 0;

  start(text: string): void {
    if (text.length === 0) throw malformed('it is empty');
    if (text.length > MAX_STAMP_LENGTH) throw tooLong(text.length);
    this.#length = text.length;
    this.#position = 0;
    this.#end = unpack(text) * 6;
  }

  /** A field of up to 24 bits. */
  read(width: number): number {
    const position = this.#position;
    if ((this.#position = position + width) > this.#end) throw this.#endedEarly();
    return (bitsFrom(position) >>> 8) >> (NARROW_BITS - width);
  }

  /** A field of up to 53 bits. */
  readWide(width: number): number {
    if (width <= NARROW_BITS) return this.read(width);
    const rest = width - NARROW_BITS;
    // V8 would not inline a plain recursion.
    const high = rest <= NARROW_BITS ? this.read(rest) : this.readWide(rest);
    return high * NARROW + this.read(NARROW_BITS);
  }

  readGamma(): number {
    const width = 2 * Math.clz32(bitsFrom(this.#position)) + 1;
    return width <= NARROW_BITS ? this.read(width) : this.#readLongGamma();
  }

  /** Throws unless all that remains is zeros, up to the end of the current word. */
  finish(): void {
    const length = paddedLength(this.#position);
    if (this.#length > length) {
      throw malformed(`it should end after ${length} characters, but has ${this.#length}`);
    }
    let padding = 0;
    for (let left = length * 6 - this.#position; left > 0; left -= NARROW_BITS) {
      padding |= this.read(left < NARROW_BITS ? left : NARROW_BITS);
    }
    if (padding !== 0) throw malformed('its padding is not zero');
  }

  #readLongGamma(): number {
    let zeros = 0;
    while (this.read(1) === 0) {
      if (++zeros > 32) throw malformed('a number in it is too large');
    }
    return 2 ** zeros + this.readWide(zeros);
  }

  #endedEarly(): StampError {
    const good = this.#end / 6;
    return good < this.#length
      ? malformed(`character ${good + 1} is not base64url`)
      : malformed(`it is cut off after character ${good}`);
  }
}

/** An integer whose top 25 bits, at least, are those at `position`. */
const bitsFrom = (position: number): number => bytes.getInt32(position >> 3) << (position & 7);

/** Fills `bytes` from the text up to its first bad character, and returns how many were good. */
function unpack(text: string): number {
  // One native copy beats `charCodeAt`, which checks how the string is stored at every call.
  encoder.encodeInto(text, codes);
  if (unpackCodes(text.length)) return text.length;
  const good = codes.findIndex((code) => SEXTETS[code]! < 0);
  unpackCodes(good);
  return good;
}

/** Gives up, with false, at a character outside the alphabet. */
function unpackCodes(length: number): boolean {
  codes[length] = codes[length + 1] = codes[length + 2] = ZERO;
  for (let i = 0, at = 0; i < length; i += 4, at += 3) {
    const threeBytes =
      (SEXTETS[codes[i]!]! << 18) |
      (SEXTETS[codes[i + 1]!]! << 12) |
      (SEXTETS[codes[i + 2]!]! << 6) |
      SEXTETS[codes[i + 3]!]!;
    if (threeBytes < 0) return false;
    bytes.setInt32(at, threeBytes << 8);
  }
  return true;
}
