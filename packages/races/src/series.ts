import type { Precedence } from '@repcl/replay';
import { firstWhere, groupBy } from '@repcl/util';
import type { Operation, Signature } from './operations.ts';

/** The part of a replay that lies between two events. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/**
 * Operations of one signature in one chain. An operation can take effect within a stretch unless it
 * ends before the stretch starts, or starts after it ends. The former are a prefix of the chain's
 * ends and the latter a suffix of its starts, so two binary searches count the rest.
 */
export class Series {
  readonly signature: Signature;
  readonly chain: number;
  readonly #order: Precedence;
  readonly #operations: readonly Operation[];
  readonly #ends: number[];
  #byTrace: Map<string, Series> | undefined;
  #byBatch: Map<string | undefined, Series> | undefined;

  /** `operations` are in order of their starts. */
  constructor(order: Precedence, operations: readonly Operation[]) {
    this.signature = operations[0]!.signature;
    this.chain = order.chainOf(operations[0]!.start);
    this.#order = order;
    this.#operations = operations;
    this.#ends = operations.map(({ end }) => end).sort((a, b) => a - b);
  }

  /** How many can take effect within the stretch, among those whose start is below `limit`. */
  count({ start, end }: Stretch, limit = Infinity): number {
    const [order, operations, ends] = [this.#order, this.#operations, this.#ends];
    const over = firstWhere(0, ends.length, (i) => !order.precedes(ends[i]!, start));
    const begun = firstWhere(over, operations.length, (i) => {
      const event = operations[i]!.start;
      return event >= limit || order.precedes(end, event);
    });
    return begun - over;
  }

  /** The operations that `count` counts. This one takes linear time. */
  list({ start, end }: Stretch, limit = Infinity): Operation[] {
    const order = this.#order;
    return this.#operations.filter(
      (other) =>
        other.start < limit &&
        !order.precedes(other.end, start) &&
        !order.precedes(end, other.start),
    );
  }

  ofTrace(traceId: string): Series | undefined {
    return (this.#byTrace ??= this.#split(({ span }) => span.traceId)).get(traceId);
  }

  ofBatch(batch: string): Series | undefined {
    return (this.#byBatch ??= this.#split((operation) => operation.batch)).get(batch);
  }

  #split<K>(keyOf: (operation: Operation) => K): Map<K, Series> {
    const series = new Map<K, Series>();
    for (const [key, operations] of groupBy(this.#operations, keyOf)) {
      const isWhole = operations.length === this.#operations.length;
      series.set(key, isWhole ? this : new Series(this.#order, operations));
    }
    return series;
  }
}
