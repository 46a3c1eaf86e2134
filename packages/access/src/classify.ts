import type { Span } from '@repcl/replay';
import { optionName } from '@repcl/util';
import type { Access, ClassifyOptions } from './types.ts';
import { databaseOf, queryOf, serverOf, systemOf, textOf } from './conventions.ts';
import { namePattern } from './key-pattern.ts';
import { isBatched, redisUsage } from './redis.ts';
import { sqlUsage } from './sql.ts';
import type { Query, Touch, Usage } from './usage.ts';
import { accessOfVerb, verbUsage } from './verbs.ts';

/** What a span did, and in which store. */
export interface Classification extends Usage {
  readonly system: string;
  /** Names in different places are different resources. */
  readonly place: string;
  /** The names are of whole tables or collections. */
  readonly coarse: boolean;
  readonly batched: boolean;
}

const STRENGTH: Record<Access, number> = { read: 0, atomic: 1, write: 2 };

/** Says what one span touched, from that span alone. Returns nothing if it is no operation. */
export function classify(span: Span, options: ClassifyOptions): Classification | undefined {
  const conventional = byConventions(span, options);
  const found = byAttributes(span, options, conventional) ?? conventional;
  return found && found.touches.length > 1 ? { ...found, touches: merged(found.touches) } : found;
}

/** A quick test that every span which `classify` takes for an operation passes. */
export function mayBeOperation({ attributes }: Span, { resource = [] }: ClassifyOptions): boolean {
  const first = typeof resource === 'string' ? resource : resource[0];
  return systemOf(attributes) !== undefined || (first !== undefined && first in attributes);
}

function byConventions(span: Span, { oneServer }: ClassifyOptions): Classification | undefined {
  const { attributes } = span;
  const system = systemOf(attributes);
  if (system === undefined) return undefined;
  const query = queryOf(attributes);
  const isRedis = system === 'redis';
  const usage = isRedis ? redisUsage(query, span.name) : tableUsage(query, system, span.name);
  const { operation, touches, problem, access } = usage;
  const place = `${oneServer ? '' : serverOf(attributes, system)}/${databaseOf(attributes, system)}`;
  const batched = isRedis && isBatched(query);
  return { operation, touches, problem, access, system, place, coarse: !isRedis, batched };
}

function tableUsage(query: Query, system: string, spanName: string): Usage {
  if (system === 'mongodb') return verbUsage(query, spanName);
  const usage = query.text === undefined ? undefined : sqlUsage(query.text, system);
  if (usage) return usage;
  // As the statement's own tables are named: in lower case, with no quotes and no schema.
  const collection = query.collection?.toLowerCase().replace(/^.*\.|["`[\]]/g, '');
  const operation = query.operation ?? /^\w+/.exec(query.text ?? '')?.[0].toUpperCase();
  return verbUsage({ text: undefined, operation, collection }, spanName);
}

function byAttributes(
  span: Span,
  options: ClassifyOptions,
  conventional: Classification | undefined,
): Classification | undefined {
  if (options.resource === undefined && options.access === undefined) return undefined;
  const names = [options.resource ?? []].flat();
  const values = names.map((name) => textOf(span.attributes, [name]));
  const value = values.length > 0 && !values.includes(undefined) ? values.join(':') : undefined;
  const verb = options.access === undefined ? undefined : textOf(span.attributes, [options.access]);
  if (value === undefined && (verb === undefined || !conventional)) return undefined;

  const base = conventional ?? {
    operation: namePattern(span.name),
    touches: [],
    system: names.join(','),
    place: '',
    coarse: false,
    batched: false,
  };
  const access = verb === undefined ? conventional?.access : accessOfVerb(verb);
  if (!access) {
    const touchesNothing = verb === undefined && conventional && !conventional.problem;
    return touchesNothing ? conventional : { ...base, touches: [], problem: noAccess(options) };
  }
  // The user speaks of the main resource. Tables that a write only reads stay as they were.
  const isMain = (touch: Touch) => touch.access === conventional?.access;
  const nameOf = (table: string) =>
    value === undefined ? table : base.coarse ? `${table}:${value}` : value;
  const touches = base.touches.map((t) => (isMain(t) ? { name: nameOf(t.name), access } : t));
  if (value === undefined) return { ...base, touches };
  if (touches.length === 0) touches.push({ name: value, access });
  return { ...base, touches, coarse: false, problem: undefined };
}

const noAccess = ({ access }: ClassifyOptions) =>
  access === undefined
    ? `it is not known to read or to write; name an attribute that says so with ${optionName('access')}`
    : `its ${access} is not read, write or atomic`;

/** One span touches a resource once, in the strongest way that it names. */
function merged(touches: readonly Touch[]): Touch[] {
  const byName = new Map<string, Touch>();
  for (const touch of touches) {
    const known = byName.get(touch.name);
    if (!known || STRENGTH[touch.access] > STRENGTH[known.access]) byName.set(touch.name, touch);
  }
  return [...byName.values()];
}
