import { receiveItem, StampError, type ReplayClock } from '@repcl/clock';
import { isLoneStamp, MAX_STAMPS_PER_HEADER, maxHeaderLengthFor, stampsIn } from './header.ts';
import { Health } from './health/health.ts';
import { hiddenField } from './hidden-field.ts';
import { processClock } from './process-clock.ts';
import { Questions } from './questions.ts';
import type { Receipt } from './receipt.ts';
import type { SpanRecord } from './span-record.ts';

export interface RepClOptions {
  /** Default: the process's clock, which the `REPCL_*` environment variables configure. */
  clock?: ReplayClock | undefined;
}

/** A request that a server will answer. `receipts` is set when its headers are extracted. */
export interface Exchange {
  receipts: readonly Receipt[] | undefined;
}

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
  /** By the remote span context that was extracted with them. */
  readonly receiptsByLink = hiddenField<readonly Receipt[]>();
  /** By the carrier that holds the request's headers. */
  readonly exchanges = hiddenField<Exchange>();
  /** The enabled instrumentations, of which only the first acts. */
  readonly instrumentations: object[] = [];
  readonly questions = new Questions();
  readonly health: Health;
  readonly #clock: ReplayClock;
  readonly #maxHeaderLength: number;

  constructor(clock: ReplayClock) {
    this.health = new Health(clock);
    this.#clock = clock;
    this.#maxHeaderLength = maxHeaderLengthFor(clock.settings);
  }

  /** A local or send event. If the clock fails, that is damage, and there is no stamp. */
  stamp(record?: SpanRecord): string | undefined {
    try {
      const stamp = this.#clock.stamp();
      this.health.afterEvent(stamp);
      return stamp;
    } catch (error) {
      this.health.lostEvent(error, record);
      return undefined;
    }
  }

  /** A receive event for each good stamp in a header. A refusal is damage to `record`, if given. */
  receive(header: unknown, record?: SpanRecord): Receipt[] {
    if (isLoneStamp(header)) {
      const receipt = this.#receiveOne(header, record);
      return receipt ? [receipt] : [];
    }
    return this.#stampsIn(header, record).flatMap((sent) => this.#receiveOne(sent, record) ?? []);
  }

  /** Writes on a span those of the receipts that no span has yet. */
  claim(receipts: readonly Receipt[] | undefined, record: SpanRecord): void {
    if (!receipts) return;
    // A service that only answers has no inject at which to notice a meter provider.
    this.health.metrics.followProvider();
    for (const receipt of receipts) {
      if (receipt.claimant || receipt.recorder !== this) continue;
      receipt.claimant = record;
      record.addReceive(receiveItem(receipt.stamp.toString(), receipt.sent));
    }
  }

  /** Returns the record if this clock's events can still be written on it. */
  writable(record: SpanRecord | undefined): SpanRecord | undefined {
    return record?.recorder === this && !record.ended ? record : undefined;
  }

  /** Remembers which span sent a stamp, until that span ends. */
  expectAnswer(sent: string, record: SpanRecord): void {
    if (this.instrumentations.length > 0) this.questions.add(sent, record);
  }

  /** The receive of the response to a request that carried `sent`. */
  receiveAnswer(sent: string, header: unknown): void {
    const record = this.writable(this.questions.askerOf(sent));
    const receipts = this.receive(header, record);
    if (record) this.claim(receipts, record);
  }

  #stampsIn(header: unknown, record: SpanRecord | undefined): string[] {
    try {
      const stamps = stampsIn(header, this.#maxHeaderLength);
      if (stamps.length <= MAX_STAMPS_PER_HEADER) return stamps;
      const problem = `its header holds more than ${MAX_STAMPS_PER_HEADER} stamps`;
      this.health.lostEvent(new StampError('length', problem), record);
      return stamps.slice(0, MAX_STAMPS_PER_HEADER);
    } catch (error) {
      this.health.lostEvent(error, record);
      return [];
    }
  }

  #receiveOne(sent: string, record: SpanRecord | undefined): Receipt | undefined {
    try {
      const stamp = this.#clock.receiveLazily(sent);
      this.health.afterEvent(stamp);
      return { recorder: this, stamp, sent, claimant: undefined };
    } catch (error) {
      this.health.lostEvent(error, record);
      return undefined;
    }
  }
}
