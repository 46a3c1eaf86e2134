import { EntryList } from './entry-list.ts';
import { MAX_COUNTER, MAX_EPSILON, MAX_INTERVAL } from './limits.ts';
import { malformed } from './stamp/error.ts';
import { isLater, type Entry, type Timestamp } from './timestamp.ts';

/** A timestamp that is overwritten in place: a clock's state, or the stamp last decoded. */
export class MutableTimestamp {
  process = 0;
  interval = 1;
  epsilon = 1;
  mx = 0;
  floorEpoch = 0;
  floorCounter = 0;
  /** With `counter`, the position of the own entry. */
  epoch = 0;
  counter = 0;
  excessSkew = false;
  /** Every entry but the own one. */
  peers = new EntryList();

  /** Copies a timestamp from outside, and throws unless a clock could have made it. */
  load(timestamp: Timestamp): this {
    if (!Array.isArray((timestamp as Partial<Timestamp> | null)?.entries)) {
      throw new TypeError('Expected a timestamp from a ReplayClock or from decode(stamp)');
    }
    this.process = timestamp.process;
    this.interval = timestamp.interval;
    this.epsilon = timestamp.epsilon;
    this.mx = timestamp.mx;
    this.floorEpoch = timestamp.floor.epoch;
    this.floorCounter = timestamp.floor.counter;
    this.excessSkew = timestamp.excessSkew;
    this.counter = this.peers.size = 0;
    for (const { process, epoch, counter } of timestamp.entries) {
      if (![process, epoch, counter].every(Number.isSafeInteger) || process < 0) {
        throw malformed('an entry must hold three whole numbers');
      }
      if (process === this.process && this.counter === 0) {
        [this.epoch, this.counter] = [epoch, counter];
      } else {
        this.peers.push(process, epoch, counter);
      }
    }
    const { interval, epsilon, mx, floorEpoch, floorCounter } = this;
    if (![interval, epsilon, mx, floorEpoch, floorCounter].every(Number.isSafeInteger)) {
      throw malformed('its interval, epsilon, mx and floor must be whole numbers');
    }
    return this.validate();
  }

  copy(other: MutableTimestamp): void {
    this.process = other.process;
    this.interval = other.interval;
    this.epsilon = other.epsilon;
    this.mx = other.mx;
    this.floorEpoch = other.floorEpoch;
    this.floorCounter = other.floorCounter;
    this.epoch = other.epoch;
    this.counter = other.counter;
    this.excessSkew = other.excessSkew;
    this.peers.copy(other.peers);
  }

  /** Throws unless the fields keep the clock rule's invariants. */
  validate(): this {
    const { peers, mx } = this;
    if (this.interval < 1 || this.interval > MAX_INTERVAL) throw outOfRange('interval');
    if (this.epsilon < 1 || this.epsilon > MAX_EPSILON) throw outOfRange('skew bound');
    if (mx * this.interval > Number.MAX_SAFE_INTEGER) throw outOfRange('time');
    if (this.floorEpoch < mx - this.epsilon || this.floorCounter < 0) throw outOfRange('floor');
    if (this.floorCounter > MAX_COUNTER) throw outOfRange('floor');
    if (this.counter === 0) throw malformed('it has no entry for its own process');

    this.#validatePosition(this.epoch, this.counter);
    let latest = this.epoch;
    for (let i = 0, lastId = -1; i < peers.size; i++) {
      const id = peers.ids[i]!;
      const epoch = peers.epochs[i]!;
      if (id === this.process || id <= lastId) {
        throw malformed('its process ids repeat or are out of order');
      }
      this.#validatePosition(epoch, peers.counters[i]!);
      if (epoch > latest) latest = epoch;
      lastId = id;
    }
    if (latest !== mx) throw malformed('mx is not the epoch of its latest entry');
    return this;
  }

  /** Also drops the peers that the floor now stands for. */
  raiseFloor(epoch: number, counter: number): void {
    if (!isLater(epoch, counter, this.floorEpoch, this.floorCounter)) return;
    this.floorEpoch = epoch;
    this.floorCounter = counter;
    this.peers.dropUpTo(epoch, counter);
  }

  freeze(): Timestamp {
    const { process, interval, epsilon, mx, excessSkew, peers } = this;
    const entries: Entry[] = [{ process, epoch: this.epoch, counter: this.counter }];
    const { ids, epochs, counters, size } = peers;
    for (let i = 0; i < size; i++) {
      entries.push({ process: ids[i]!, epoch: epochs[i]!, counter: counters[i]! });
    }
    entries.sort((a, b) => a.process - b.process).forEach(Object.freeze);
    return Object.freeze({
      process,
      interval,
      epsilon,
      mx,
      floor: Object.freeze({ epoch: this.floorEpoch, counter: this.floorCounter }),
      entries: Object.freeze(entries),
      excessSkew,
    });
  }

  #validatePosition(epoch: number, counter: number): void {
    if (epoch < 0) throw outOfRange('time');
    if (counter < 1 || counter > MAX_COUNTER) throw outOfRange('counter');
    if (!isLater(epoch, counter, this.floorEpoch, this.floorCounter)) {
      throw malformed('an entry lies at or below its floor');
    }
  }
}

const outOfRange = (field: string) => malformed(`its ${field} is out of range`);
