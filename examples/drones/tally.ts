import type { Model } from 'repcl/replay';
import { afterMove, isMove, TAKE_OFF, type Positions } from './field.ts';

export interface Tally {
  readonly positions: Positions;
  readonly steps: number;
  readonly count: number;
}

/** A model that measures after how many steps `holds` is true. */
export const counting = (holds: (positions: Positions) => boolean): Model<Tally> => ({
  select: isMove,
  init: () => ({ positions: TAKE_OFF, steps: 0, count: 0 }),
  step({ positions: before, steps, count }, event) {
    const positions = afterMove(before, event);
    return { positions, steps: steps + 1, count: count + Number(holds(positions)) };
  },
  measure: ({ count }) => count,
});
