import { compare, type Measure } from '../support/compare.ts';

/** Does some work `count` times. What it returns is kept, so that none of it can be skipped. */
export type Loop = (count: number) => unknown;

const OPERATIONS_PER_ROUND = 10_000;
const ROUNDS = 61;
const kept: unknown[] = [];

/** Counts CPU time, the collector's threads included, so that other processes matter little. */
function nanosecondsEach(loop: Loop, count: number): Measure {
  return () => {
    const before = process.cpuUsage();
    kept[0] = loop(count);
    const { user, system } = process.cpuUsage(before);
    return ((user + system) * 1000) / count;
  };
}

interface LoopComparison {
  readonly name: string;
  readonly work: Loop;
  readonly baseline: Loop;
  readonly atMost?: number;
  /** Operations in a round, for work so slow that the default would take too long. */
  readonly count?: number;
}

/** Compares two loops in many short rounds, once the compiler has settled on both. */
export async function compareLoops(comparison: LoopComparison): Promise<void> {
  const { count = OPERATIONS_PER_ROUND } = comparison;
  const work = nanosecondsEach(comparison.work, count);
  const baseline = nanosecondsEach(comparison.baseline, count);
  for (let round = 0; round < 10; round++) await Promise.all([work(), baseline()]);
  await compare({ ...comparison, work, baseline, unit: 'ns', rounds: ROUNDS });
}
