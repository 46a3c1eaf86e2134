import { MAX_STAMP_LENGTH } from '../limits.ts';
import { malformed, StampError } from './error.ts';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const CHAR_CODES = Uint8Array.from(ALPHABET, (character) => character.charCodeAt(0));
const SEXTETS = Int8Array.from({ length: 128 }, (_, code) => CHAR_CODES.indexOf(code));

/** With up to five bits left over, a chunk still fits the integers that V8 keeps unboxed. */
const CHUNK_BITS = 24;
const CHUNK = 2 ** CHUNK_BITS;

export function bitLength(value: number): number {
  return value < 2 ** 32 ? 32 - Math.clz32(value) : 64 - Math.clz32(value / 2 ** 32);
}

/** The 64-bit words in a stamp. */
export const wordCount = (stamp: string): number => Math.floor((stamp.length * 6) / 64);

const lengthOfWords = (words: number) => Math.ceil((words * 64) / 6);

const tooLong = (length: number) =>
  new StampError('length', `it has ${length} characters, and the limit is ${MAX_STAMP_LENGTH}`);

/** Writes fields, most significant bit first, straight into base64url. */
export class BitWriter {
  #codes: number[] = [];
  #pending = 0;
  #pendingBits = 0;

  write(value: number, width: number): void {
    if (width > CHUNK_BITS) {
      const high = Math.floor(value / CHUNK);
      this.write(high, width - CHUNK_BITS);
      this.write(value - high * CHUNK, CHUNK_BITS);
      return;
    }
    const pending = (this.#pending << width) | value;
    let bits = this.#pendingBits + width;
    while (bits >= 6) this.#codes.push(CHAR_CODES[(pending >>> (bits -= 6)) & 63]!);
    this.#pending = pending & ((1 << bits) - 1);
    this.#pendingBits = bits;
  }

  /** Elias gamma code, for a value of at least 1: a zero for each of its bits but one, then it. */
  writeGamma(value: number): void {
    this.write(value, 2 * bitLength(value) - 1);
  }

  /** Pads with zeros to a whole word. */
  finish(): string {
    const bits = this.#codes.length * 6 + this.#pendingBits;
    const length = lengthOfWords(Math.ceil(bits / 64));
    if (length > MAX_STAMP_LENGTH) throw tooLong(length);
    this.write(0, length * 6 - bits);
    return String.fromCharCode(...this.#codes);
  }
}

export class BitReader {
  readonly #text: string;
  #next = 0;
  #pending = 0;
  #pendingBits = 0;

  constructor(text: string) {
    if (text.length === 0) throw malformed('it is empty');
    if (text.length > MAX_STAMP_LENGTH) throw tooLong(text.length);
    this.#text = text;
  }

  read(width: number): number {
    if (width > CHUNK_BITS) return this.read(width - CHUNK_BITS) * CHUNK + this.read(CHUNK_BITS);
    let pending = this.#pending;
    let bits = this.#pendingBits;
    for (; bits < width; bits += 6) pending = (pending << 6) | this.#nextSextet();
    this.#pendingBits = bits -= width;
    this.#pending = pending & ((1 << bits) - 1);
    return pending >>> bits;
  }

  readGamma(): number {
    let zeros = 0;
    while (this.read(1) === 0) {
      if (++zeros > 32) throw malformed('a number in it is too large');
    }
    return 2 ** zeros + this.read(zeros);
  }

  /** Throws unless all that remains is zeros, up to the end of the current word. */
  finish(): void {
    const bits = this.#next * 6 - this.#pendingBits;
    const length = lengthOfWords(Math.ceil(bits / 64));
    if (this.#text.length > length) {
      throw malformed(`it should end after ${length} characters, but has ${this.#text.length}`);
    }
    if (this.read(length * 6 - bits) !== 0) throw malformed('its padding is not zero');
  }

  #nextSextet(): number {
    const at = this.#next++;
    if (at >= this.#text.length) throw malformed(`it is cut off after character ${at}`);
    const code = this.#text.charCodeAt(at);
    const sextet = code < SEXTETS.length ? SEXTETS[code]! : -1;
    if (sextet < 0) throw malformed(`character ${at + 1} is not base64url`);
    return sextet;
  }
}
