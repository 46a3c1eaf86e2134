import type { Budget, CheckLimit } from './budget.ts';
import { Findings } from './findings.ts';
import type { GuardedModel } from './guarded-model.ts';
import { blocksEveryOrder } from './key-check.ts';
import type { Move, MoveOrder } from './move-order.ts';
import { Reached, type Failure } from './reached.ts';
import { describeDeadEnd, search, type Cluster } from './search.ts';
import { STEPS_SHOWN } from './story.ts';

/** One key's moves in one window. */
export interface Window {
  readonly order: MoveOrder;
  /** Whether a move precedes every event that is still to come. */
  readonly isSettled: (move: Move) => boolean;
  /** Whether later windows leave the move out. */
  readonly isOver: (move: Move) => boolean;
}

/** The states at one cut, in terms that outlast a window's recording. */
interface Survivors {
  /** The ids of the moves that have replayed, among those that the next window will hold. */
  readonly replayed: ReadonlySet<string>;
  readonly states: Map<string, Reached>;
}

/** Carries one key's states from window to window. It reports one failure at most. */
export class RunningKey {
  readonly name: string | null;
  /** The budget that ran out, if the key was given up. */
  exhausted: CheckLimit | undefined;
  readonly #model: GuardedModel;
  /** Empty once the key needs no more work. */
  #frontier: Survivors[];
  #hasFailed = false;

  constructor(model: GuardedModel, name: string | null) {
    const first = Reached.first(model);
    this.name = name;
    this.#model = model;
    this.#frontier = [{ replayed: new Set(), states: new Map([[first.state.fingerprint, first]]) }];
  }

  /** A key that is back in a first state, which may also be its last, need not be remembered. */
  get isAsNew(): boolean {
    const [only, other] = this.#states;
    if (!only || other || only.failing || this.#frontier[0]!.replayed.size > 0) return false;
    const first = this.#model.init();
    return (
      only.state.fingerprint === first.fingerprint &&
      this.#model.complaint('final', first) === undefined
    );
  }

  /** Follows each order until its last settled move, beyond which an unseen event could come next. */
  advance({ order, isSettled, isOver }: Window, budget: Budget): Failure | undefined {
    if (this.#frontier.length === 0) return undefined;
    const findings = new Findings(this.#model);
    const { finished, arrived, last } = search(
      {
        model: this.#model,
        order,
        findings,
        mayGoOn: () => !findings.failing && budget.spend(),
        isGoal: ({ heads }) => !heads.some((head) => isSettled(order.moves[head]!)),
      },
      this.#frontier.map(({ replayed, states }) => ({
        cut: order.cutWhere(({ event }) => replayed.has(event.id)),
        states,
      })),
    );
    this.#frontier = finished ? arrived.map((cluster) => survivorsOf(order, cluster, isOver)) : [];
    const states = this.#states;
    for (const reached of states) findings.takePrefix(reached);
    if (findings.failing || !finished) {
      this.#frontier = [];
      this.exhausted = budget.exhausted;
      return this.#once(findings.failing?.note);
    }
    if (states.length === 0) throw blocksEveryOrder(this.name, describeDeadEnd(order, last[0]!));
    // With a failure behind every state, `enabled` can only block them all, which is an error.
    return states.every(({ failing }) => failing)
      ? this.#once(states[0]!.failing!.note)
      : undefined;
  }

  /** Call it once every move has replayed. */
  finish(): Failure | undefined {
    const findings = new Findings(this.#model);
    for (const reached of this.#states) findings.takeEnding(reached);
    return this.#once(findings.failing?.note);
  }

  get #states(): Reached[] {
    return this.#frontier.flatMap(({ states }) => [...states.values()]);
  }

  #once(failure: Failure | undefined): Failure | undefined {
    if (this.#hasFailed) return undefined;
    this.#hasFailed = failure !== undefined;
    return failure;
  }
}

function survivorsOf(
  order: MoveOrder,
  { cut, states }: Cluster,
  isOver: Window['isOver'],
): Survivors {
  for (const reached of states.values()) reached.forgetAllBut(STEPS_SHOWN);
  const replayed = order.replayedAt(cut).filter((move) => !isOver(move));
  return { replayed: new Set(replayed.map(({ event }) => event.id)), states };
}
