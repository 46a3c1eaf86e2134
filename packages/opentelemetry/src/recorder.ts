import { TraceFlags, type SpanContext } from '@opentelemetry/api';
import { receiveItem, StampError, type DamageKind, type ReplayClock } from '@repcl/clock';
import { MAX_STAMPS_PER_HEADER, stampsIn } from './header.ts';
import { processClock } from './process-clock.ts';
import type { Receipt } from './receipt.ts';
import type { SpanRecord } from './span-record.ts';
import { warn } from './warn.ts';

export interface RepClOptions {
  /** Default: the process's clock, which the `REPCL_*` environment variables configure. */
  clock?: ReplayClock | undefined;
}

/** A request that a server will answer. `receipts` is set when its headers are extracted. */
export interface Exchange {
  receipts: readonly Receipt[] | undefined;
}

/** Bounds what spans that never end can hold on to. */
const MAX_OPEN_QUESTIONS = 16_384;

const RECORDERS = Symbol.for('repcl.recorders.1');
const globals = globalThis as { [RECORDERS]?: WeakMap<ReplayClock, Recorder> };

/** The one recorder of a clock, whichever copy of the package asks. */
export function recorderFor(clock: ReplayClock = processClock()): Recorder {
  const recorders = (globals[RECORDERS] ??= new WeakMap());
  let recorder = recorders.get(clock);
  if (!recorder) recorders.set(clock, (recorder = new Recorder(clock)));
  return recorder;
}

/** What the propagator, the span processor and the instrumentation of one clock share. */
export class Recorder {
  readonly incarnation = Buffer.from(crypto.getRandomValues(new Uint8Array(6))).toString(
    'base64url',
  );
  readonly receiptsByLink = new WeakMap<SpanContext, readonly Receipt[]>();
  /** By the carrier that holds the request's headers. */
  readonly exchanges = new WeakMap<object, Exchange>();
  /** The enabled instrumentations, of which only the first acts. */
  readonly instrumentations: object[] = [];
  readonly #clock: ReplayClock;
  /** The open span that made each send, which is where an answer to that send belongs. */
  readonly #askers = new Map<string, SpanRecord>();
  readonly #unreported = new Map<DamageKind, number>();
  #collisions = 0;
  #restarts = 0;

  constructor(clock: ReplayClock) {
    this.#clock = clock;
  }

  /** A local or send event. If the clock fails, that is damage, and there is no stamp. */
  stamp(record?: SpanRecord): string | undefined {
    try {
      return this.#clock.stamp();
    } catch (error) {
      this.#fail(error, record);
      return undefined;
    }
  }

  /** A receive event for each good stamp in a header. A refusal is damage to `record`, if given. */
  receive(header: unknown, record?: SpanRecord): Receipt[] {
    const receipts: Receipt[] = [];
    const stamps = stampsIn(header);
    if (stamps.length > MAX_STAMPS_PER_HEADER) {
      stamps.pop();
      const problem = `its header holds more than ${MAX_STAMPS_PER_HEADER} stamps`;
      this.#fail(new StampError('length', problem), record);
    }
    for (const sent of stamps) {
      try {
        const stamp = this.#clock.receiveStamp(sent);
        receipts.push({ recorder: this, stamp, sent, claimant: undefined });
      } catch (error) {
        this.#fail(error, record);
      }
    }
    return receipts;
  }

  /** Writes on a span those of the receipts that no span has yet. */
  claim(receipts: readonly Receipt[] | undefined, record: SpanRecord): void {
    if (!receipts) return;
    for (const receipt of receipts) {
      if (receipt.claimant || receipt.recorder !== this) continue;
      receipt.claimant = record;
      record.addReceive(receiveItem(receipt.stamp, receipt.sent));
    }
  }

  /** Returns the record if this clock's events can still be written on it. */
  writable(record: SpanRecord | undefined): SpanRecord | undefined {
    return record?.recorder === this && !record.ended ? record : undefined;
  }

  /** Remembers which span sent a stamp, until that span ends. */
  expectAnswer(sent: string, record: SpanRecord): void {
    if (this.instrumentations.length === 0) return;
    if (this.#askers.size >= MAX_OPEN_QUESTIONS) this.#forgetOldestAsker();
    this.#askers.set(sent, record);
    (record.questions ??= []).push(sent);
  }

  /** The receive of the response to a request that carried `sent`. */
  receiveAnswer(sent: string, header: unknown): void {
    const record = this.writable(this.#askers.get(sent));
    const receipts = this.receive(header, record);
    if (record) this.claim(receipts, record);
  }

  forgetQuestions(record: SpanRecord): void {
    if (!record.questions) return;
    for (const sent of record.questions) this.#askers.delete(sent);
    record.questions = undefined;
  }

  /** Moves onto a span the damage that had no span to go to. */
  reportDamage(record: SpanRecord): void {
    const { collisions, restarts } = this.#clock.incidents;
    if (collisions > this.#collisions) {
      this.#hold('collision', collisions - this.#collisions);
      this.#collisions = collisions;
      warn('drew a new process id', 'another process uses the old one');
    }
    if (restarts > this.#restarts) {
      this.#hold('restart', restarts - this.#restarts);
      this.#restarts = restarts;
      warn('restarted its clock', 'the time fell back by more than maxAhead');
    }
    if (this.#unreported.size === 0 || !isExported(record)) return;
    for (const [kind, count] of this.#unreported) record.addDamage(kind, count);
    this.#unreported.clear();
  }

  #fail(error: unknown, record: SpanRecord | undefined): void {
    const kind: DamageKind = isRefusal(error) ? `refused-${error.reason}` : 'omitted';
    if (record && isExported(record)) record.addDamage(kind);
    else this.#hold(kind, 1);
    warn(`lost an event (${kind})`, error);
  }

  #hold(kind: DamageKind, count: number): void {
    this.#unreported.set(kind, (this.#unreported.get(kind) ?? 0) + count);
  }

  #forgetOldestAsker(): void {
    const [oldest] = this.#askers.values();
    this.forgetQuestions(oldest!);
  }
}

/** A sampler can have a span recorded and yet not exported. */
const isExported = ({ span }: SpanRecord): boolean =>
  (span.spanContext().traceFlags & TraceFlags.SAMPLED) !== 0;

/** By name, since the clock may come from another copy of the package. */
const isRefusal = (error: unknown): error is StampError =>
  error instanceof Error && error.name === 'StampError';
