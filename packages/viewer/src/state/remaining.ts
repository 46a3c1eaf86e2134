import { countLinearisations } from '@repcl/replay';
import { figure } from '@repcl/util';
import type { Scene } from './scene.ts';

/** Limits counting to some tens of milliseconds, since it runs after every step. */
const BUDGET = 2_000_000;
const MOST_EVENTS = 5000;
const MOST_SPELLED_DIGITS = 12;

/** How many ways there are to finish the replay, in words; or nothing, if too much is left. */
export function ordersRemaining({ run, sequence, view }: Scene): string | undefined {
  if (run.size - view.cursor > MOST_EVENTS) return undefined;
  if (view.cursor === run.size) return 'The order is complete';
  const cut = run.order.cutBefore((event) => sequence.stepOf[event]! >= view.cursor);
  const { orders, exact } = countLinearisations(run.order, BUDGET, cut);
  if (exact && orders === 1n) return '1 order remains';
  const digits = orders.toString();
  const isShort = digits.length <= MOST_SPELLED_DIGITS;
  const number = isShort
    ? figure(orders)
    : `${digits[0]!}.${digits[1]!} × 10${superscript(digits.length - 1)}`;
  return `${exact ? (isShort ? '' : 'About ') : 'At least '}${number} orders remain`;
}

const superscript = (value: number) => String(value).replace(/\d/g, (d) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[+d]!);
