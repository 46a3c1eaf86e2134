import { decode, ReplayClock } from 'repcl/clock';
import type { Loop } from './timing.ts';

const LIVE = 4;
const HOPS_PER_TURN = 100;
/** In microseconds: more than the default skew bound, so that the last turn's entries have sunk. */
const PAUSE = 20_000;

/**
 * One operation is a send or a receive. Four neighbours pass a stamp round for a while; then time
 * passes, and the four move along the fleet by one. So every clock takes part, and learns of others.
 */
export function fleetOf(size: number): Loop {
  let time = Date.now() * 1000;
  let first = 0;
  const clocks = Array.from({ length: size }, () => new ReplayClock({ now: () => time }));
  return (operations) => {
    let received = '';
    for (let done = 0; done < operations; done += 2 * HOPS_PER_TURN) {
      [first, time] = [first + 1, time + PAUSE];
      for (let hop = 0; hop < HOPS_PER_TURN; hop++) {
        const sent = clocks[(first + (hop % LIVE)) % size]!.stamp();
        received = clocks[(first + ((hop + 1) % LIVE)) % size]!.receiveStamp(sent);
      }
    }
    if (decode(received).entries.length !== LIVE) throw new Error(`Expected ${LIVE} entries`);
    return received;
  };
}
