// An actor that polls, or spins on a lock, gives endlessly many orders that differ only in how often
// it tried. So once a loop is known to go on for as long as nothing changes, its actor is left
// waiting until another changes something that it looks at.
import type { Operation } from '@repcl/access';
import type { HeldOperation } from '@repcl/coordinator';
import { remembered } from '@repcl/util';
import { anyConflict } from '../search/footprint.ts';
import { writes } from './transactions.ts';

/** A loop is taken to be endless after this many tries in vain; or a few, over this long. */
const MANY_TRIES = 12;
const [FEW_TRIES, LONG_MS] = [3, 400];

interface Attempt {
  tries: number;
  readonly since: number;
  readonly operations: readonly Operation[];
}

/** Watches one run's actors for operations that they repeat in vain. */
export class Spins {
  readonly #loops: Set<string>;
  readonly #attemptsOfActor = new Map<string, Map<string, Attempt>>();

  /** `loops` are the statements that are known to spin. This adds to it. */
  constructor(loops: Set<string>) {
    this.#loops = loops;
  }

  /** Whether this operation would only repeat one that has already changed nothing. */
  isSpinning(actor: string, held: HeldOperation): boolean {
    const attempt = this.#attemptsOfActor.get(actor)?.get(attemptOf(held));
    if (!attempt) return false;
    const isLong = attempt.tries >= FEW_TRIES && performance.now() - attempt.since > LONG_MS;
    if (isLong || attempt.tries >= MANY_TRIES) this.#loops.add(loopOf(held));
    return this.#loops.has(loopOf(held));
  }

  /** `operations` are those of its footprint. */
  onEnd(actor: string, held: HeldOperation, operations: readonly Operation[]): void {
    const attempts = remembered(this.#attemptsOfActor, actor, () => new Map<string, Attempt>());
    if (held.operations.every(isInVain)) {
      const create = () => ({ tries: 0, since: performance.now(), operations });
      if (held.operations.some(looks)) remembered(attempts, attemptOf(held), create).tries++;
    } else attempts.clear();
    // A commit or rollback changes nothing itself, but publishes writes and frees locks.
    if (attempts.size > 0 && (held.operations.some(looks) || !writes(operations))) return;
    for (const [other, theirs] of this.#attemptsOfActor) {
      const isAffected = (attempt: Attempt) => anyConflict(attempt.operations, operations);
      if (other !== actor && [...theirs.values()].some(isAffected)) theirs.clear();
    }
  }
}

const looks = ({ actions, problem }: Operation) =>
  problem !== undefined || actions.some(({ type }) => ['touch', 'lock', 'receive'].includes(type));

function isInVain(operation: Operation): boolean {
  const { actions, failure, rows } = operation;
  if (failure !== undefined) return true;
  const isChange = actions.some(({ type }) => ['lock', 'unlock', 'send'].includes(type));
  // Redis has no rows, and 0 stands for a nil reply too, which a GETSET that wrote can give.
  const isExchange = /\bGET(SET)?\b/.test(operation.statement) && writes([operation]);
  return (rows === 0 && !isExchange) || !(isChange || writes([operation]));
}

export const loopOf = ({ operations }: HeldOperation): string =>
  operations
    .map(({ statement, site }) => (site ? `${statement} at ${site}` : statement))
    .join('; ');

/** A try at a lock may bring a new token each time, so only the lock's name counts. */
function attemptOf(held: HeldOperation): string {
  const locks = held.operations.flatMap(({ actions }) => actions.filter((a) => a.type === 'lock'));
  const values = locks.length > 0 ? locks : held.statements.map((statement) => statement.values);
  return loopOf(held) + JSON.stringify(values);
}
