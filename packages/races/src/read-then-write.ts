import type { Precedence } from '@repcl/replay';
import { firstWhere, groupBy } from '@repcl/util';
import type { Operation } from './operations.ts';
import type { Stretch } from './series.ts';

/** From the start of a read to the end of a write that the same request made after it. */
export interface ReadThenWrite extends Stretch {
  readonly read: Operation;
  readonly write: Operation;
}

/**
 * Pairs each of `writes` with its request's latest reads: those before it that no other read
 * before it follows. Of several in one process, the first to start stands for them all.
 */
export function readThenWrites(
  order: Precedence,
  reads: readonly Operation[],
  writes: readonly Operation[],
): ReadThenWrite[] {
  const pairs: ReadThenWrite[] = [];
  const readsByTrace = groupBy(reads, ({ span }) => span.traceId);
  for (const [traceId, ownWrites] of groupBy(writes, ({ span }) => span.traceId)) {
    const byChain = groupBy(readsByTrace.get(traceId) ?? [], ({ start }) => order.chainOf(start));
    const chains = [...byChain.values()].map((ownReads) => new ChainOfReads(order, ownReads));
    for (const write of ownWrites) {
      const counts = chains.map((chain) => chain.countBefore(write.start));
      const lastStarts = chains.flatMap((chain, i) => chain.lastStartAmong(counts[i]!) ?? []);
      chains.forEach((chain, i) => {
        const stale = lastStarts.reduce(
          (most, start) => Math.max(most, chain.countBefore(start)),
          0,
        );
        const read = chain.firstToStart(stale, counts[i]!);
        if (read) pairs.push({ start: read.start, end: write.end, read, write });
      });
    }
  }
  return pairs;
}

/** One request's reads of one resource in one chain, in order of their ends. */
class ChainOfReads {
  readonly #order: Precedence;
  readonly #reads: Operation[];
  readonly #lastStarts: number[];
  #scanned: { from: number; to: number; first: Operation | undefined } | undefined;

  constructor(order: Precedence, reads: Operation[]) {
    this.#order = order;
    this.#reads = reads.sort((a, b) => a.end - b.end);
    let last = -1;
    this.#lastStarts = reads.map(({ start }) => (last = Math.max(last, start)));
  }

  countBefore(event: number): number {
    const reads = this.#reads;
    return firstWhere(0, reads.length, (i) => !this.#order.precedes(reads[i]!.end, event));
  }

  lastStartAmong(count: number): number | undefined {
    return this.#lastStarts[count - 1];
  }

  /** Carries on from the last scan, since many reads at once may be followed by many writes. */
  firstToStart(from: number, to: number): Operation | undefined {
    const known = this.#scanned;
    const scan =
      known?.from === from && known.to <= to ? known : { from, to: from, first: undefined };
    for (; scan.to < to; scan.to++) {
      const read = this.#reads[scan.to]!;
      if (!scan.first || read.start < scan.first.start) scan.first = read;
    }
    this.#scanned = scan;
    return scan.first;
  }
}
