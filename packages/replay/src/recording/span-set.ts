import { ATTRIBUTES } from '@repcl/clock';
import { NO_ATTRIBUTES, type Span } from '../span.ts';

const NOTHING = Object.freeze([]);

/** The distinct spans of a recording. An id alone is not enough: Zipkin shares one across a call. */
export class SpanSet {
  readonly spans: Span[] = [];
  /** For each span, a number for the clock object that stamped it, or -1. */
  readonly incarnations: number[] = [];
  readonly #keepsAttributes: boolean;
  readonly #latestWithId = new Map<string, number>();
  readonly #previousWithId: number[] = [];
  readonly #incarnationNumbers = new Map<string, number>();

  constructor(keepsAttributes: boolean) {
    this.#keepsAttributes = keepsAttributes;
  }

  add(span: Span): void {
    this.#previousWithId.push(this.#latestWithId.get(span.spanId) ?? -1);
    this.#latestWithId.set(span.spanId, this.spans.length);
    this.incarnations.push(this.#incarnationOf(span));
    this.spans.push(
      this.#keepsAttributes ? span : { ...span, attributes: NO_ATTRIBUTES, events: NOTHING },
    );
  }

  /** The index of a span with these ids that passes `test`, or -1. */
  find(traceId: string, spanId: string, test: (index: number) => boolean): number {
    let index = this.#latestWithId.get(spanId) ?? -1;
    while (index >= 0 && !(this.spans[index]!.traceId === traceId && test(index))) {
      index = this.#previousWithId[index]!;
    }
    return index;
  }

  #incarnationOf({ attributes }: Span): number {
    const token = attributes[ATTRIBUTES.incarnation];
    if (typeof token !== 'string') return -1;
    const numbers = this.#incarnationNumbers;
    if (!numbers.has(token)) numbers.set(token, numbers.size);
    return numbers.get(token)!;
  }
}
