// What the bit reader and writer share.

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
export const CHAR_CODES = Uint8Array.from(ALPHABET, (character) => character.charCodeAt(0));

const TWO_TO_32 = 2 ** 32;

export const bitLength = (value: number): number =>
  value < TWO_TO_32 ? 32 - Math.clz32(value) : 64 - Math.clz32(value / TWO_TO_32);

/** The 64-bit words in a stamp. */
export const wordCount = (stamp: string): number => Math.floor((stamp.length * 6) / 64);

/** The characters that hold `bits`, once they are padded to whole 64-bit words. */
export const paddedLength = (bits: number): number => ((((bits + 63) & -64) + 5) / 6) | 0;
