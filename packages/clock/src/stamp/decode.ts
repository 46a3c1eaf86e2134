import type { EntryList } from '../entry-list.ts';
import { SLOT_COUNT } from '../limits.ts';
import { MutableTimestamp } from '../mutable-timestamp.ts';
import type { Timestamp } from '../timestamp.ts';
import { bitLength, BitReader } from './bits.ts';
import { malformed, StampError } from './error.ts';
import * as layout from './layout.ts';

const MAX_ID_WIDTH = 53;
const MAX_COUNTER_WIDTH = 32;

const scratch = new MutableTimestamp();

/** Throws a `StampError` unless `stamp` is exactly what `encode` gives for some timestamp. */
export function decode(stamp: string): Timestamp {
  return readStamp(stamp, scratch).freeze();
}

/** Decodes into `timestamp`, which holds nothing of use if this throws. */
export function readStamp(stamp: string, timestamp: MutableTimestamp): MutableTimestamp {
  if (typeof stamp !== 'string') throw malformed('it is not a string');
  const bits = new BitReader(stamp);

  const version = bits.read(layout.VERSION_BITS);
  if (version !== layout.STAMP_VERSION) {
    throw new StampError(
      'version',
      `it claims format version ${version}, and this release reads ${layout.STAMP_VERSION}`,
    );
  }
  const exponent = bits.read(layout.EXPONENT_BITS);
  const interval = (timestamp.interval = bits.readGamma() * layout.POWERS_OF_TEN[exponent]!);
  if (exponent !== layout.exponentOf(interval)) throw notShortest('interval');
  timestamp.epsilon = bits.readGamma();
  const mx = (timestamp.mx = bits.read(Math.max(0, layout.epochWidth(interval))));
  timestamp.excessSkew = bits.read(1) === 1;

  const offsetWidth = bitLength(timestamp.epsilon);
  const hasRaisedFloor = bits.read(1) === 1;
  timestamp.floorEpoch = mx - (hasRaisedFloor ? bits.read(offsetWidth) : timestamp.epsilon);
  timestamp.floorCounter = hasRaisedFloor ? bits.readGamma() - 1 : 0;
  if (hasRaisedFloor !== layout.hasRaisedFloor(timestamp)) throw notShortest('floor');

  const idWidth = readIdWidth(bits);
  readPeers(bits, timestamp, idWidth, offsetWidth);

  timestamp.process = bits.read(idWidth);
  timestamp.epoch = mx - bits.read(offsetWidth);
  timestamp.counter = bits.readGamma();
  bits.finish();
  timestamp.validate();
  if (idWidth !== layout.idWidthOf(timestamp)) throw notShortest('ids');
  return timestamp;
}

function readIdWidth(bits: BitReader): number {
  if (bits.read(1) === 0) return layout.SLOT_BITS;
  const width = bits.read(layout.ID_WIDTH_BITS);
  if (width <= layout.SLOT_BITS) throw notShortest('ids');
  if (width > MAX_ID_WIDTH) throw malformed('its ids are too wide');
  return width;
}

function readPeers(
  bits: BitReader,
  timestamp: MutableTimestamp,
  idWidth: number,
  offsetWidth: number,
): void {
  const { peers } = timestamp;
  const count = bits.readGamma() - 1;
  peers.size = 0;
  if (count === 0) return;

  readIds(bits, peers, count, idWidth);
  const counterWidth = bits.readGamma() - 1;
  if (counterWidth > MAX_COUNTER_WIDTH) throw malformed('its counters are too wide');
  for (let i = 0; i < count; i++) {
    peers.epochs[i] = timestamp.mx - bits.read(offsetWidth);
    peers.counters[i] = bits.read(counterWidth) + 1;
  }
  if (counterWidth !== layout.counterWidthOf(timestamp)) throw notShortest('counters');
}

function readIds(bits: BitReader, peers: EntryList, count: number, idWidth: number): void {
  if (!layout.bitmapIsShorter(idWidth, count)) {
    while (peers.size < count) peers.push(bits.read(idWidth), 0, 0);
    return;
  }
  for (let slot = 0; slot < SLOT_COUNT; slot++) if (bits.read(1) === 1) peers.push(slot, 0, 0);
  if (peers.size !== count) throw malformed('its bitmap disagrees with its count of entries');
}

const notShortest = (field: string) =>
  malformed(`it does not use the shortest form of its ${field}`);
