import { isBelow, later, steadyMean, timestampsOf, type Rival } from './rival.ts';

/** A 32-bit count for each process. */
export const vectorClock: Rival = ({ processes }, events) => {
  const vectors = timestampsOf<Float64Array>(events, ({ process }, last, message) => {
    const vector = later(last ?? new Float64Array(processes), message);
    vector[process]!++;
    return vector;
  });
  return { precedes: (a, b) => isBelow(vectors[a]!, vectors[b]!), bytes: 4 * processes };
};

const NANOSECOND = 0.001;

/**
 * The latest time heard from each process, and never less than our own time less the skew. It
 * stores 9 bytes for the own id and time, and 4 for the id and offset of each entry above the least.
 */
export const hybridVectorClock: Rival = ({ processes, skew }, events) => {
  const start = events[0]!.time - 2 * skew;
  const floorAt = (index: number) => events[index]!.time - start - skew;
  const vectors = timestampsOf<Float64Array>(events, ({ index, process, time }, last, message) => {
    const vector = later(later(new Float64Array(processes).fill(floorAt(index)), last), message);
    // It assumes a clock that never gives the same reading twice.
    vector[process] = Math.max(time - start, vector[process]! + NANOSECOND);
    return vector;
  });
  const peersAt = (index: number) => {
    const vector = vectors[index]!;
    const floor = Math.min(...vector);
    return vector.filter((time, k) => time > floor && k !== events[index]!.process).length;
  };
  return {
    precedes: (a, b) => isBelow(vectors[a]!, vectors[b]!),
    bytes: steadyMean(events, (index) => 9 + 4 * peersAt(index)),
  };
};
