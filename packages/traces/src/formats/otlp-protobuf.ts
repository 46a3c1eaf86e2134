import { messageOf } from '@repcl/util';
import type { Reader, Type } from 'protobufjs';
import { ShapeError, type JsonObject } from './shape.ts';

/** The field numbers of opentelemetry-proto's trace.proto. An export request has the same. */
const SCHEMA = `
  syntax = "proto3";
  message Traces { repeated ResourceSpans resourceSpans = 1; }
  message ResourceSpans {
    Resource resource = 1; repeated ScopeSpans scopeSpans = 2; string schemaUrl = 3;
    repeated ScopeSpans instrumentationLibrarySpans = 1000;
  }
  message Resource { repeated Pair attributes = 1; uint32 droppedAttributesCount = 2; }
  message ScopeSpans { Scope scope = 1; repeated Span spans = 2; string schemaUrl = 3; }
  message Scope {
    string name = 1; string version = 2;
    repeated Pair attributes = 3; uint32 droppedAttributesCount = 4;
  }
  message Span {
    bytes traceId = 1; bytes spanId = 2; string traceState = 3; bytes parentSpanId = 4;
    string name = 5; int32 kind = 6; fixed64 startTimeUnixNano = 7; fixed64 endTimeUnixNano = 8;
    repeated Pair attributes = 9; uint32 droppedAttributesCount = 10;
    repeated Event events = 11; uint32 droppedEventsCount = 12;
    repeated Link links = 13; uint32 droppedLinksCount = 14;
    Status status = 15; fixed32 flags = 16;
  }
  message Event {
    fixed64 timeUnixNano = 1; string name = 2;
    repeated Pair attributes = 3; uint32 droppedAttributesCount = 4;
  }
  message Link {
    bytes traceId = 1; bytes spanId = 2; string traceState = 3;
    repeated Pair attributes = 4; uint32 droppedAttributesCount = 5; fixed32 flags = 6;
  }
  message Status { string message = 2; int32 code = 3; }
  message Pair { string key = 1; Value value = 2; }
  message Values { repeated Value values = 1; }
  message Pairs { repeated Pair values = 1; }
  message Value {
    oneof value {
      string stringValue = 1; bool boolValue = 2; int64 intValue = 3; double doubleValue = 4;
      Values arrayValue = 5; Pairs kvlistValue = 6; bytes bytesValue = 7;
    }
  }`;

const ID_FIELDS = ['traceId', 'spanId', 'parentSpanId'] as const;
type WithIds = Partial<Record<(typeof ID_FIELDS)[number], string>> & { links?: WithIds[] };
type Scopes = { spans?: WithIds[] }[];
type Traces = { resourceSpans?: { scopeSpans?: Scopes; instrumentationLibrarySpans?: Scopes }[] };

let tracesType: Promise<Type> | undefined;

/**
 * An OTLP `TracesData` or export request in its JSON form, fit for `spansOfDocument` and for
 * `JSON.stringify`. Throws a `ShapeError`.
 */
export async function otlpJsonOfProtobuf(message: Uint8Array): Promise<JsonObject> {
  const type = await (tracesType ??= loadType());
  let traces: Traces;
  try {
    traces = type.toObject(type.decode(message), { longs: String, bytes: String, json: true });
  } catch (error) {
    throw new ShapeError(`this is not a batch of spans in OTLP protobuf (${messageOf(error)})`);
  }
  for (const { scopeSpans, instrumentationLibrarySpans } of traces.resourceSpans ?? []) {
    for (const { spans } of scopeSpans ?? instrumentationLibrarySpans ?? []) spans?.forEach(hexIds);
  }
  return traces;
}

/**
 * Logs and metrics are wrapped just as spans are, and a Collector may write all three to one file.
 * Only the fields of a record tell them apart.
 */
export async function holdsOtherSignal(message: Uint8Array): Promise<boolean> {
  const { default: protobuf } = await import('protobufjs');
  function* fieldsOf(bytes: Uint8Array): Generator<[tag: number, reader: Reader], void> {
    for (const reader = protobuf.Reader.create(bytes); reader.pos < reader.len;) {
      const [tag, start] = [reader.uint32(), reader.pos];
      yield [tag, reader];
      if (reader.pos === start) reader.skipType(tag & 7);
    }
  }
  function firstRecord(bytes: Uint8Array, [step, ...steps]: number[]): Uint8Array | undefined {
    if (step === undefined) return bytes;
    for (const [tag, reader] of fieldsOf(bytes)) {
      const record = tag === step ? firstRecord(reader.bytes(), steps) : undefined;
      if (record) return record;
    }
    return undefined;
  }
  try {
    const record = firstRecord(message, [1, 2, 2].map(nested)) ?? new Uint8Array();
    const tags = Array.from(fieldsOf(record), ([tag]) => tag);
    const has = (wanted: number[]) => wanted.some((tag) => tags.includes(tag));
    const isSpan = has([7, 8].map(fixed64));
    const [isLog, isMetric] = [has([1, 11].map(fixed64)), has([5, 7, 9, 10, 11].map(nested))];
    // A span without times has fields numbered as a metric's are, but its ids give it away.
    return !isSpan && (isLog || (isMetric && !(record[1] === 16 && record[19] === 8)));
  } catch {
    return false;
  }
}

const fixed64 = (field: number) => (field << 3) | 1;
const nested = (field: number) => (field << 3) | 2;

async function loadType(): Promise<Type> {
  const { default: protobuf } = await import('protobufjs');
  return protobuf.parse(SCHEMA).root.lookupType('Traces');
}

/** OTLP's JSON departs from Protobuf's here, which has base64. */
function hexIds(holder: WithIds): void {
  for (const field of ID_FIELDS) {
    const id = holder[field];
    if (id !== undefined) holder[field] = Buffer.from(id, 'base64').toString('hex');
  }
  holder.links?.forEach(hexIds);
}
