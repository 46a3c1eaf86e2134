import { AUTOCOMMIT } from './interleavings.ts';
import { shapesOn } from './transactions.ts';

const [COMMITTED, REPEATABLE, SERIALIZABLE] = ['READ COMMITTED', 'REPEATABLE READ', 'SERIALIZABLE'];
const LEVELS = [AUTOCOMMIT, 'READ UNCOMMITTED', COMMITTED, REPEATABLE, SERIALIZABLE];

const twoOf = (things) => things.flatMap((a, i) => things.slice(i + 1).map((b) => [a, b]));

/** Each transaction with its copy at every level, and with other guards and at other levels. */
export const pairsOn = (store) =>
  shapesOn(store).flatMap((shape) => {
    const at = (level) => (transaction) => ({ transaction, level });
    const common = shape.transactions.filter(({ rare }) => !rare);
    const plain = common.filter(({ guard }) => guard === 'nothing');
    const copies = LEVELS.flatMap((level) => shape.transactions.map(at(level))).map((side) => [
      side,
      side,
    ]);
    const unlikeGuards = [COMMITTED, REPEATABLE].flatMap((level) => twoOf(common.map(at(level))));
    const unlikeLevels = [REPEATABLE, SERIALIZABLE].flatMap((level) =>
      plain
        .map(at(level))
        .flatMap((strict) => common.map(at(COMMITTED)).map((lax) => [strict, lax])),
    );
    return [...copies, ...unlikeGuards, ...unlikeLevels].map((sides) => {
      const [a, b] = sides.map(({ transaction, level }) => `${transaction.guard} at ${level}`);
      return { name: `${shape.name}: ${a}, beside ${a === b ? 'its copy' : b}`, shape, sides };
    });
  });
