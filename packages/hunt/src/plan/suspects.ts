import { findRaces, type Race, type RaceReport } from '@repcl/races';
import { recordingOf } from '@repcl/replay';
import { remembered } from '@repcl/util';
import type { Exchange, Statement } from '../run/records.ts';
import { spansOf } from '../run/spans.ts';
import { touchesOf } from '../run/touches.ts';
import type { Traffic } from '../run/traffic.ts';
import type { HoldPoint } from '../trial/live-request.ts';

/** A prediction, with the recorded statements of its example. */
export interface Prediction {
  readonly race: Race;
  readonly isAccepted: boolean;
  /** The held request's, of which the last is the one to hold. */
  readonly own: readonly Statement[];
  /** The partner's, or the job's. */
  readonly others: readonly Statement[];
}

/** One place at which to hold one route, with all the predictions that close there. */
export interface Suspect {
  readonly example: Exchange;
  readonly hold: HoldPoint;
  /** Likeliest first. */
  readonly predictions: Prediction[];
  readonly resources: string[];
}

export interface Forecast {
  readonly report: RaceReport;
  /** Likeliest first. */
  readonly suspects: readonly Suspect[];
  /** Predictions in work outside any request, which no request can bring about. */
  readonly outside: readonly Race[];
}

export function forecast(traffic: Traffic, accepted: readonly string[]): Forecast {
  const { spans, statementOf } = spansOf(traffic, { unknownDrivers: traffic.unknownDrivers });
  const report = findRaces(recordingOf(spans, { allowEmpty: true }), { predict: true, accepted });
  const { predicted = [], guarded = [] } = report;
  const suspects = new Map<string, Suspect>();
  const outside: Race[] = [];

  for (const race of [...predicted, ...guarded, ...report.accepted]) {
    const statementsOf = (side: number) =>
      race.example.operations.flatMap(({ request, spanId }) =>
        request === side ? (statementOf.get(spanId) ?? []) : [],
      );
    const [own, others] = [statementsOf(0), statementsOf(1)];
    const held = own.at(-1);
    const example = held?.exchange;
    if (!example) {
      if (predicted.includes(race)) outside.push(race);
      continue;
    }
    const { statement } = held.operation;
    const nth = example.statements
      .filter((each) => each.operation.statement === statement)
      .indexOf(held);
    const family = /cache|message/.test(race.kind) ? race.kind : '';
    const suspect = remembered(suspects, [example.route, statement, family].join('\n'), () => {
      return { example, hold: { statement, nth }, predictions: [], resources: [] };
    });
    const isAccepted = report.accepted.includes(race) || accepted.includes(race.key);
    suspect.predictions.push({ race, isAccepted, own, others });
    const resources = own.flatMap(touchesOf).map(({ pattern }) => pattern);
    suspect.resources.push(...resources.filter((each) => !suspect.resources.includes(each)));
  }
  return { report, suspects: [...suspects.values()], outside };
}
