import { classify, keyPatternV1 } from '@repcl/access';
import type { Access, Operation as Classification, ClassifyOptions } from '@repcl/access';
import { ATTRIBUTES } from '@repcl/clock';
import { boundsOf, type Recording, type Span } from '@repcl/replay';
import { append, remembered } from '@repcl/util';
import type { Coverage } from './coverage.ts';

/** What the repeats of an operation have in common, besides their resource. */
export interface Signature {
  readonly service: string;
  readonly operation: string;
  readonly access: Access;
}

/** One span's use of one resource. `start` and `end` are events of one lane, and may be the same. */
export interface Operation {
  readonly span: Span;
  readonly start: number;
  readonly end: number;
  /** Equal signatures are the same object. */
  readonly signature: Signature;
  /** Shared by the commands of a `MULTI` or a pipeline, which do not race with each other. */
  readonly batch: string | undefined;
}

export interface Resource {
  readonly system: string;
  readonly place: string;
  readonly name: string;
  readonly pattern: string;
  readonly coarse: boolean;
  /** In order of their start events. */
  operations: Operation[];
}

export type Owns = (span: Span) => boolean;

/** The recording's operations, by resource. `coverage` hears of each span that passes `owns`. */
export function resourcesOf(
  recording: Recording,
  options: ClassifyOptions,
  coverage: Coverage,
  owns: Owns,
): Resource[] {
  const resources = new Map<string, Resource>();
  const signatures = new Map<string, Signature>();
  recording.spans.forEach((span, index) => {
    coverage.see(span);
    const bounds = boundsOf(recording, index);
    const isFilteredOut = !bounds && ATTRIBUTES.start in span.attributes;
    const found = isFilteredOut ? undefined : classify(span, options);
    if (!found) return;
    if (owns(span)) coverage.add(span, found, bounds !== undefined);
    if (!bounds) return;

    const { service } = span;
    const { operation, system, place } = found;
    const batch = found.batch ? span.parentSpanId : undefined;
    for (const { name, access } of found.actions.filter((action) => action.type === 'touch')) {
      const signature = remembered(signatures, `${service}\n${operation}\n${access}`, () => ({
        service,
        operation,
        access,
      }));
      const resource = remembered(resources, `${system}\n${place}\n${name}`, () =>
        newResource(found, name),
      );
      resource.operations.push({ span, start: bounds.start, end: bounds.end, signature, batch });
    }
  });
  for (const resource of resources.values()) {
    resource.operations = withoutWrappers(resource.operations).sort((a, b) => a.start - b.start);
  }
  return [...resources.values()];
}

function newResource({ system, place, coarse }: Classification, name: string): Resource {
  return {
    system,
    place,
    name,
    pattern: coarse ? name : keyPatternV1(name),
    coarse,
    operations: [],
  };
}

/** An ORM's span around its driver's is one operation told twice. The inner one is the tighter. */
function withoutWrappers(operations: Operation[]): Operation[] {
  if (operations.length === 1) return operations;
  const children = new Map<string | undefined, Operation[]>();
  for (const operation of operations) append(children, operation.span.parentSpanId, operation);
  const isRead = ({ signature }: Operation) => signature.access === 'read';
  const wraps = (outer: Operation, inner: Operation) =>
    inner !== outer && inner.span.traceId === outer.span.traceId && isRead(inner) === isRead(outer);
  return operations.filter(
    (outer) => !children.get(outer.span.spanId)?.some((inner) => wraps(outer, inner)),
  );
}
