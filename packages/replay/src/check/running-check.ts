import type { Recording } from '../recording/recording.ts';
import { deadlineOf, type ModelEvent } from '../schedule/steps.ts';
import { Budget, type BudgetOptions } from './budget.ts';
import { doubtsAbout } from './caveats.ts';
import { describeValue } from './describe-value.ts';
import { Findings } from './findings.ts';
import { GuardedModel } from './guarded-model.ts';
import { endedBy, settledBy } from './horizon.ts';
import { blocksEveryOrder } from './key-check.ts';
import { badModel, type Model } from './model.ts';
import { MoveOrder, moveOf, precedenceIn, type Move } from './move-order.ts';
import { movesOf, Reached, type Failure } from './reached.ts';
import type { CheckResult, Violation } from './result.ts';
import { describeDeadEnd, search, type Cluster } from './search.ts';
import { missedSpans, selectSteps } from './selection.ts';
import { STEPS_SHOWN } from './story.ts';

const DEFAULT_MAX_STEPS = 1_000_000;

/** The budgets are for one key in one window. A key that runs out is given up. */
export interface RunningCheckOptions extends BudgetOptions {
  allowDamage?: boolean | undefined;
}

export interface RunningViolation extends Pick<
  Violation,
  'key' | 'failed' | 'message' | 'before' | 'after'
> {
  /** The key's last few events, up to the failing one. `check` gives a whole witness. */
  readonly events: readonly ModelEvent[];
}

/** The states at one cut, in terms that outlast a window's recording. */
interface Survivors {
  /** The moves that have replayed, among those that the next window will hold. */
  readonly replayed: ReadonlySet<string>;
  readonly states: Map<string, Reached>;
}

interface TrackedKey {
  readonly name: string | null;
  /** Empty once the key needs no more work. */
  frontier: Survivors[];
  isReported: boolean;
}

/**
 * A check of a stream, fed one window after another. It finds what `check` would, but for `measure`,
 * and holds only each key's surviving states. After it throws, it is of no more use.
 */
export class RunningCheck {
  readonly #model: GuardedModel;
  readonly #options: RunningCheckOptions;
  readonly #keys = new Map<string, TrackedKey>();
  /** The first reason of each kind why the verdict cannot be `holds`. */
  readonly #reasons = new Map<string, string>();
  #horizon = -Infinity;
  #hasSelected = false;
  #isViolated = false;

  constructor(model: Model, options: RunningCheckOptions = {}) {
    this.#model = new GuardedModel(model, { measures: false });
    const { maxMemory } = new Budget(options);
    this.#options = { ...options, maxMemory, maxSteps: options.maxSteps ?? DEFAULT_MAX_STEPS };
  }

