// Violations, races and errors, each with where it is and the orders that show it.
import { RACE_TITLES } from '@repcl/races';
import { plural } from '@repcl/util';
import type { PageRace, PageViolation } from '../page/data.ts';
import { nameFrom } from './lanes.ts';
import { memo } from './memo.ts';
import type { Run } from './run.ts';
import { isLegal } from './sequence.ts';
import { NONE, type Base, type Move, type Steering } from './view.ts';

export interface Flag {
  readonly event: number;
  readonly label: string;
  /** Where the flag is for a whole span, its end. */
  readonly end?: number;
}

export interface FindingCard {
  readonly kind: 'violation' | 'race' | 'error';
  readonly title: string;
  readonly subtitle: string;
  readonly paragraphs: readonly string[];
  readonly flags: readonly Flag[];
  /** The event to select, so that the shading shows its past and future. */
  readonly subject: number;
  /** The orders that show it. Opening the card switches to the first. */
  readonly orders: readonly FindingOrder[];
}

export interface FindingOrder extends Omit<Steering, 'cursor'> {
  readonly name: string;
  /** How far to replay, given each event's place in this order. */
  readonly cursorIn: (stepOf: Int32Array) => number;
}

export const findingsOf = memo((run: Run): readonly FindingCard[] => {
  const { model, races } = run.data;
  return [
    ...(model?.violation ? [violationCard(run, model.violation)] : []),
    ...races.found.map((race) => raceCard(run, race)),
    ...Array.from(run.errors, (event) => errorCard(run, event)),
  ];
});

const IN_WHICH_ORDERS = {
  every: 'The model fails in every order that could have happened, so no reordering mends it.',
  some: 'The model fails in some orders that could have happened, and passes in others.',
  unknown: 'The model fails in this order. The search ran out before it found one that passes.',
};

function violationCard(run: Run, { key, message, orders, at, pair }: PageViolation): FindingCard {
  const failing = run.indexOf(at);
  const deciding = pair ? [run.indexOf(pair.first), run.indexOf(pair.second)] : [];
  const flags = deciding.map((event, i) => ({ event, label: `${i + 1} · deciding pair` }));
  const upTo = (name: string, base: Base, events: number[]): FindingOrder => ({
    name,
    base,
    moves: [],
    cursorIn: (stepOf) => Math.max(...events.map((event) => stepOf[event]!)) + 1,
  });
  return {
    kind: 'violation',
    title: nameFrom(message),
    subtitle: `${run.data.model!.name}${key === null ? '' : ` · ${nameFrom(key)}`}`,
    paragraphs: [IN_WHICH_ORDERS[orders]],
    flags: flags.length > 0 ? flags : [{ event: failing, label: 'fails here' }],
    subject: NONE,
    orders: [
      upTo('Failing order', 'witness', [failing]),
      ...(orders === 'some' ? [upTo('Passing order', 'passing', [failing, ...deciding])] : []),
    ],
  };
}

function raceCard(run: Run, race: PageRace): FindingCard {
  const { kind, resource, count, coarse, certain } = race;
  const spans = race.operations.map(({ start, end, access }) => ({
    start: run.indexOf(start),
    end: run.indexOf(end),
    verb: access === 'read' ? 'read' : 'write',
  }));
  type Operation = (typeof spans)[number];
  // Put all of `a` before `b` if that is legal, and otherwise only start `a` first.
  const before = (a: Operation, b: Operation): Move[] =>
    [[a.end, b.start] as const, [a.start, b.start] as const]
      .filter((move) => isLegal(run.order, move))
      .slice(0, 1);
  const order = (name: string, moves: Move[]): FindingOrder => ({
    name,
    base: 'clock',
    moves,
    cursorIn: (stepOf) => Math.min(...spans.map(({ start }) => stepOf[start]!)),
  });
  const services = new Set(spans.map(({ start }) => nameFrom(run.spanOf(start).service)));
  const [a, b, c] = spans as [Operation, Operation, Operation?];
  const [one, other] = [a, b].map(({ start }) => run.laneName(start)) as [string, string];
  const summary = c
    ? `One request on ${one} reads, and then writes. Another’s write, on ${other}, ` +
      (certain ? 'fell between the two.' : 'can fall between the two: nothing prevents it.')
    : `Nothing orders the ${a.verb} on ${one} and the ${b.verb} on ${other}, so either can take effect first.`;
  return {
    kind: 'race',
    title: RACE_TITLES[kind],
    subtitle: [resource && nameFrom(resource), [...services].join(' and '), plural(count, 'time')]
      .filter(Boolean)
      .join(' · '),
    paragraphs: [
      summary,
      `${coarse ? 'The two may touch different rows. ' : ''}A lock or transaction that the spans do not show may make this harmless.`,
    ],
    flags: spans.map(({ start, end, verb }, i) => ({
      event: start,
      end,
      label: i === 1 ? `other ${verb}` : verb,
    })),
    subject: b.start,
    orders: c
      ? [order('Racing order', [...before(a, b), ...before(b, c)]), order('Nearest the clocks', [])]
      : [order('This way round', before(a, b)), order('The other way', before(b, a))],
  };
}

function errorCard(run: Run, event: number): FindingCard {
  const { statusMessage } = run.spanOf(event);
  return {
    kind: 'error',
    title: run.spanName(run.spanIndexOf(event)),
    subtitle: [run.laneName(event), statusMessage && nameFrom(statusMessage)]
      .filter(Boolean)
      .join(' · '),
    paragraphs: ['Its cause lies in what must come before it, or in what could go either way.'],
    flags: [{ event, label: 'error' }],
    subject: event,
    orders: [],
  };
}
