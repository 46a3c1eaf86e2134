import type { Recording, Step } from '@repcl/replay';
import type { Random } from '@repcl/util';
import { EXTREMES, Findings, type ExtremeName } from './findings.ts';
import type { GuardedModel } from './guarded-model.ts';
import { badModel } from './model.ts';
import { moveOf, MoveOrder, precedenceIn, type Cut } from './move-order.ts';
import { movesOf, type Reached, type Trail } from './reached.ts';
import { inClockOrder, randomChooser, walk } from './sample.ts';
import { describeDeadEnd, firstCluster, search, type Cluster } from './search.ts';
import type { Partition } from './selection.ts';

/** Findings as bare steps, so that a key's events and states can be freed. */
export interface KeyResult {
  /** Each order begins with these steps. It may go on in any way that is legal. */
  readonly failing: Step[] | undefined;
  readonly passing: Step[] | undefined;
  readonly extremes: Partial<Record<ExtremeName, { value: number; steps: Step[] }>>;
}

interface Work {
  readonly order: MoveOrder;
  readonly findings: Findings;
}

/** The check of one key: a search, and random orders if that does not finish. */
export class KeyCheck {
  readonly name: string | null;
  readonly steps: readonly Step[];
  /** How many moves every order was followed for. */
  depth = 0;
  samples = 0;
  readonly #recording: Recording;
  readonly #model: GuardedModel;
  #work: Work | undefined;
  #result: KeyResult | undefined;
  /** A violation that the search met, but could not yet show to be part of an unblocked order. */
  #lead: [Cut, Reached] | undefined;

  constructor(recording: Recording, model: GuardedModel, { key, steps }: Partition) {
    this.name = model.nameOf(key);
    this.steps = steps;
    this.#recording = recording;
    this.#model = model;
  }

  /** Whether the search covered every order. */
  get finished(): boolean {
    return this.#result !== undefined;
  }

  get fails(): boolean {
    return (this.#result ?? this.#work?.findings)?.failing !== undefined;
  }

  get passes(): boolean {
    return (this.#result ?? this.#work?.findings)?.passing !== undefined;
  }

  get result(): KeyResult {
    return this.#result ?? resultOf(this.#work?.findings ?? new Findings(this.#model));
  }

  search(mayGoOn: () => boolean): void {
    const [model, { order, findings }] = [this.#model, this.#open()];
    const { finished, arrived, last } = search(
      { model, order, findings, mayGoOn: (depth) => ((this.depth = depth), mayGoOn()) },
      [firstCluster(model, order)],
    );
    if (!finished) {
      this.#lead = failureAmong(last);
      return;
    }
    for (const reached of arrived[0]?.states.values() ?? []) findings.takeEnding(reached);
    if (!findings.passing && !findings.failing) {
      throw blocksEveryOrder(this.name, describeDeadEnd(order, last[0]!));
    }
    this.depth = this.steps.length;
    this.#result = resultOf(findings);
    this.#work = this.#lead = undefined;
  }

  /** Tries one more order: first that of the clocks, then random ones. */
  sample(random: Random, mayGoOn: () => boolean): void {
    const [model, { order, findings }] = [this.#model, this.#open()];
    const lead = !findings.failing && this.samples % 2 === 1 ? this.#lead : undefined;
    const { cut, states } = firstCluster(model, order);
    const [from, reached] = lead ?? [cut, ...states.values()];
    const choose = this.samples === 0 ? inClockOrder : randomChooser(random);
    if (walk({ model, order, findings, mayGoOn }, from, reached!, choose)) this.samples++;
  }

  #open(): Work {
    const recording = this.#recording;
    return (this.#work ??= {
      order: new MoveOrder(
        this.steps.map((step) => moveOf(recording, step)),
        precedenceIn(recording),
      ),
      findings: new Findings(this.#model),
    });
  }
}

export const blocksEveryOrder = (key: string | null, where: string): Error =>
  badModel(
    `The model does not fit the recording: enabled blocks every order` +
      `${key === null ? '' : ` of the key ${JSON.stringify(key)}`}. ${where} ` +
      'Mend enabled or init, or see whether the recording lacks spans, such as one that frees a lock.',
  );

function failureAmong(level: readonly Cluster[]): [Cut, Reached] | undefined {
  for (const { cut, states } of level) {
    for (const reached of states.values()) if (reached.failing) return [cut, reached];
  }
  return undefined;
}

function resultOf(findings: Findings): KeyResult {
  const stepsOf = (trail: Trail) => movesOf(trail).map(({ step }) => step);
  const extremes: KeyResult['extremes'] = {};
  for (const name of EXTREMES) {
    const trail = findings.extremes[name];
    if (trail) extremes[name] = { value: trail.note, steps: stepsOf(trail) };
  }
  const { failing, passing } = findings;
  return { failing: failing && stepsOf(failing), passing: passing && stepsOf(passing), extremes };
}
