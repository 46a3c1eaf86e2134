// Gathers the repeats of each race, and picks an example that does not depend on the order in
// which they were found.
import type { Recording } from '@repcl/replay';
import { compareText, remembered } from '@repcl/util';
import type { Conflict } from './conflicts.ts';
import type { Operation, Resource, Signature } from './operations.ts';
import { raceKey } from './race-key.ts';
import type { Race, RaceExample, RaceKind, RaceOperation } from './types.ts';

interface Group {
  readonly kind: RaceKind;
  count: number;
  /** The conflicts of the earliest owner so far, and its resource. */
  earliest: Conflict[];
  resource: Resource;
}

/** A race, with what decides whether its example comes before another of the same race. */
export interface Sighting {
  readonly race: Race;
  readonly owner: RaceOperation;
}

export const compareSightings = (a: Sighting, b: Sighting): number =>
  a.owner.time - b.owner.time ||
  compareText(a.owner.spanId, b.owner.spanId) ||
  compareText(a.race.example.resource, b.race.example.resource) ||
  compareText(JSON.stringify(a.race.example), JSON.stringify(b.race.example));

type BySignature<T> = Map<Signature | undefined, T>;

/** Groups the conflicts of one recording. Two groups may still share a key. */
export class Grouper {
  readonly #recording: Recording;
  readonly #groups: Group[] = [];
  readonly #byPattern = new Map<string, BySignature<BySignature<BySignature<Group>>>>();

  constructor(recording: Recording) {
    this.#recording = recording;
  }

  /** Returns the function to call with each conflict on `resource`. */
  on(resource: Resource): (conflict: Conflict) => void {
    const pattern = `${resource.system}\n${resource.pattern}`;
    const byOwner = remembered(this.#byPattern, pattern, newMap);
    return (conflict) => {
      const byRead = remembered(byOwner, conflict.owner.signature, newMap);
      const byOther = remembered(byRead, conflict.read?.signature, newMap);
      const group = byOther.get(conflict.signature);
      if (group) addTo(group, conflict, resource);
      else byOther.set(conflict.signature, this.#newGroup(conflict, resource));
    };
  }

  sightings(): Sighting[] {
    return this.#groups.map(({ kind, count, earliest, resource }) => {
      const { system, pattern, coarse } = resource;
      const example = this.#exampleOf(earliest, resource);
      const key = raceKey(kind, system, pattern, example.operations);
      const race = { key, kind, system, resource: pattern, coarse, count, example, related: [] };
      return { race, owner: this.#describe(earliest[0]!.owner) };
    });
  }

  #newGroup(conflict: Conflict, resource: Resource): Group {
    const group = { kind: kindOf(conflict), count: conflict.count, earliest: [conflict], resource };
    this.#groups.push(group);
    return group;
  }

  /** The owner, with the operation that started closest to it. */
  #exampleOf(conflicts: readonly Conflict[], { name }: Resource): RaceExample {
    const { owner } = conflicts[0]!;
    const distance = ({ span }: Operation) => Math.abs(span.start - owner.span.start);
    const { read, other } = conflicts
      .flatMap((conflict) => conflict.others().map((other) => ({ read: conflict.read, other })))
      .reduce((best, next) => {
        const order =
          distance(next.other) - distance(best.other) ||
          next.other.start - best.other.start ||
          (next.read?.start ?? 0) - (best.read?.start ?? 0);
        return order < 0 ? next : best;
      });
    const recording = this.#recording;
    const certain =
      read !== undefined &&
      recording.precedes(read.end, other.start) &&
      recording.precedes(other.end, owner.start);
    const operations = read ? [read, other, owner] : [other, owner];
    return { resource: name, operations: operations.map((o) => this.#describe(o)), certain };
  }

  #describe({ span, start, end, signature }: Operation): RaceOperation {
    const { id, process } = this.#recording.event(start);
    const { traceId, spanId } = span;
    const endId = this.#recording.idOf(end);
    return { ...signature, process, traceId, spanId, start: id, end: endId, time: span.start };
  }
}

const newMap = () => new Map<never, never>();

function addTo(group: Group, conflict: Conflict, resource: Resource): void {
  group.count += conflict.count;
  const [span, known] = [conflict.owner.span, group.earliest[0]!.owner.span];
  const order =
    span.start - known.start ||
    compareText(span.spanId, known.spanId) ||
    compareText(resource.name, group.resource.name);
  if (order < 0) Object.assign(group, { earliest: [conflict], resource });
  else if (conflict.owner === group.earliest[0]!.owner) group.earliest.push(conflict);
}

function kindOf({ owner, read, signature }: Conflict): RaceKind {
  if (read) return owner.signature.access === 'write' ? 'lost-update' : 'check-then-act';
  return signature.access === 'read' ? 'read-write' : 'write-write';
}