  /**
   * Judges the events before `horizon`, in microseconds, and returns what newly fails: each key once.
   *
   * Elapsed time must put those events before any that `recording` lacks, so keep the horizon a skew
   * bound behind the time up to which spans are complete. `recording` must hold every span that has
   * an event in or after the epoch of the previous horizon. Older spans are ignored.
   */
  advance(recording: Recording, horizon: number): RunningViolation[] {
    if (horizon < this.#horizon) throw new RangeError('The horizon cannot move back');
    const wasJudged = endedBy(recording, this.#horizon);
    const [isOver, isSettled] = [endedBy(recording, horizon), settledBy(recording, horizon)];
    this.#horizon = horizon;
    if (!this.#options.allowDamage) {
      const [doubt] = doubtsAbout(recording, missedSpans(recording, this.#model));
      if (doubt !== undefined) this.#doubt('damage', doubt);
    }

    const violations: RunningViolation[] = [];
    for (const [id, { key, steps }] of selectSteps(recording, this.#model)) {
      this.#hasSelected = true;
      const open = steps.filter((step) => !wasJudged(deadlineOf(recording, step)));
      if (!open.some((step) => isSettled(deadlineOf(recording, step)))) continue;
      const tracked = this.#keys.get(id) ?? this.#track(this.#model.nameOf(key));
      if (tracked.frontier.length === 0) continue;
      const moves = open.map((step) => moveOf(recording, step));
      const order = new MoveOrder(moves, precedenceIn(recording));
      const failure = this.#search(
        tracked,
        order,
        ({ to }) => isSettled(to),
        ({ to }) => isOver(to),
      );
      if (failure) violations.push(this.#report(tracked, failure));
      if (this.#isAsNew(tracked)) this.#keys.delete(id);
      else this.#keys.set(id, tracked);
    }
    return violations;
  }

  /** Judges the rest of the last window, then asks `final`. `violations` holds only the new ones. */
  finish(
    recording: Recording,
  ): Pick<CheckResult, 'verdict' | 'reasons'> & { violations: RunningViolation[] } {
    const violations = this.advance(recording, Infinity);
    for (const tracked of this.#keys.values()) {
      const findings = new Findings(this.#model);
      if (!tracked.isReported) statesOf(tracked).forEach((state) => findings.takeEnding(state));
      if (findings.failing) violations.push(this.#report(tracked, findings.failing.note));
    }
    if (this.#isViolated) return { verdict: 'violated', reasons: [], violations };
    const reasons = [...this.#reasons.values()];
    if (reasons.length > 0) return { verdict: 'unknown', reasons, violations };
    if (this.#hasSelected) return { verdict: 'holds', reasons, violations };
    throw badModel(
      'The model selects no event, so nothing was checked. See to its select and effect.',
    );
  }

  #track(name: string | null): TrackedKey {
    const first = Reached.first(this.#model);
    const states = new Map([[first.state.fingerprint, first]]);
    return { name, frontier: [{ replayed: new Set(), states }], isReported: false };
  }

  /** Follows each order until its last settled move, beyond which an unseen event could come next. */
  #search(
    tracked: TrackedKey,
    order: MoveOrder,
    isSettled: (move: Move) => boolean,
    isOver: (move: Move) => boolean,
  ): Failure | undefined {
    const model = this.#model;
    const [findings, budget] = [new Findings(model), new Budget(this.#options)];
    const { finished, arrived, last } = search(
      {
        model,
        order,
        findings,
        mayGoOn: () => !findings.failing && budget.spend(),
        isGoal: ({ heads }) => !heads.some((head) => isSettled(order.moves[head]!)),
      },
      tracked.frontier.map(({ replayed, states }) => ({
        cut: order.cutWhere(({ event }) => replayed.has(event.id)),
        states,
      })),
    );
    tracked.frontier = finished
      ? arrived.map((cluster) => survivorsOf(order, cluster, isOver))
      : [];
    const states = statesOf(tracked);
    for (const reached of states) findings.takePrefix(reached);
    if (findings.failing) {
      tracked.frontier = [];
      return findings.failing.note;
    }
    if (!finished) {
      const key = tracked.name === null ? '' : ` on the key ${JSON.stringify(tracked.name)}`;
      this.#doubt('budget', `The search ran out of ${budget.exhausted!}${key}, and gave it up.`);
      return undefined;
    }
    if (states.length === 0) throw blocksEveryOrder(tracked.name, describeDeadEnd(order, last[0]!));
    // A failure is certain once every state has one behind it: `enabled` cannot block them all.
    const isCertain = !tracked.isReported && states.every(({ failing }) => failing);
    return isCertain ? states[0]!.failing!.note : undefined;
  }

  /** A key that is back in a first state which may also be its last needs no memory. */
  #isAsNew({ frontier: [only, other], isReported }: TrackedKey): boolean {
    if (!only || other || isReported || only.replayed.size > 0 || only.states.size > 1)
      return false;
    const first = this.#model.init();
    const reached = only.states.get(first.fingerprint);
    if (!reached || reached.failing) return false;
    return this.#model.complaint('final', first) === undefined;
  }

  #report(
    tracked: TrackedKey,
    { failed, message, before, after, trail }: Failure,
  ): RunningViolation {
    this.#isViolated = tracked.isReported = true;
    return {
      key: tracked.name,
      failed,
      message,
      before: before ? describeValue(before.value) : null,
      after: describeValue(after.value),
      events: movesOf(trail, STEPS_SHOWN).map(({ event }) => event),
    };
  }

  #doubt(kind: string, reason: string): void {
    if (!this.#reasons.has(kind)) this.#reasons.set(kind, reason);
  }
}

const statesOf = ({ frontier }: TrackedKey) =>
  frontier.flatMap(({ states }) => [...states.values()]);

function survivorsOf(
  order: MoveOrder,
  { cut, states }: Cluster,
  isOver: (move: Move) => boolean,
): Survivors {
  for (const reached of states.values()) reached.forgetAllBut(STEPS_SHOWN);
  const replayed = order.replayedAt(cut).filter((move) => !isOver(move));
  return { replayed: new Set(replayed.map(({ event }) => event.id)), states };
}
