import type { Attributes } from '@repcl/replay';
import type { Run } from './run.ts';

export interface Matches {
  /** 1 for each event that matches. */
  readonly events: Uint8Array;
  /** 1 for each span with such an event. */
  readonly spans: Uint8Array;
}

export const textOfValue = (value: unknown): string =>
  typeof value === 'string' ? value : JSON.stringify(value);

/** The events that have every word of the query, in any case. An empty query is no search. */
export function search(run: Run, query: string): Matches | undefined {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return undefined;
  const { spans } = run.recording;
  const wordsMissingFrom = (text: string) => words.filter((word) => !text.includes(word));
  const missing = spans.map(({ name, service, traceId, spanId, status, attributes }) =>
    wordsMissingFrom(
      textOf([`name=${name}`, `service=${service}`, `trace=${traceId}`, `span=${spanId}`], {
        ...attributes,
        status,
      }),
    ),
  );
  const named = run.indexOf(query.trim());
  const matches = { events: new Uint8Array(run.size), spans: new Uint8Array(spans.length) };
  for (let event = 0; event < run.size; event++) {
    const span = run.spanIndexOf(event);
    let isMatch = event === named || missing[span]!.length === 0;
    if (!isMatch && run.kindOf(event) === 'mark') {
      const { name, attributes } = run.event(event);
      const text = textOf([`name=${name}`], attributes);
      isMatch = missing[span]!.every((word) => text.includes(word));
    }
    if (isMatch) matches.events[event] = matches.spans[span] = 1;
  }
  return matches;
}

function textOf(fields: string[], attributes: Attributes): string {
  for (const [key, value] of Object.entries(attributes))
    fields.push(`${key}=${textOfValue(value)}`);
  return fields.join('\n').toLowerCase();
}
