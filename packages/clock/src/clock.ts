import { EntryList } from './entry-list.ts';
import { MAX_COUNTER, MAX_RECEIVED_COUNTER } from './limits.ts';
import { MutableTimestamp } from './mutable-timestamp.ts';
import { randomId, resolveId, resolveSettings } from './settings.ts';
import type { ClockOptions, ClockSettings } from './settings.ts';
import { readStamp } from './stamp/decode.ts';
import { StampWriter, type LazyStamp } from './stamp/encode.ts';
import { malformed, otherInterval, tooFarAhead } from './stamp/error.ts';
import { isLater, type Timestamp } from './timestamp.ts';

/** How often a clock has met each thing that weakens the order it records. */
export interface ClockIncidents {
  /** Receives that left more than `maxEntries` entries. */
  capCuts: number;
  /** Events that knew of a time further ahead than the skew bound allows. */
  excessSkew: number;
  /** Times that another process turned out to use our id, so that we drew a new one. */
  collisions: number;
  /** Times that our own time fell more than `maxAhead` behind, so that we started afresh. */
  restarts: number;
}

// Scratch space shared by all clocks. Nothing in it outlives one call.
const incoming = new MutableTimestamp();
const newcomers = new EntryList();

/** One process's Replay Clock. Each call is one event; a call that throws changes nothing. */
export class ReplayClock {
  readonly settings: ClockSettings;
  readonly #incidents: ClockIncidents = { capCuts: 0, excessSkew: 0, collisions: 0, restarts: 0 };
  readonly #state = new MutableTimestamp();
  readonly #writer = new StampWriter(this.#state);
  /** The epoch in which the last event happened, by our own time. */
  #lastEpoch = -1;

  constructor(options: ClockOptions = {}) {
    this.settings = resolveSettings(options);
    this.#startAs(resolveId(options.id));
  }

  /** The process id, which changes after a collision or a restart. */
  get id(): number {
    return this.#state.process;
  }

  get incidents(): Readonly<ClockIncidents> {
    return this.#incidents;
  }

  local(): Timestamp {
    return this.#tick().freeze();
  }

  /** Returns the timestamp to put on the message. */
  send(): Timestamp {
    return this.local();
  }

  /** Throws a `StampError` if the message has another interval or is past `maxAhead`. */
  receive(message: Timestamp): Timestamp {
    return this.#tick(incoming.load(message)).freeze();
  }

  /** A local or send event, as `encode(clock.local())` but faster. */
  stamp(): string {
    this.#tick();
    return this.#writer.write();
  }

  /** A receive event, as `encode(clock.receive(decode(stamp)))` but faster. */
  receiveStamp(stamp: string): string {
    this.#tick(readStamp(stamp, incoming));
    return this.#writer.write();
  }

  /** @internal Like `receiveStamp`, but encodes only on demand: unsampled spans never ask. */
  receiveLazily(stamp: string): LazyStamp | string {
    this.#tick(readStamp(stamp, incoming));
    return this.#writer.writeLazily();
  }

  /** The one rule for local, send and receive events: see docs/algorithm.md. */
  #tick(message?: MutableTimestamp): MutableTimestamp {
    const { interval, maxAhead } = this.settings;
    const state = this.#state;
    const now = this.#readTime();
    const epochNow = Math.floor(now / interval);
    if (message) this.#admit(message, now);
    if (state.mx * interval - now > maxAhead || state.counter === MAX_COUNTER) {
      this.#incidents.restarts++;
      this.#startAs(randomId());
    }
    // Without a message or a new epoch, only the counter changes.
    if (message || epochNow !== this.#lastEpoch) this.#catchUp(epochNow, message);
    state.counter++;
    if (state.excessSkew) this.#incidents.excessSkew++;
    return state;
  }

  #catchUp(epochNow: number, message: MutableTimestamp | undefined): void {
    const { epsilon } = this.settings;
    const state = this.#state;
    this.#lastEpoch = epochNow;
    this.#writer.beforeChange();

