// Releasing one statement at a time never overlaps two, yet a SQL or MongoDB statement is not always
// atomic: two of `INSERT … WHERE NOT EXISTS` can both find nothing.
import type { Operation } from '@repcl/access';
import { isVague, writes } from '../run/transactions.ts';
import { anyConflict, type Candidate } from './footprint.ts';
import type { Step } from './races.ts';

/** How often to try two plain writes, which their server is expected to put in some order. */
const FEW_TRIES = 1;
const OVERLAPPING_SYSTEMS = ['postgresql', 'mysql', 'mongodb'];

export interface Overlap {
  /** The steps that lead to the pair, and then the pair. */
  readonly groups: string[][];
  readonly tries: number;
}

/** Collects the pairs of conflicting writes that were ever ready at once. */
export class Overlaps {
  readonly #pairs = new Map<string, Overlap>();
  readonly #samples: number;

  constructor(samples: number) {
    this.#samples = samples;
  }

  get all(): Overlap[] {
    return [...this.#pairs.values()].sort((a, b) => b.tries - a.tries);
  }

  add(steps: readonly Step[], ownOf: (step: Candidate) => readonly Operation[]): void {
    steps.forEach((step, at) => {
      const own = ownOf(step);
      if (!OVERLAPPING_SYSTEMS.includes(own[0]?.system ?? '') || !writes(own)) return;
      for (const other of step.ready) {
        const [pair, theirs] = [[step.id, other.id].sort(), ownOf(other)];
        if (other.actor === step.actor || !writes(theirs) || this.#pairs.has(pair.join())) continue;
        const both = [...own, ...theirs];
        if (!both.some(isVague) && !anyConflict(own, theirs)) continue;
        this.#pairs.set(pair.join(), {
          groups: [...steps.slice(0, at).map(({ id }) => [id]), pair],
          tries: Math.min(both.some(readsAndWrites) ? Infinity : FEW_TRIES, this.#samples),
        });
      }
    });
  }
}

/** MongoDB's upsert is a search and then an insert, unless a unique index stands behind it. */
const readsAndWrites = (operation: Operation) =>
  operation.problem !== undefined ||
  /\bIF NOT EXISTS\b/i.test(operation.statement) ||
  operation.actions.some(
    (action) =>
      action.type === 'touch' &&
      (action.access === 'read' || (action.verb === 'upsert' && operation.system === 'mongodb')),
  );
