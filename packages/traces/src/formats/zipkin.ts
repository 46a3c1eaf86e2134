// Zipkin v2: https://zipkin.io/zipkin-api/
import { NO_ATTRIBUTES } from '@repcl/replay';
import type { Attributes, AttributeValue, Span, SpanEvent, SpanLink } from '@repcl/replay';
import { UNKNOWN_SERVICE } from './format.ts';
import { idAt, inSpan, isAbsent, listAt, objectAt, objectsAt, parentIdAt } from './shape.ts';
import { plainValueAt, setAttribute, textAt, timeAt, type JsonObject } from './shape.ts';
import { fieldsOfTags, kindNamed } from './tags.ts';

// How the Collector writes what Zipkin has no place for.
const EVENT_WITH_ATTRIBUTES = /^([^|]*)\|(\{.*\})\|\d+$/s;
const LINK_TAG = /^otlp\.link\.\d+$/;

export const isZipkinSpan = (document: JsonObject): boolean =>
  'traceId' in document && 'id' in document && !('spanId' in document);

export const spansOfZipkin = (records: readonly JsonObject[]): Span[] =>
  joinParts(records).map((record) => inSpan(record.id, () => spanOf(record)));

/** One span may arrive as several records, of which at most one has both its times. */
function joinParts(records: readonly JsonObject[]): JsonObject[] {
  const isWhole = (record: JsonObject) => !isAbsent(record.timestamp) && !isAbsent(record.duration);
  if (records.every(isWhole)) return [...records];
  const joined: JsonObject[] = [];
  const places = new Map<string, number>();
  for (const record of records) {
    const ids = [idAt(record.traceId, 32, 'traceId'), idAt(record.id, 16, 'id')];
    const key = [...ids, record.shared === true, serviceOf(record)].join();
    const place = places.get(key) ?? -1;
    const known = joined[place];
    if (known && !(isWhole(known) && isWhole(record)) && agree(known, record)) {
      joined[place] = join(known, record);
    } else {
      places.set(key, joined.push(record) - 1);
    }
  }
  return joined;
}

const agree = (a: JsonObject, b: JsonObject) =>
  ['kind', 'timestamp'].every((key) => isAbsent(a[key]) || isAbsent(b[key]) || a[key] === b[key]);

const join = (a: JsonObject, b: JsonObject): JsonObject => ({
  ...b,
  ...Object.fromEntries(Object.entries(a).filter(([, value]) => !isAbsent(value))),
  tags: { ...objectAt(b.tags, 'tags'), ...objectAt(a.tags, 'tags') },
  annotations: [a, b].flatMap(({ annotations }) => objectsAt(annotations, 'annotations')),
});

const serviceOf = ({ localEndpoint }: JsonObject) =>
  textAt(objectAt(localEndpoint, 'localEndpoint').serviceName, 'serviceName') || UNKNOWN_SERVICE;

function spanOf(record: JsonObject): Span {
  const tags: Record<string, AttributeValue> = {};
  const links: SpanLink[] = [];
  for (const [key, value] of Object.entries(objectAt(record.tags, 'tags'))) {
    if (LINK_TAG.test(key)) links.push(linkOf(textAt(value, key), key));
    else setAttribute(tags, key, plainValueAt(value));
  }
  const service = serviceOf(record);
  const events = listAt(record.annotations, 'annotations', eventOf);
  const start = timeAt(record.timestamp ?? events[0]?.time, 'timestamp');
  return {
    traceId: idAt(record.traceId, 32, 'traceId'),
    spanId: idAt(record.id, 16, 'id'),
    parentSpanId: parentIdAt(record.parentId, 'parentId'),
    name: textAt(record.name, 'name'),
    service,
    start,
    end: start + timeAt(record.duration, 'duration'),
    ...fieldsOfTags(tags),
    kind: kindNamed(record.kind),
    resource: { 'service.name': service },
    events,
    links,
  };
}

function linkOf(text: string, field: string): SpanLink {
  const [traceId, spanId] = text.split('|');
  return { traceId: idAt(traceId || '0', 32, field), spanId: idAt(spanId || '0', 16, field) };
}

function eventOf(annotation: JsonObject): SpanEvent {
  const time = timeAt(annotation.timestamp, 'annotations.timestamp');
  const text = textAt(annotation.value, 'annotations.value');
  const [, name = text, json] = EVENT_WITH_ATTRIBUTES.exec(text) ?? [];
  try {
    const attributes = json ? (plainValueAt(JSON.parse(json)) as Attributes) : NO_ATTRIBUTES;
    return { name, time, attributes };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return { name: text, time, attributes: NO_ATTRIBUTES };
  }
}
