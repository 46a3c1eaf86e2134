import type { EntryList } from '../entry-list.ts';
import { MAX_STAMP_LENGTH, SLOT_COUNT } from '../limits.ts';
import { MutableTimestamp } from '../mutable-timestamp.ts';
import type { Timestamp } from '../timestamp.ts';
import { BitWriter, Bookmark, CHUNK_BITS } from './bit-writer.ts';
import { bitLength } from './bits.ts';
import { readStamp } from './decode.ts';
import * as layout from './layout.ts';

const START = new Bookmark();

/**
 * Encodes one changing timestamp many times. The fields that change least come first in a stamp,
 * so each encoding reuses the unchanged prefix of the one before.
 */
export class StampWriter {
  readonly #timestamp: MutableTimestamp;
  readonly #bits = new BitWriter();
  /** The timestamp as it was when its head was last written. */
  readonly #head = new MutableTimestamp();
  readonly #beforeTime = new Bookmark();
  readonly #beforePositions = new Bookmark();
  readonly #beforeCounter = new Bookmark();
  #idWidth = 0;
  #offsetWidth = 0;
  #epochWidth = 0;
  #hasChanged = true;
  #unwritten: LazyStamp | undefined;

  constructor(timestamp: MutableTimestamp) {
    this.#timestamp = timestamp;
    this.#writeSettings();
    this.#writeHead();
  }

  /** To be called before anything in the timestamp changes, other than its own counter. */
  beforeChange(): void {
    if (this.#unwritten) this.write();
    this.#hasChanged = true;
  }

  write(): string {
    const { counter } = this.#timestamp;
    if (this.#hasChanged) this.#writeUpToCounter();
    this.#bits.resume(this.#beforeCounter);
    this.#bits.writeGamma(counter);
    const stamp = this.#bits.finish();
    this.#unwritten?.setTemplate(stamp, counter);
    this.#unwritten = undefined;
    return stamp;
  }

  /** `write`, for a stamp that may never be wanted. */
  writeLazily(): LazyStamp | string {
    if (this.#hasChanged) this.#writeUpToCounter();
    // A stamp that may prove too long has to fail now, and not in some later event.
    if (this.#unwritten || this.#beforeCounter.length > MAX_STAMP_LENGTH / 2) return this.write();
    return (this.#unwritten = new LazyStamp(this, this.#timestamp.counter));
  }

  #writeUpToCounter(): void {
    if (!haveSameHead(this.#timestamp, this.#head)) this.#writeHead();
    this.#writePositions();
    this.#hasChanged = false;
  }

  /** From the version to epsilon, none of which a clock ever changes. */
  #writeSettings(): void {
    const { interval, epsilon } = this.#timestamp;
    const bits = this.#bits;
    const exponent = layout.exponentOf(interval);
    this.#offsetWidth = bitLength(epsilon);
    this.#epochWidth = layout.epochWidth(interval);

    bits.resume(START);
    bits.write(layout.STAMP_VERSION, layout.VERSION_BITS);
    bits.write(exponent, layout.EXPONENT_BITS);
    bits.writeGamma(interval / layout.POWERS_OF_TEN[exponent]!);
    bits.writeGamma(epsilon);
    bits.save(this.#beforeTime);
  }

  /** From mx to the peers' ids. */
  #writeHead(): void {
    const timestamp = this.#timestamp;
    const { interval, epsilon, mx, peers } = timestamp;
    if (interval !== this.#head.interval || epsilon !== this.#head.epsilon) this.#writeSettings();
    const bits = this.#bits;
    const hasRaisedFloor = layout.hasRaisedFloor(timestamp);
    const offsetWidth = this.#offsetWidth;
    const idWidth = (this.#idWidth = layout.idWidthOf(timestamp));

    bits.resume(this.#beforeTime);
    bits.writeWide(mx, this.#epochWidth);
    bits.write(Number(timestamp.excessSkew), 1);

    bits.write(Number(hasRaisedFloor), 1);
    if (hasRaisedFloor) {
      bits.writeWide(mx - timestamp.floorEpoch, offsetWidth);
      bits.writeGamma(timestamp.floorCounter + 1);
    }

    bits.write(Number(idWidth > layout.SLOT_BITS), 1);
    if (idWidth > layout.SLOT_BITS) bits.write(idWidth, layout.ID_WIDTH_BITS);

    bits.writeGamma(peers.size + 1);
    writeIds(bits, peers, idWidth);
    bits.save(this.#beforePositions);
    this.#head.copy(timestamp);
  }

  /** From the peers' positions to the own offset. */
  #writePositions(): void {
    const timestamp = this.#timestamp;
    const { mx, peers } = timestamp;
    const bits = this.#bits;
    const offsetWidth = this.#offsetWidth;
    const counterWidth = layout.counterWidthOf(timestamp);

    bits.resume(this.#beforePositions);
    if (peers.size > 0) bits.writeGamma(counterWidth + 1);
    for (let i = 0; i < peers.size; i++) {
      const offset = mx - peers.epochs[i]!;
      const count = peers.counters[i]! - 1;
      if (offsetWidth + counterWidth <= CHUNK_BITS) {
        bits.write((offset << counterWidth) | count, offsetWidth + counterWidth);
      } else {
        bits.writeWide(offset, offsetWidth);
        bits.writeWide(count, counterWidth);
      }
    }
    bits.writeWide(timestamp.process, this.#idWidth);
    bits.writeWide(mx - timestamp.epoch, offsetWidth);
    bits.save(this.#beforeCounter);
  }
}

/** A stamp encoded on demand, from the writer's next stamp, which differs only in its counter. */
export class LazyStamp {
  readonly #writer: StampWriter;
  readonly #counter: number;
  #template = '';
  #isExact = false;

  constructor(writer: StampWriter, counter: number) {
    this.#writer = writer;
    this.#counter = counter;
  }

  setTemplate(stamp: string, counter: number): void {
    this.#template = stamp;
    this.#isExact = counter === this.#counter;
  }

  toString(): string {
    if (this.#template === '') this.#writer.write();
    if (this.#isExact) return this.#template;
    scratchWriter.beforeChange();
    readStamp(this.#template, scratch).counter = this.#counter;
    return scratchWriter.write();
  }
}

function haveSameHead(a: MutableTimestamp, b: MutableTimestamp): boolean {
  return (
    a.mx === b.mx &&
    a.interval === b.interval &&
    a.epsilon === b.epsilon &&
    a.excessSkew === b.excessSkew &&
    a.floorEpoch === b.floorEpoch &&
    a.floorCounter === b.floorCounter &&
    a.process === b.process &&
    a.peers.hasIdsOf(b.peers)
  );
}

function writeIds(bits: BitWriter, { ids, size }: EntryList, idWidth: number): void {
  if (!layout.bitmapIsShorter(idWidth, size)) {
    for (let i = 0; i < size; i++) bits.writeWide(ids[i]!, idWidth);
    return;
  }
  for (let slot = 0, i = 0; slot < SLOT_COUNT; slot++) {
    const present = Number(i < size && ids[i] === slot);
    bits.write(present, 1);
    i += present;
  }
}

const scratch = new MutableTimestamp();
const scratchWriter = new StampWriter(scratch);

/** The one stamp that stands for `timestamp`: 64-bit words in unpadded base64url. */
export function encode(timestamp: Timestamp): string {
  scratchWriter.beforeChange();
  scratch.load(timestamp);
  return scratchWriter.write();
}
