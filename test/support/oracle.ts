// The truth about a computation, worked out by brute force and without any clock.
// A relation is a matrix in which `relation[a][b]` says that event a must come before event b.

export const relationOf = (size, holds) =>
  Array.from({ length: size }, (_, a) => Array.from({ length: size }, (_, b) => holds(a, b)));

export function closure(relation) {
  const closed = relation.map((row) => [...row]);
  for (const via of closed.keys()) {
    for (const row of closed) {
      if (row[via]) closed[via].forEach((holds, b) => (row[b] ||= holds));
    }
  }
  return closed;
}

/** From each process's own order and the messages. `events` are listed as they really happened. */
export function happenedBefore(events) {
  const isDirect = (a, b) =>
    a < b && (events[a].process === events[b].process || events[b].from === a);
  return closure(relationOf(events.length, isDirect));
}

/** Happened-before, elapsed time, and chains of the two. */
export function forcedOrder(events, epsilon) {
  const causal = happenedBefore(events);
  const isDirect = (a, b) => causal[a][b] || events[a].epoch + epsilon < events[b].epoch;
  return closure(relationOf(events.length, isDirect));
}

export function* permutationsKeeping(relation, prefix = []) {
  const left = [...relation.keys()].filter((event) => !prefix.includes(event));
  if (left.length === 0) yield prefix;
  for (const next of left) {
    if (left.some((other) => relation[other][next])) continue;
    yield* permutationsKeeping(relation, [...prefix, next]);
  }
}

/** The pairs of `relation` that `order` has the wrong way round. */
export function brokenPairs(relation, order) {
  return order.flatMap((a, i) =>
    order.slice(0, i).flatMap((b) => (relation[a][b] ? [[a, b]] : [])),
  );
}
