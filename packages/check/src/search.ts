import { describeValue } from './describe-value.ts';
import type { Findings } from './findings.ts';
import { describeEvent, type GuardedModel } from './guarded-model.ts';
import type { Cut, MoveOrder } from './move-order.ts';
import { Reached } from './reached.ts';

/** The distinct states at one cut, by fingerprint. */
export interface Cluster {
  readonly cut: Cut;
  readonly states: Map<string, Reached>;
}

export interface Search {
  readonly model: GuardedModel;
  readonly order: MoveOrder;
  readonly findings: Findings;
  /** Asked before each step of the model. False stops the search. */
  readonly mayGoOn: (depth: number) => boolean;
  /** Where orders stop. By default, once every move has replayed. */
  readonly isGoal?: (cut: Cut) => boolean;
}

export interface SearchEnd {
  /** False if `mayGoOn` stopped it. */
  readonly finished: boolean;
  /** What reached a goal. */
  readonly arrived: Cluster[];
  /** The last level that was not empty. */
  readonly last: Cluster[];
}

export function firstCluster(model: GuardedModel, order: MoveOrder): Cluster {
  const first = Reached.first(model);
  return { cut: order.cutWhere(() => false), states: new Map([[first.state.fingerprint, first]]) };
}

/**
 * Visits each pair of a cut and a state once, a level at a time: all that lie one move further
 * from the beginning. It holds two levels, so memory follows concurrency and not length.
 */
export function search(task: Search, starts: readonly Cluster[]): SearchEnd {
  const { findings, isGoal = (cut: Cut) => cut.heads.length === 0 } = task;
  const waiting = starts.toSorted((a, b) => b.cut.depth - a.cut.depth);
  const arrived: Cluster[] = [];
  const startsAt = (depth: number | undefined) => {
    const level = new Map<string, Cluster>();
    while (waiting.length > 0 && waiting.at(-1)!.cut.depth === depth) {
      const cluster = waiting.pop()!;
      level.set(cluster.cut.heads.join(), cluster);
    }
    return level;
  };

  let last: Cluster[] = [];
  let level = startsAt(waiting.at(-1)?.cut.depth);
  while (level.size > 0) {
    last = [...level.values()];
    const next = startsAt(last[0]!.cut.depth + 1);
    for (const cluster of last) {
      if (isGoal(cluster.cut)) arrived.push(cluster);
      else if (!expand(task, cluster, next)) {
        for (const { states } of last) states.forEach((reached) => findings.takePrefix(reached));
        return { finished: false, arrived, last };
      }
    }
    level = next.size > 0 ? next : startsAt(waiting.at(-1)?.cut.depth);
  }
  return { finished: true, arrived, last };
}

function expand(task: Search, { cut, states }: Cluster, next: Map<string, Cluster>): boolean {
  const { model, order, findings, mayGoOn } = task;
  // Past a violation, an order matters only for its measure, or to show that it is not blocked.
  const followsFailures = model.canBlock || model.measures;
  for (const place of order.readyAt(cut)) {
    const move = order.moves[place]!;
    let target: Cluster | undefined;
    for (const source of states.values()) {
      if (source.failing) findings.takePrefix(source);
      if (!source.passing && !followsFailures) continue;
      if (!mayGoOn(cut.depth)) return false;
      if (!model.enabled(source.state, move.event)) continue;
      const state = model.step(source.state, move.event);
      target ??= clusterAfter(order, cut, place, next);
      let reached = target.states.get(state.fingerprint);
      if (!reached) target.states.set(state.fingerprint, (reached = new Reached(model, state)));
      reached.arriveFrom(source, move);
    }
  }
  return true;
}

function clusterAfter(order: MoveOrder, cut: Cut, place: number, level: Map<string, Cluster>) {
  const heads = order.headsAfter(cut, place);
  const name = heads.join();
  let cluster = level.get(name);
  if (!cluster) level.set(name, (cluster = { cut: order.cutAt(heads, cut), states: new Map() }));
  return cluster;
}

/** Says where the order that got furthest was blocked. */
export function describeDeadEnd(order: MoveOrder, { cut, states }: Cluster): string {
  const [reached] = states.values();
  const [place, ...others] = order.readyAt(cut);
  const event = describeEvent(order.moves[place!]!.event);
  const rest = others.length > 0 ? ' and every other event that could come next' : '';
  return `In the state ${describeValue(reached!.state.value)}, it refuses ${event}${rest}.`;
}
