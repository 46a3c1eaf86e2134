import { RACE_TITLES, type Race, type RaceReport, type UnclassifiedSpans } from '@repcl/races';
import { figure, plural, timeOfDay } from '@repcl/util';
import { printNote } from './messages.ts';
import { aligned, paint, printable, shortened } from './text.ts';

const MAX_NAME_WIDTH = 80;
const MAX_UNCLASSIFIED = 10;

type Labels = ReadonlyMap<number, string>;

const times = (count: number) => (count === 1 ? 'once' : plural(count, 'time'));
const safe = (text: string) => shortened(printable(text), MAX_NAME_WIDTH);

/** `labels` name the processes. Those that it lacks go by their service. */
export function* reportLines(report: RaceReport, labels: Labels, limit: number): Generator<string> {
  const { races, unclassified, unmatched } = report;
  for (const [i, race] of races.slice(0, limit).entries()) {
    yield* raceLines(race, i + 1, labels);
    yield '';
  }
  if (races.length > limit) {
    yield `Not shown: ${plural(races.length - limit, 'less likely race')}. Raise --limit, or use --json.\n`;
  }
  if (unclassified.length > 0) yield* [...unclassifiedLines(unclassified), ''];
  if (unmatched.length > 0) {
    yield 'Accepted, but not seen in this recording:';
    yield* [...unmatched.map((key) => `  ${printable(key)}`), ''];
  }
  yield* verdictLines(report);
}

/** A test that sends one request after another has no race under a tight bound, whatever its code. */
export function noteTiming(): void {
  printNote(
    'Operations further apart than the skew bound count as ordered.\n' +
      'In a test, record with REPCL_SKEW=5s to see the races that timing hid.',
  );
}

export function* raceLines(race: Race, number: number, labels: Labels): Generator<string> {
  const { kind, system, resource, count, example, related } = race;
  const title = `${number}. ${RACE_TITLES[kind]} on ${safe(system)} ${safe(resource)}`;
  yield `${paint('bold', title)} (${times(count)})`;
  const rows = example.operations.map((operation) => [
    labels.get(operation.process) ?? safe(operation.service),
    `${safe(operation.operation)} ${safe(example.resource)}`,
    timeOfDay(operation.time),
    `span ${operation.spanId}`,
    `trace ${operation.traceId}`,
  ]);
  const lines = [summaryOf(race), ...aligned(rows).map((row) => `  ${row}`)];
  if (related.length > 0) lines.push(`Also unordered: ${related.map(pairOf).join(', ')}.`);
  if (race.coarse) lines.push('This is a whole table or collection: the rows may differ.');
  yield* lines.map((line) => `   ${line}`);
}

function summaryOf({ kind, example }: Race): string {
  const [first, second, third] = example.operations;
  if (!third) {
    return first!.traceId === second!.traceId && first!.process === second!.process
      ? 'One request ran these at once. Either can be first, unless they shared a connection:'
      : 'Either of these can take effect first:';
  }
  const action = kind === 'lost-update' ? 'writes' : 'updates';
  const falls = example.certain ? 'fell' : 'can fall';
  return `One request reads and then ${action}. Another's write ${falls} between the two:`;
}

function pairOf({ example, count }: Race): string {
  const names = example.operations.map(({ operation }) => safe(operation));
  return `${names.join(' with ')} (${times(count)})`;
}

function* unclassifiedLines(unclassified: readonly UnclassifiedSpans[]): Generator<string> {
  yield `Could not classify ${plural(totalOf(unclassified), 'span')}, whose races would go unseen:`;
  for (const { service, name, count, reason, spanId } of unclassified.slice(0, MAX_UNCLASSIFIED)) {
    yield `  ${safe(name)} in ${safe(service)} (${figure(count)}, such as ${spanId}): ${printable(reason)}`;
  }
  const rest = unclassified.slice(MAX_UNCLASSIFIED);
  if (rest.length > 0) yield `  and ${plural(totalOf(rest), 'other')}, which --json lists`;
}

const totalOf = (spans: readonly UnclassifiedSpans[]) =>
  spans.reduce((sum, { count }) => sum + count, 0);

function* verdictLines({ races, accepted, operations, reason }: RaceReport): Generator<string> {
  const noun = accepted.length > 0 ? 'new race' : 'race';
  const besides = accepted.length > 0 ? `, besides ${accepted.length} accepted` : '';
  const among = `among ${plural(operations, 'operation')}${besides}.`;
  if (reason !== undefined) {
    yield `${paint('yellow', 'Unknown.')} ${printable(reason)}`;
  } else if (races.length === 0) {
    yield paint('green', `No ${noun}s ${among}`);
  } else {
    yield paint('red', `Found ${plural(races.length, noun)} ${among}`);
    yield 'A lock or a transaction, which repcl cannot see, may make a race harmless.';
    yield 'To accept those that are, add --accepted FILE --accept-all.';
  }
}
