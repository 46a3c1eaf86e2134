import type { SimulatedEvent } from '../computation.ts';
import type { Scenario } from '../scenario.ts';

/** Why one event must replay before another: messages, elapsed time or chains with it, or nothing. */
export type Tie = 'causal' | 'timed' | 'free';

/**
 * How each later event, up to `end`, is tied to `events[source]`, judged without any logical clock.
 * Events are listed as they really happened, so one pass forwards follows every chain.
 */
export function tiesFrom(
  events: readonly SimulatedEvent[],
  source: number,
  end: number,
  { skew, interval }: Pick<Scenario, 'skew' | 'interval'>,
): Tie[] {
  const epsilon = Math.ceil(skew / interval);
  const epochOf = ({ time }: SimulatedEvent) => Math.floor(time / interval);
  const tieOfProcess = new Map<number, Tie>([[events[source]!.process, 'causal']]);
  const ties: Tie[] = [];
  let earliestTied = epochOf(events[source]!);

  for (let index = source + 1; index < end; index++) {
    const event = events[index]!;
    const own = tieOfProcess.get(event.process) ?? 'free';
    const sent = event.from > source ? ties[event.from - source - 1]! : 'free';
    const isLate = earliestTied + epsilon < epochOf(event);
    const isCausal = own === 'causal' || sent === 'causal' || event.from === source;
    const tie = isCausal ? 'causal' : own === 'timed' || sent === 'timed' || isLate ? 'timed' : own;
    ties.push(tie);
    if (tie === 'free') continue;
    if (tie !== own) tieOfProcess.set(event.process, tie);
    earliestTied = Math.min(earliestTied, epochOf(event));
  }
  return ties;
}
