import { formatDuration } from './duration.ts';
import { EntryList } from './entry-list.ts';
import { MAX_COUNTER, MAX_RECEIVED_COUNTER } from './limits.ts';
import { MutableTimestamp } from './mutable-timestamp.ts';
import { randomId, resolveId, resolveSettings } from './settings.ts';
import type { ClockOptions, ClockSettings } from './settings.ts';
import { readStamp } from './stamp/decode.ts';
import { writeStamp } from './stamp/encode.ts';
import { malformed, StampError } from './stamp/error.ts';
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

/** One process's Replay Clock. Each call is one event; a call that throws changes nothing. */
export class ReplayClock {
  readonly settings: ClockSettings;
  readonly #incidents: ClockIncidents = { capCuts: 0, excessSkew: 0, collisions: 0, restarts: 0 };
  readonly #state = new MutableTimestamp();
  readonly #message = new MutableTimestamp();
  #sparePeers = new EntryList();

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
    return this.#tick(this.#message.load(message)).freeze();
  }

  /** A local or send event, as `encode(clock.local())` but faster. */
  stamp(): string {
    return writeStamp(this.#tick());
  }

  /** A receive event, as `encode(clock.receive(decode(stamp)))` but faster. */
  receiveStamp(stamp: string): string {
    return writeStamp(this.#tick(readStamp(stamp, this.#message)));
  }

  /** The one rule for local, send and receive events: see docs/algorithm.md. */
  #tick(message?: MutableTimestamp): MutableTimestamp {
    const { interval, epsilon, maxAhead } = this.settings;
    const state = this.#state;
    const now = this.#readTime();
    const epochNow = Math.floor(now / interval);
    if (message) this.#admit(message, now);
    if (state.mx * interval - now > maxAhead || state.counter === MAX_COUNTER) {
      this.#incidents.restarts++;
      this.#startAs(randomId());
    }

    state.mx = Math.max(state.mx, message?.mx ?? 0, epochNow);
    state.raiseFloor(state.mx - epsilon, 0);
    if (message) this.#merge(message);
    state.peers.dropUpTo(state.floorEpoch, state.floorCounter);
    this.#enforceCap();

    this.#advanceTo(state.floorEpoch, state.floorCounter);
    this.#advanceTo(epochNow, 0);
    state.counter++;

    // A floor that the cap raised may pass our time with every clock inside the bound.
    state.excessSkew = (state.floorCounter > 0 ? state.mx - epsilon : state.floorEpoch) > epochNow;
    if (state.excessSkew) this.#incidents.excessSkew++;
    return state;
  }

  #readTime(): number {
    const now = this.settings.now();
    if (typeof now === 'number' && now >= 0 && now <= Number.MAX_SAFE_INTEGER) return now;
    throw new RangeError(`now must return microseconds since 1970; got ${String(now)}`);
  }

  #admit(message: MutableTimestamp, now: number): void {
    const { interval, maxAhead } = this.settings;
    if (message.interval !== interval) {
      const [theirs, ours] = [message.interval, interval].map(formatDuration);
      throw new StampError('interval', `its interval is ${theirs!}, and ours is ${ours!}`);
    }
    const lead = message.mx * interval - now;
    if (lead > maxAhead) {
      const [theirs, ours] = [Math.ceil(lead), maxAhead].map(formatDuration);
      throw new StampError('ahead', `it is ${theirs!} ahead of us, and maxAhead is ${ours!}`);
    }
    let greatest = Math.max(message.counter, message.floorCounter);
    for (let i = 0; i < message.peers.size; i++) {
      greatest = Math.max(greatest, message.peers.counters[i]!);
    }
    if (greatest > MAX_RECEIVED_COUNTER) throw malformed('a counter is too large to count on from');
  }

  #merge(message: MutableTimestamp): void {
    const state = this.#state;
    const heard = message.peers;
    heard.insert(message.process, message.epoch, message.counter);
    state.raiseFloor(message.floorEpoch, message.floorCounter);
    if (this.#namesEventWeNeverHad(heard)) {
      // The sender's entry for the old id is later than our last event, so it keeps that in order.
      this.#incidents.collisions++;
      state.process = randomId();
    }
    const merged = this.#sparePeers;
    merged.mergeFrom(state.peers, heard, state.process);
    this.#sparePeers = state.peers;
    state.peers = merged;
  }

  #namesEventWeNeverHad(heard: EntryList): boolean {
    const state = this.#state;
    const ours = heard.indexOf(state.process);
    return (
      ours >= 0 &&
      heard.isLaterThan(ours, state.epoch, state.counter) &&
      heard.isLaterThan(ours, state.floorEpoch, state.floorCounter)
    );
  }

  /** Raising the floor over the oldest entries forces more order, but never loses any. */
  #enforceCap(): void {
    const state = this.#state;
    const { peers } = state;
    const room = this.settings.maxEntries - 1;
    if (peers.size <= room) return;
    const latestDropped = peers.indexOfLatest(room);
    state.raiseFloor(peers.epochs[latestDropped]!, peers.counters[latestDropped]!);
    peers.dropUpTo(state.floorEpoch, state.floorCounter);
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
    state.process = id;
    state.interval = this.settings.interval;
    state.epsilon = this.settings.epsilon;
    state.mx = state.epoch = state.counter = state.floorCounter = state.peers.size = 0;
    state.floorEpoch = -state.epsilon;
  }
}
