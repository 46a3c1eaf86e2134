import type { Random } from '@repcl/util';
import type { Cut } from './move-order.ts';
import { Reached } from './reached.ts';
import type { Search } from './search.ts';

/** Chooses among the moves that are ready, given by their places in the clocks' order. */
export type Chooser = (ready: readonly number[]) => number;

export const inClockOrder: Chooser = (ready) => ready[0]!;

/**
 * Even choices almost never hold one move back for long, which is what most races need. So every
 * other order gives each move a lasting priority instead.
 */
export function randomChooser(random: Random): Chooser {
  if (random() < 0.5) return (ready) => ready[Math.floor(random() * ready.length)]!;
  const priorities: number[] = [];
  const priorityOf = (place: number) => (priorities[place] ??= random());
  return (ready) => ready.reduce((a, b) => (priorityOf(a) >= priorityOf(b) ? a : b));
}

/** Follows one order to its end, unless it is blocked. False if `mayGoOn` stopped it. */
export function walk(task: Search, cut: Cut, reached: Reached, choose: Chooser): boolean {
  const { model, order, findings, mayGoOn } = task;
  while (cut.heads.length > 0) {
    findings.takePrefix(reached);
    if (!reached.passing && !model.canBlock && !model.measures) return true;
    if (!mayGoOn(cut.depth)) return false;
    const source = reached;
    let ready = order.readyAt(cut);
    let place = choose(ready);
    while (!model.enabled(source.state, order.moves[place]!.event)) {
      ready = ready.toSpliced(ready.indexOf(place), 1);
      if (ready.length === 0) return true;
      place = choose(ready);
    }
    const move = order.moves[place]!;
    reached = new Reached(model, model.step(source.state, move.event));
    reached.arriveFrom(source, move);
    cut = order.cutAt(order.headsAfter(cut, place), cut);
  }
  findings.takeEnding(reached);
  return true;
}