    if (epochNow > state.mx) state.mx = epochNow;
    if (message && message.mx > state.mx) state.mx = message.mx;
    state.raiseFloor(state.mx - epsilon, 0);
    if (message) {
      state.raiseFloor(message.floorEpoch, message.floorCounter);
      this.#merge(message);
    }
    this.#enforceCap();

    this.#advanceTo(state.floorEpoch, state.floorCounter);
    this.#advanceTo(epochNow, 0);

    // A floor raised by the cap can pass our time without excess skew, so then judge by `mx`.
    state.excessSkew = (state.floorCounter > 0 ? state.mx - epsilon : state.floorEpoch) > epochNow;
  }

  #readTime(): number {
    const now = this.settings.now();
    if (typeof now === 'number' && now >= 0 && now <= Number.MAX_SAFE_INTEGER) return now;
    throw new RangeError(`now must return microseconds since 1970; got ${String(now)}`);
  }

  #admit(message: MutableTimestamp, now: number): void {
    const { interval, maxAhead } = this.settings;
    if (message.interval !== interval) throw otherInterval(message.interval, interval);
    const lead = message.mx * interval - now;
    if (lead > maxAhead) throw tooFarAhead(lead, maxAhead);
    const { counters, size } = message.peers;
    let bitsUsed = message.counter | message.floorCounter;
    for (let i = 0; i < size; i++) bitsUsed |= counters[i]!;
    if (bitsUsed >>> 0 > MAX_RECEIVED_COUNTER) {
      throw malformed('a counter is too large to count on from');
    }
  }

  #merge(message: MutableTimestamp): void {
    const { ids, epochs, counters, size } = message.peers;
    newcomers.size = 0;
    for (let i = 0, at = 0; i < size; i++)
      at = this.#mergeEntry(ids[i]!, epochs[i]!, counters[i]!, at);
    this.#mergeEntry(message.process, message.epoch, message.counter, 0);
    if (newcomers.size > 0) this.#state.peers.insertAll(newcomers);
  }

  /** Merges one entry. Returns the index from which to look for the next, as ids ascend. */
  #mergeEntry(id: number, epoch: number, counter: number, from: number): number {
    const state = this.#state;
    const { peers } = state;
    if (!isLater(epoch, counter, state.floorEpoch, state.floorCounter)) return from;
    if (id === state.process) {
      if (!isLater(epoch, counter, state.epoch, state.counter)) return from;
      // Someone else has our id. Kept as a peer's, this entry puts our old events before new ones.
      this.#incidents.collisions++;
      state.process = randomId();
    }
    const at = peers.seek(id, from);
    if (at < peers.size && peers.ids[at] === id) peers.raise(at, epoch, counter);
    else newcomers.insert(id, epoch, counter);
    return at;
  }

  /** Raising the floor over the oldest entries forces more order, but never loses any. */
  #enforceCap(): void {
    const state = this.#state;
    const { peers } = state;
    const room = this.settings.maxEntries - 1;
    if (peers.size <= room) return;
    const latestDropped = peers.indexOfLatest(room);
    state.raiseFloor(peers.epochs[latestDropped]!, peers.counters[latestDropped]!);
    this.#incidents.capCuts++;
  }

  #advanceTo(epoch: number, counter: number): void {
    const state = this.#state;
    if (!isLater(epoch, counter, state.epoch, state.counter)) return;
    state.epoch = epoch;
    state.counter = counter;
  }

  #startAs(id: number): void {
    const state = this.#state;
    this.#writer.beforeChange();
    state.process = id;
    state.interval = this.settings.interval;
    state.epsilon = this.settings.epsilon;
    state.mx = state.epoch = state.counter = state.floorCounter = state.peers.size = 0;
    state.floorEpoch = -state.epsilon;
    this.#lastEpoch = -1;
  }
}
