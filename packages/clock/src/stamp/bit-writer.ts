import { MAX_STAMP_LENGTH } from '../limits.ts';
import { bitLength, CHAR_CODES, paddedLength } from './bits.ts';
import { tooLong } from './error.ts';

/** The most that V8 keeps as an unboxed integer, and exactly five base64 characters. */
export const CHUNK_BITS = 30;
const CHUNK_LENGTH = 5;
const CHUNK = 2 ** CHUNK_BITS;

/** A saved position of the writer, from which a stamp with the same prefix can resume. */
export class Bookmark {
  length = 0;
  chunk = 0;
  free = CHUNK_BITS;
}

/** Writes fields, most significant bit first, straight into base64url. */
export class BitWriter {
  readonly #codes: number[] = [];
  /** How many of `#codes` belong to this stamp. */
  #length = 0;
  /** The chunk being filled, from the top, and how many of its bits are still free. */
  #chunk = 0;
  #free = CHUNK_BITS;

  save(bookmark: Bookmark): void {
    bookmark.length = this.#length;
    bookmark.chunk = this.#chunk;
    bookmark.free = this.#free;
  }

  resume(bookmark: Bookmark): void {
    this.#length = bookmark.length;
    this.#chunk = bookmark.chunk;
    this.#free = bookmark.free;
  }

  /** A field of up to 30 bits. */
  write(value: number, width: number): void {
    const free = (this.#free -= width);
    if (free > 0) this.#chunk |= value << free;
    else this.#overflow(value, 0 - free);
  }

  /** A field of up to 60 bits. */
  writeWide(value: number, width: number): void {
    if (width > CHUNK_BITS) this.write((value / CHUNK) | 0, width - CHUNK_BITS);
    this.write(value & (CHUNK - 1), width > CHUNK_BITS ? CHUNK_BITS : width);
  }

  /** Elias gamma code: a positive value of n bits is written as n - 1 zeros, then the value. */
  writeGamma(value: number): void {
    const width = bitLength(value);
    if (2 * width <= CHUNK_BITS) {
      this.write(value, 2 * width - 1);
    } else {
      this.writeWide(0, width - 1);
      this.writeWide(value, width);
    }
  }

  /** Pads with zeros to a whole word. The string is flat, and so quick to send, export or read. */
  finish(): string {
    const length = paddedLength(this.#length * 6 + CHUNK_BITS - this.#free);
    if (length > MAX_STAMP_LENGTH) throw tooLong(length);
    while (this.#length < length) this.#overflow(0, 0);
    const codes = this.#codes;
    // Far cheaper than setting the length.
    while (codes.length > length) codes.pop();
    return String.fromCharCode.apply(null, codes);
  }

  /** Completes the chunk with all but the last `spill` bits of `value`, which start the next. */
  #overflow(value: number, spill: number): void {
    const at = this.#length;
    const codes = this.#codes;
    const chunk = this.#chunk | (value >> spill);
    codes[at] = CHAR_CODES[(chunk >> 24) & 63]!;
    codes[at + 1] = CHAR_CODES[(chunk >> 18) & 63]!;
    codes[at + 2] = CHAR_CODES[(chunk >> 12) & 63]!;
    codes[at + 3] = CHAR_CODES[(chunk >> 6) & 63]!;
    codes[at + 4] = CHAR_CODES[chunk & 63]!;
    this.#length = at + CHUNK_LENGTH;
    this.#free = CHUNK_BITS - spill;
    this.#chunk = value << (CHUNK_BITS - spill);
  }
}
