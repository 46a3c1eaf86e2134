import type { EntryList } from '../entry-list.ts';
import { SLOT_COUNT } from '../limits.ts';
import { MutableTimestamp } from '../mutable-timestamp.ts';
import type { Timestamp } from '../timestamp.ts';
import { BitReader } from './bit-reader.ts';
import { bitLength } from './bits.ts';
import { malformed, StampError } from './error.ts';
import * as layout from './layout.ts';

const MAX_ID_WIDTH = 53;
const MAX_COUNTER_WIDTH = 32;
/** In characters: the fields up to mx take at most 153 bits. */
const MAX_HEAD_LENGTH = 26;

const bits = new BitReader();
const scratch = new MutableTimestamp();

/** Throws a `StampError` unless `stamp` is exactly what `encode` gives for some timestamp. */
export function decode(stamp: string): Timestamp {
  return readStamp(stamp, scratch).freeze();
}

/** Decodes into `timestamp`, which holds nothing of use if this throws. */
export function readStamp(stamp: string, timestamp: MutableTimestamp): MutableTimestamp {
  if (typeof stamp !== 'string') throw malformed('it is not a string');
  bits.start(stamp);
  readHead(timestamp);
  const { mx } = timestamp;

  const offsetWidth = bitLength(timestamp.epsilon);
  const hasRaisedFloor = bits.read(1) === 1;
  timestamp.floorEpoch = mx - (hasRaisedFloor ? bits.readWide(offsetWidth) : timestamp.epsilon);
  timestamp.floorCounter = hasRaisedFloor ? bits.readGamma() - 1 : 0;
  if (hasRaisedFloor !== layout.hasRaisedFloor(timestamp)) throw notShortest('floor');

  const idWidth = readIdWidth();
  readPeers(timestamp, idWidth, offsetWidth);

  timestamp.process = bits.readWide(idWidth);
  timestamp.epoch = mx - bits.readWide(offsetWidth);
  timestamp.counter = bits.readGamma();
  bits.finish();
  timestamp.validate();
  if (idWidth !== layout.idWidthOf(timestamp)) throw notShortest('ids');
  return timestamp;
}

/** Decodes only the interval, epsilon, mx and excess skew of the stamp that `text` begins with. */
export function peekStamp(text: string, timestamp: MutableTimestamp): void {
  bits.start(text.slice(0, MAX_HEAD_LENGTH));
  readHead(timestamp);
}

function readHead(timestamp: MutableTimestamp): void {
  const version = bits.read(layout.VERSION_BITS);
  if (version !== layout.STAMP_VERSION) throw otherVersion(version);
  const exponent = bits.read(layout.EXPONENT_BITS);
  const mantissa = bits.readGamma();
  if (layout.canRaise(exponent, mantissa)) throw notShortest('interval');
  const interval = (timestamp.interval = mantissa * layout.POWERS_OF_TEN[exponent]!);
  timestamp.epsilon = bits.readGamma();
  timestamp.mx = bits.readWide(Math.max(0, layout.epochWidth(interval)));
  timestamp.excessSkew = bits.read(1) === 1;
}

function readIdWidth(): number {
  if (bits.read(1) === 0) return layout.SLOT_BITS;
  const width = bits.read(layout.ID_WIDTH_BITS);
  if (width <= layout.SLOT_BITS) throw notShortest('ids');
  if (width > MAX_ID_WIDTH) throw malformed('its ids are too wide');
  return width;
}

function readPeers(timestamp: MutableTimestamp, idWidth: number, offsetWidth: number): void {
  const { peers } = timestamp;
  const count = bits.readGamma() - 1;
  peers.size = 0;
  if (count === 0) return;

  readIds(peers, count, idWidth);
  const counterWidth = bits.readGamma() - 1;
  if (counterWidth > MAX_COUNTER_WIDTH) throw malformed('its counters are too wide');
  const { epochs, counters } = peers;
  const { mx } = timestamp;
  let bitsUsed = 0;
  for (let i = 0; i < count; i++) {
    epochs[i] = mx - bits.readWide(offsetWidth);
    const field = bits.readWide(counterWidth);
    counters[i] = field + 1;
    bitsUsed |= field;
  }
  if (counterWidth !== bitLength(bitsUsed >>> 0)) throw notShortest('counters');
}

function readIds(peers: EntryList, count: number, idWidth: number): void {
  if (!layout.bitmapIsShorter(idWidth, count)) {
    while (peers.size < count) peers.push(bits.readWide(idWidth), 0, 0);
    return;
  }
  for (let slot = 0; slot < SLOT_COUNT; slot++) if (bits.read(1) === 1) peers.push(slot, 0, 0);
  if (peers.size !== count) throw malformed('its bitmap disagrees with its count of entries');
}

const otherVersion = (version: number) =>
  new StampError(
    'version',
    `it claims format version ${version}, and this release reads ${layout.STAMP_VERSION}`,
  );

const notShortest = (field: string) =>
  malformed(`it does not use the shortest form of its ${field}`);
