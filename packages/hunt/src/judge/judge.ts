// The judge is serial execution: a trial is harmless if the same two requests could have given its
// outcome in turn. So it is in RaceDB (Chen, Kwon and Lee, 2025).
import type { Exchange, Statement } from '../run/records.ts';
import { succeeded, touchesOf } from '../run/touches.ts';
import type { Observation } from '../trial/experiment.ts';
import { beyond, differences, isStoredName, namesBetween, type Differences } from './compare.ts';
import { effectsOf } from './effects.ts';
import { fillsCache, outcomeOf, startOf, type Outcome } from './outcome.ts';
import { isError, statusOf, stoodDown, tracesOn, wasRefused } from './refusal.ts';

export interface Evidence {
  readonly trials: readonly Observation[];
  /** By which request went first. For a copy, only the first list is used. */
  readonly controls: readonly [readonly Observation[], readonly Observation[]];
  readonly isCopy: boolean;
  /** The tables and keys that the prediction is about. */
  readonly resources: readonly string[];
}

/** What a confirmed trial showed that no control did. */
export interface Harm {
  readonly kind: 'data' | 'error';
  readonly outcome: Outcome;
  readonly controls: readonly Outcome[];
  /** Keys of `outcome.effects` or of the controls'. */
  readonly effects: readonly string[];
  readonly responses: readonly string[];
  readonly hasOtherStatuses: boolean;
}

export type Ruling =
  | { readonly status: 'confirmed'; readonly trial: Observation; readonly harm: Harm }
  | {
      readonly status: 'prevented';
      readonly trial: Observation;
      readonly refused?: Exchange | undefined;
    }
  | { readonly status: 'no-difference'; readonly trial: Observation }
  | { readonly status: 'not-reached'; readonly reason: string };

/** `restart`: the runs did not begin in the same state, so they cannot be compared. */
export type Need =
  { readonly needs: 'trial' | 'restart' } | { readonly needs: 'control'; readonly first: 0 | 1 };

const MAX_TRIALS = 3;
const MAX_CONTROLS = 3;

/** Rules on the evidence, or says what it lacks. Confirming takes two trials and two of each control. */
export function judge(evidence: Evidence): Ruling | Need {
  const rulings: Ruling[] = [];
  for (const trial of evidence.trials) {
    const ruling = judgeTrial(trial, evidence);
    if ('needs' in ruling || ruling.status === 'not-reached') return ruling;
    rulings.push(ruling);
  }
  const confirmed = rulings.filter(({ status }) => status === 'confirmed');
  if (confirmed.length >= 2) return confirmed.at(-1)!;
  if (confirmed.length === 0 && rulings.length > 0) return rulings.at(-1)!;
  if (rulings.length < MAX_TRIALS) return { needs: 'trial' };
  return { status: 'not-reached', reason: 'it went wrong in one trial, and not again in two' };
}

function judgeTrial(trial: Observation, evidence: Evidence): Ruling | Need {
  const { isCopy, resources } = evidence;
  const refused = trial.exchanges.find(
    (exchange) => wasRefused(exchange, resources) || gaveUpWaiting(exchange, trial),
  );
  const hasError = trial.exchanges.some((each) => each !== refused && isError(statusOf(each)));
  if (refused && !hasError) return { status: 'prevented', trial, refused };

  const orders = isCopy ? ([0] as const) : ([0, 1] as const);
  const comparisons: Comparison[] = [];
  for (const first of orders) {
    if (evidence.controls[first].length === 0) return { needs: 'control', first };
    const comparison = compare(trial, first, evidence);
    if (comparison.isAlike && comparison.hasSameStart) {
      return trial.wait || trial.exchanges.some(wasTurnedDown)
        ? { status: 'prevented', trial }
        : { status: 'no-difference', trial };
    }
    comparisons.push(comparison);
  }

  const usual = (side: number) =>
    evidence.controls[isCopy ? 0 : (side as 0 | 1)].at(-1)!.exchanges[isCopy ? 0 : side]!;
  const quiet = trial.exchanges.find((each, side) => stoodDown(each, usual(side), resources));
  if (quiet && !hasError) return { status: 'prevented', trial, refused: quiet };
  // A fill that did not take leaves nothing stale.
  if (trial.held && fillsCache(trial.held) && !succeeded(trial.held) && !hasError)
    return { status: 'prevented', trial };

  for (const first of orders) {
    const { length } = evidence.controls[first];
    const { controlsAgree, hasSameStart } = comparisons[first]!;
    if (length < 2 || (!controlsAgree && length < MAX_CONTROLS)) return { needs: 'control', first };
    if (!controlsAgree)
      return {
        status: 'not-reached',
        reason: 'the two requests do not give the same result each time in turn',
      };
    if (!hasSameStart) return { needs: 'restart' };
  }
  return { status: 'confirmed', trial, harm: harmOf(trial, comparisons, evidence) };
}

interface Comparison extends Omit<Harm, 'kind' | 'controls'> {
  readonly control: Outcome;
  readonly isAlike: boolean;
  readonly hasSameStart: boolean;
  readonly controlsAgree: boolean;
}

