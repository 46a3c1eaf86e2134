import type { Span } from '@opentelemetry/api';
import { ATTRIBUTES, damageItem, LIST_SEPARATOR, type DamageKind } from '@repcl/clock';
import type { Recorder } from './recorder.ts';

/** In characters, for each list on a span: several hundred stamps of the usual size. */
export const MAX_LIST_LENGTH = 32_768;

const RECORD = Symbol.for('repcl.span-record.1');
type StampedSpan = Span & { [RECORD]?: SpanRecord };
type List = 'send' | 'receive' | 'mark';

/** The record of a span that a `RepClSpanProcessor` saw start. */
export const recordOf = (span: object | undefined): SpanRecord | undefined =>
  (span as StampedSpan | undefined)?.[RECORD];

/**
 * The lists on one span. Each change goes to the span at once, because an SDK without `onEnding`
 * gives no last chance to write.
 */
export class SpanRecord {
  readonly recorder: Recorder;
  readonly span: Span;
  ended = false;
  /** The sends under which the recorder files this span until it ends. */
  questions: string[] | undefined;
  #send = '';
  #receive = '';
  #mark = '';
  #damage: Map<DamageKind, number> | undefined;

  constructor(recorder: Recorder, span: StampedSpan) {
    this.recorder = recorder;
    this.span = span;
    span[RECORD] = this;
  }

  addSend(stamp: string): void {
    this.#send = this.#append('send', this.#send, stamp);
  }

  addReceive(item: string): void {
    this.#receive = this.#append('receive', this.#receive, item);
  }

  addMark(item: string): void {
    this.#mark = this.#append('mark', this.#mark, item);
  }

  addDamage(kind: DamageKind, count = 1): void {
    const damage = (this.#damage ??= new Map<DamageKind, number>());
    damage.set(kind, (damage.get(kind) ?? 0) + count);
    const items = Array.from(damage, (entry) => damageItem(...entry));
    this.span.setAttribute(ATTRIBUTES.damage, items.join(LIST_SEPARATOR));
  }

  #append(name: List, list: string, item: string): string {
    const longer = list ? list + LIST_SEPARATOR + item : item;
    if (longer.length > MAX_LIST_LENGTH) {
      this.addDamage('omitted');
      return list;
    }
    this.span.setAttribute(ATTRIBUTES[name], longer);
    return longer;
  }
}
