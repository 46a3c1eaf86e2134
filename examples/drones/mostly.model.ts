// Coverage is 75% after three quarters of the steps. The measure counts the steps where it is.
import type { Model } from 'repcl/replay';
import { coverage } from './field.ts';
import { counting, type Tally } from './tally.ts';

export default {
  ...counting((positions) => coverage(positions) >= 75),
  final: ({ steps, count }) => count >= 0.75 * steps || `75% in only ${count} of ${steps} steps`,
} satisfies Model<Tally>;
