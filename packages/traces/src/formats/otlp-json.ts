// https://opentelemetry.io/docs/specs/otlp/#json-protobuf-encoding
import { NO_ATTRIBUTES } from '@repcl/replay';
import type { Attributes, AttributeValue, Span, SpanKind } from '@repcl/replay';
import { idAt, isObject, numberAt, objectAt, objectsAt, ShapeError, textAt } from './shape.ts';
import type { JsonObject } from './shape.ts';

const KINDS: SpanKind[] = ['internal', 'internal', 'server', 'client', 'producer', 'consumer'];
const STATUSES: Span['status'][] = ['unset', 'ok', 'error'];
const MAX_VALUE_DEPTH = 64;

export function* spansOfOtlpJson(document: unknown): Generator<Span, void> {
  if (!isObject(document)) throw new ShapeError('it is not an OTLP document');
  if (!('resourceSpans' in document)) {
    const isOtherSignal = 'resourceLogs' in document || 'resourceMetrics' in document;
    if (isOtherSignal || Object.keys(document).length === 0) return;
    throw new ShapeError('it is not an OTLP document, for it has no resourceSpans');
  }
  for (const group of objectsAt(document.resourceSpans, 'resourceSpans')) {
    const resource = attributesOf(objectAt(group.resource, 'resource').attributes);
    for (const scope of objectsAt(group.scopeSpans, 'scopeSpans')) {
      for (const span of objectsAt(scope.spans, 'spans')) yield spanOf(span, resource);
    }
  }
}

function spanOf(span: JsonObject, resource: Attributes): Span {
  const status = objectAt(span.status, 'status');
  const service = resource['service.name'];
  return {
    traceId: idAt(span.traceId, 32, 'traceId'),
    spanId: idAt(span.spanId, 16, 'spanId'),
    parentSpanId: span.parentSpanId ? idAt(span.parentSpanId, 16, 'parentSpanId') : undefined,
    name: textAt(span.name, 'name'),
    service: typeof service === 'string' ? service : 'unknown_service',
    kind: KINDS[numberAt(span.kind, 'kind')] ?? 'internal',
    start: microsecondsAt(span.startTimeUnixNano, 'startTimeUnixNano'),
    end: microsecondsAt(span.endTimeUnixNano, 'endTimeUnixNano'),
    status: STATUSES[numberAt(status.code, 'status.code')] ?? 'unset',
    statusMessage: textAt(status.message, 'status.message') || undefined,
    attributes: attributesOf(span.attributes),
    resource,
    events: objectsAt(span.events, 'events').map((event) => ({
      name: textAt(event.name, 'events.name'),
      time: microsecondsAt(event.timeUnixNano, 'timeUnixNano'),
      attributes: attributesOf(event.attributes),
    })),
    links: objectsAt(span.links, 'links').map((link) => ({
      traceId: idAt(link.traceId, 32, 'links.traceId'),
      spanId: idAt(link.spanId, 16, 'links.spanId'),
    })),
    droppedAttributes: numberAt(span.droppedAttributesCount, 'droppedAttributesCount'),
    droppedEvents: numberAt(span.droppedEventsCount, 'droppedEventsCount'),
  };
}

/** Goes through a double on purpose, so that quoted and unquoted nanoseconds read the same. */
const microsecondsAt = (value: unknown, field: string) => Math.round(numberAt(value, field) / 1000);

function attributesOf(list: unknown, depth = 0): Attributes {
  const pairs = objectsAt(list, 'attributes');
  if (pairs.length === 0) return NO_ATTRIBUTES;
  return Object.fromEntries(
    pairs.map(({ key, value }) => [textAt(key, 'attributes.key'), valueOf(value, depth)]),
  );
}

function valueOf(anyValue: unknown, depth: number): AttributeValue {
  if (depth > MAX_VALUE_DEPTH) {
    throw new ShapeError(`an attribute is nested more than ${MAX_VALUE_DEPTH} deep`);
  }
  const value = objectAt(anyValue, 'attributes.value');
  if ('stringValue' in value) return textAt(value.stringValue, 'stringValue');
  if ('boolValue' in value) return value.boolValue === true;
  if ('doubleValue' in value) return Number(value.doubleValue);
  if ('bytesValue' in value) return textAt(value.bytesValue, 'bytesValue');
  if ('intValue' in value) {
    const number = numberAt(value.intValue, 'intValue');
    const wouldRound = typeof value.intValue === 'string' && !Number.isSafeInteger(number);
    return wouldRound ? textAt(value.intValue, 'intValue') : number;
  }
  if ('arrayValue' in value) {
    const items = objectsAt(objectAt(value.arrayValue, 'arrayValue').values, 'arrayValue.values');
    return items.map((item) => valueOf(item, depth + 1));
  }
  if ('kvlistValue' in value) {
    return attributesOf(objectAt(value.kvlistValue, 'kvlistValue').values, depth + 1);
  }
  return null;
}
