// Finds the operations on one resource that race. They may be quadratic in number, so they are
// counted a series at a time, and listed only on request.
import type { Precedence } from '@repcl/replay';
import type { Operation, Owns, Signature } from './operations.ts';
import { readThenWrites } from './read-then-write.ts';
import { sweep } from './sweep.ts';

/**
 * One write and some operations that race with it. Every race has exactly one owner: the write of
 * a read-then-write, the write of an unordered read and write, or of two unordered writes the one
 * with the greater process id and then the later start. No other span has a say in that.
 */
export interface Conflict {
  readonly owner: Operation;
  /** The owner's read, when the others are writes that can fall between the two. */
  readonly read: Operation | undefined;
  /** Of the others. */
  readonly signature: Signature;
  readonly count: number;
  others(): Operation[];
}

/** `operations` are those of one resource, in order of their start events. */
export function findConflicts(
  order: Precedence,
  operations: readonly Operation[],
  owns: Owns,
  report: (conflict: Conflict) => void,
): void {
  const writes = operations.filter(({ signature }) => signature.access !== 'read');
  const owners = writes.filter(({ span }) => owns(span));
  if (owners.length === 0 || operations.length === 1) return;

  sweep(order, owners, operations, (owner, series) => {
    const { signature } = series;
    if (owner.signature.access !== 'write' && signature.access !== 'write') return;
    const limit = signature.access === 'read' ? Infinity : owner.start;
    if (limit === owner.start && series.chain > order.chainOf(owner.start)) return;
    const batch = series.chain === order.chainOf(owner.start) ? owner.batch : undefined;
    const siblings = batch === undefined ? undefined : series.ofBatch(batch);
    const count = series.count(owner, limit) - (siblings?.count(owner, limit) ?? 0);
    if (count === 0) return;
    const others = () => series.list(owner, limit).filter((o) => !siblings || o.batch !== batch);
    report({ owner, read: undefined, signature, count, others });
  });

  const reads = operations.filter(({ signature }) => signature.access === 'read');
  if (reads.length === 0 || writes.length === 1) return;
  sweep(order, readThenWrites(order, reads, owners), writes, (pair, series) => {
    const { traceId } = pair.write.span;
    const all = series.count(pair);
    const count = all === 0 ? 0 : all - (series.ofTrace(traceId)?.count(pair) ?? 0);
    if (count === 0) return;
    const others = () => series.list(pair).filter(({ span }) => span.traceId !== traceId);
    report({ owner: pair.write, read: pair.read, signature: series.signature, count, others });
  });
}
