// Coverage never falls below 50%. The measure gives the least that it could have been.
import type { Model } from 'repcl/replay';
import { afterMove, coverage, isMove, TAKE_OFF, type Positions } from './field.ts';

export default {
  select: isMove,
  init: () => TAKE_OFF,
  step: afterMove,
  invariant: (positions) => coverage(positions) >= 50 || `coverage is ${coverage(positions)}%`,
  measure: coverage,
} satisfies Model<Positions>;
