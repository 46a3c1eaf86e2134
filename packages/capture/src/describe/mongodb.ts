import { types } from 'node:util';
import { CAPTURE } from '@repcl/masking';
import { MAX_RESULT_ROWS, type Description } from '../operation.ts';
import { codeOf } from '../patch.ts';
import type { Outcome, Row } from '../types.ts';
import { isBsonScalar } from '../values.ts';

const set = (words: string) => new Set(words.trim().split(/\s+/));

/** Commands about the connection itself, in lower case. */
const HOUSEKEEPING = set(`
  hello ismaster ping buildinfo saslstart saslcontinue authenticate getnonce logout endsessions killcursors`);

/** Fields of a command that say nothing of what it touches. */
const DROPPED = set(`
  lsid txnNumber $db $clusterTime $readPreference readConcern writeConcern recoveryToken cursor comment
  maxTimeMS batchSize bypassDocumentValidation`);

/** Settings, where they are a field of the command or of one of its statements. */
const SETTINGS = set(`
  upsert multi new remove limit singleBatch ordered startTransaction autocommit key collection`);
/** Their numbers and booleans choose fields, and are no data. */
const FIELD_CHOICES = set('projection fields sort hint $project $sort $limit $sum');
/** In a pipeline, their strings name collections and fields. */
const NAMES = set('from as localField foreignField coll into $out $merge $unionWith $count $unset');

const MAX_DEPTH = 100;

/** What the values at some place in a command can be. */
interface Place {
  /** 0 for the command's fields, 1 for those of a statement in `updates` or `deletes`. */
  readonly depth: number;
  /** `$total` is a field's path in a pipeline, and data anywhere else. */
  readonly isExpression: boolean;
  readonly choosesFields: boolean;
}

export function describeMongo(command: Row): Description | undefined {
  const [[name, collection] = ['', undefined], ...rest] = entriesOf(command);
  if (HOUSEKEEPING.has(name.toLowerCase())) return undefined;
  const values: unknown[] = [];
  const slot = (value: unknown) => `$${values.push(value)}`;

  function mask(value: unknown, key: string, place: Place): unknown {
    if (place.depth > MAX_DEPTH) return slot(null);
    if (Array.isArray(value)) {
      // An update that is a list is a pipeline.
      const isPipeline =
        place.depth <= 1 && (key === 'pipeline' || key === 'u' || key === 'update');
      const isExpression = place.isExpression || isPipeline;
      if (!isExpression && !value.some(isDocument)) return slot(value);
      return value.map((item) => mask(item, key, { ...place, isExpression }));
    }
    if (!isDocument(value)) return isStructure(value, key, place, name) ? value : slot(value);
    return maskFields(entriesOf(value), {
      depth: place.depth + 1,
      isExpression:
        key === '$expr' || (place.isExpression && key !== '$match' && key !== '$literal'),
      choosesFields: FIELD_CHOICES.has(key) && (place.depth === 0 || place.isExpression),
    });
  }
  const maskFields = (entries: [string, unknown][], place: Place) =>
    Object.fromEntries(entries.map(([key, value]) => [key, mask(value, key, place)]));

  const kept = rest.filter(([key, value]) => !DROPPED.has(key) && value !== undefined);
  const statement = JSON.stringify({
    [name]: typeof collection === 'string' ? collection : 1,
    ...maskFields(kept, { depth: 0, isExpression: false, choosesFields: false }),
  });
  const attributes: Record<string, string> = {
    'db.operation.name': name,
    'db.query.text': statement,
    [CAPTURE.statement]: statement,
  };
  const target = name === 'getMore' ? command.collection : collection;
  if (typeof target === 'string') attributes['db.collection.name'] = target;
  return { text: name, values, attributes };
}

function isStructure(value: unknown, key: string, place: Place, command: string): boolean {
  if (typeof value === 'string') {
    if (place.isExpression) return /^\$\$?[a-z_]/i.test(value) || NAMES.has(key);
    return place.depth === 0 && SETTINGS.has(key);
  }
  if (typeof value !== 'number' && typeof value !== 'boolean') return false;
  if (place.choosesFields || key === '$exists' || (place.isExpression && FIELD_CHOICES.has(key)))
    return true;
  const hasStatements = command === 'update' || command === 'delete';
  return SETTINGS.has(key) && place.depth <= (hasStatements ? 1 : 0);
}

const isDocument = (value: unknown): value is Row =>
  typeof value === 'object' &&
  value !== null &&
  !(
    isBsonScalar(value) ||
    types.isDate(value) ||
    types.isRegExp(value) ||
    ArrayBuffer.isView(value)
  );

/** As the BSON serializer reads a document, which may be a `Map` or one of Mongoose's. */
function entriesOf(document: Row): [string, unknown][] {
  const plain =
    typeof document.toBSON === 'function' ? (document as { toBSON(): Row }).toBSON() : document;
  return types.isMap(plain) ? [...(plain as Map<string, unknown>)] : Object.entries(plain);
}

interface Reply {
  n?: number;
  value?: Row | null;
  values?: unknown[];
  upserted?: Row[];
  lastErrorObject?: { n?: number };
  cursor?: { firstBatch?: Row[]; nextBatch?: Row[] };
  writeErrors?: Row[];
  /** From driver 6.4 on, a reply may not have been parsed yet. */
  toObject?(): Reply;
}

export function mongoOutcome(command: Row, error: unknown, answer: unknown): Outcome {
  if (error) return { error, code: codeOf(error) };
  const reply = (answer as Reply | undefined)?.toObject?.() ?? (answer as Reply | undefined) ?? {};
  const [failure] = reply.writeErrors ?? [];
  // A write of several documents may fail after some have been written.
  if (failure && !reply.n) return { error: failure, code: codeOf(failure), rows: 0 };
  if (reply.lastErrorObject)
    return { rows: reply.lastErrorObject.n, result: reply.value ? [reply.value] : [] };
  const found =
    reply.cursor?.firstBatch ??
    reply.cursor?.nextBatch ??
    reply.values?.map((value) => ({ value }));
  if (found) return { rows: found.length, result: found.slice(0, MAX_RESULT_ROWS) };
  const made = Array.isArray(command.documents) ? (command.documents as Row[]) : reply.upserted;
  return { rows: reply.n, result: made?.slice(0, MAX_RESULT_ROWS).map(({ _id }) => ({ _id })) };
}