function compare(
  trial: Observation,
  first: 0 | 1,
  { controls, trials, isCopy, resources }: Evidence,
): Comparison {
  const [control, earlier] = controls[first].toReversed() as [Observation, Observation?];
  const again = trials.find((other) => other !== trial);
  const outcomeIn = (observation: Observation) => outcomeOf(observation.exchanges, isCopy);
  const startIn = ({ exchanges }: Observation) => startOf(exchanges[first]!, resources);
  const names = (a: Observation, b: Observation) =>
    new Map([
      ...namesBetween(startIn(a), startIn(b), isStoredName),
      ...namesBetween(outcomeIn(a).inputs, outcomeIn(b).inputs),
    ]);
  const between = (
    a: Observation,
    b: Observation | undefined,
    part: 'effects' | 'responses',
  ): Differences =>
    b ? differences(outcomeIn(a)[part], outcomeIn(b)[part], names(a, b)) : new Map<string, never>();
  const differing = (part: 'effects' | 'responses') => {
    const unsteady = [...between(trial, again, part)].filter(([, how]) => how === 'value');
    return beyond(
      between(trial, control, part),
      new Map([...unsteady, ...between(control, earlier, part)]),
    );
  };
  const movedPlaces = (a: Observation, b: Observation) => {
    const [from, to, known] = [startIn(a), startIn(b), names(a, b)];
    const hasMoved = ([place, value]: [string, string]) =>
      to.has(place) && ![value, known.get(value)].includes(to.get(place));
    return [...from].filter(hasMoved).map(([place]) => place);
  };

  const outcome = outcomeIn(trial);
  const effects = differing('effects');
  const hasOtherStatuses = statusClasses(trial, isCopy) !== statusClasses(control, isCopy);
  const responses = didTheSameWork(trial) ? differing('responses') : [];
  // HTTP defines a repeated DELETE as harmless, whether it answers 204 or 404.
  const isRepeatable = trial.exchanges.every(
    (each) => each.request.method === 'DELETE' && !isError(statusOf(each)),
  );
  const unsteadyStart = earlier ? movedPlaces(control, earlier) : [];
  // A partner that came after a write of the held request cannot have seen the state at the start.
  const sawStart = first === 0 || !wroteBeforeHold(trial);
  return {
    ...{ outcome, control: outcomeIn(control), effects, responses, hasOtherStatuses },
    isAlike:
      effects.length === 0 && (isRepeatable || (!hasOtherStatuses && responses.length === 0)),
    hasSameStart:
      !sawStart ||
      Boolean(trial.wait && first === 1) ||
      movedPlaces(trial, control).every((place) => unsteadyStart.includes(place)),
    controlsAgree: !earlier || statusClasses(control, isCopy) === statusClasses(earlier, isCopy),
  };
}

function statusClasses({ exchanges }: Observation, isCopy: boolean): string {
  const classes = exchanges.map((each) =>
    isError(statusOf(each)) ? 'error' : statusOf(each) >= 400 ? 'refused' : 'done',
  );
  return (isCopy ? classes.sort() : classes).join();
}

/**
 * Both set one cell to one value, or one's update or delete found that the other had been there.
 * Only then do the bodies count. Otherwise all that they can show is a read that was out of date.
 */
function didTheSameWork({ exchanges }: Observation): boolean {
  const [ours, theirs] = exchanges.map(({ statements }) =>
    effectsOf(statements)
      .filter(
        ({ kind, statement }) =>
          kind === 'set' && !fillsCache(statement) && !isVerb(statement, 'upsert'),
      )
      .map(({ resource, row, column }) => `${resource} ${row} ${column}`),
  ) as [string[], string[]];
  const cameLate = (statement: Statement) =>
    statement.operation.rows === 0 && isVerb(statement, 'update', 'delete');
  const isSame = exchanges[0]!.route === exchanges[1]!.route;
  return (
    isSame &&
    (ours.some((cell) => theirs.includes(cell)) ||
      exchanges.some(({ statements }) => statements.some(cameLate)))
  );
}

const isVerb = (statement: Statement, ...verbs: string[]) =>
  touchesOf(statement).some(({ verb }) => verbs.includes(verb));

const wroteBeforeHold = ({ exchanges: [first], held }: Observation): boolean =>
  effectsOf(first!.statements).some(({ statement }) => statement.asked < held!.asked);

/** A store said no to it once, and it coped. */
const wasTurnedDown = ({ statements }: Exchange): boolean =>
  statements.some(
    (each) =>
      each.operation.failure !== undefined ||
      (each.operation.rows === 0 && isVerb(each, 'update', 'upsert')),
  );

/** It failed because our hold kept it from a lock, which is our doing and no finding. */
const gaveUpWaiting = (exchange: Exchange, { wait, exchanges }: Observation): boolean =>
  wait !== undefined &&
  exchange === exchanges[1] &&
  statusOf(exchange) >= 500 &&
  effectsOf(exchange.statements).length === 0 &&
  exchange.statements.every(
    ({ operation }) => operation.failure === undefined || operation.failure === 'other',
  );

function harmOf(
  trial: Observation,
  comparisons: readonly Comparison[],
  { resources }: Evidence,
): Harm {
  const failed = trial.exchanges.find((each) => isError(statusOf(each)));
  const isNew = comparisons.every(({ control }) => !control.statuses.some(isError));
  const kind = failed && isNew && tracesOn(failed, resources).length === 0 ? 'error' : 'data';
  const [{ outcome, effects, responses }] = comparisons as [Comparison];
  const inAll = effects.filter((key) => comparisons.every((each) => each.effects.includes(key)));
  return {
    ...{ kind, outcome, responses, effects: inAll.length > 0 ? inAll : effects },
    controls: comparisons.map(({ control }) => control),
    hasOtherStatuses: comparisons.every((each) => each.hasOtherStatuses),
  };
}
