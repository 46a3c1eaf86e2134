import type { EntryList } from '../entry-list.ts';
import { SLOT_COUNT } from '../limits.ts';
import { MutableTimestamp } from '../mutable-timestamp.ts';
import type { Timestamp } from '../timestamp.ts';
import { bitLength, BitWriter } from './bits.ts';
import * as layout from './layout.ts';

const scratch = new MutableTimestamp();

/** The one stamp that stands for `timestamp`: 64-bit words in unpadded base64url. */
export function encode(timestamp: Timestamp): string {
  return writeStamp(scratch.load(timestamp));
}

export function writeStamp(timestamp: MutableTimestamp): string {
  const { interval, mx, peers } = timestamp;
  const exponent = layout.exponentOf(interval);
  const offsetWidth = bitLength(timestamp.epsilon);
  const idWidth = layout.idWidthOf(timestamp);
  const hasRaisedFloor = layout.hasRaisedFloor(timestamp);
  const bits = new BitWriter();

  bits.write(layout.STAMP_VERSION, layout.VERSION_BITS);
  bits.write(exponent, layout.EXPONENT_BITS);
  bits.writeGamma(interval / layout.POWERS_OF_TEN[exponent]!);
  bits.writeGamma(timestamp.epsilon);
  bits.write(mx, layout.epochWidth(interval));
  bits.write(Number(timestamp.excessSkew), 1);

  bits.write(Number(hasRaisedFloor), 1);
  if (hasRaisedFloor) {
    bits.write(mx - timestamp.floorEpoch, offsetWidth);
    bits.writeGamma(timestamp.floorCounter + 1);
  }

  bits.write(Number(idWidth > layout.SLOT_BITS), 1);
  if (idWidth > layout.SLOT_BITS) bits.write(idWidth, layout.ID_WIDTH_BITS);

  bits.writeGamma(peers.size + 1);
  if (peers.size > 0) {
    writeIds(bits, peers, idWidth);
    const counterWidth = layout.counterWidthOf(timestamp);
    bits.writeGamma(counterWidth + 1);
    for (let i = 0; i < peers.size; i++) {
      bits.write(mx - peers.epochs[i]!, offsetWidth);
      bits.write(peers.counters[i]! - 1, counterWidth);
    }
  }

  bits.write(timestamp.process, idWidth);
  bits.write(mx - timestamp.epoch, offsetWidth);
  bits.writeGamma(timestamp.counter);
  return bits.finish();
}

function writeIds(bits: BitWriter, { ids, size }: EntryList, idWidth: number): void {
  if (!layout.bitmapIsShorter(idWidth, size)) {
    for (let i = 0; i < size; i++) bits.write(ids[i]!, idWidth);
    return;
  }
  for (let slot = 0, i = 0; slot < SLOT_COUNT; slot++) {
    const present = Number(i < size && ids[i] === slot);
    bits.write(present, 1);
    i += present;
  }
}
