import type { Notice, Recording } from '@repcl/replay';
import { optionName } from '@repcl/util';
import { findConflicts } from './conflicts.ts';
import { Coverage } from './coverage.ts';
import { compareSightings, Grouper, type Sighting } from './group.ts';
import { resourcesOf, type Owns } from './operations.ts';
import { ranked } from './rank.ts';
import type { Race, RaceOptions, RaceReport } from './types.ts';

/** Finds operations on one resource that nothing ordered, and updates that could be lost. */
export function findRaces(recording: Recording, options: RaceOptions = {}): RaceReport {
  const finder = new RaceFinder(options);
  finder.add(recording);
  return finder.report(recording.notices);
}

/**
 * Adds up the races of one recording, or of overlapping windows onto one. It keeps only an example
 * and a count for each race.
 */
export class RaceFinder {
  readonly #options: RaceOptions;
  readonly #accepted: ReadonlySet<string>;
  readonly #coverage: Coverage;
  readonly #sightings = new Map<string, Sighting>();

  constructor(options: RaceOptions = {}) {
    this.#options = options;
    this.#coverage = new Coverage([options.resource ?? [], options.access ?? []].flat());
    this.#accepted = new Set(options.accepted);
  }

  /**
   * Counts the races owned by the spans that pass `owns`, and returns the keys not seen before.
   * Windows give the same report as the whole if each span is owned in exactly one, and that window
   * holds its request's earlier reads of its resources, and all that is not ordered before those
   * reads, or before the span, or after the span.
   */
  add(recording: Recording, owns: Owns = () => true): string[] {
    const grouper = new Grouper(recording);
    for (const resource of resourcesOf(recording, this.#options, this.#coverage, owns)) {
      findConflicts(recording.order, resource.operations, owns, grouper.on(resource));
    }
    const newKeys: string[] = [];
    for (const sighting of grouper.sightings()) {
      const { key, count } = sighting.race;
      const known = this.#sightings.get(key);
      if (!known) newKeys.push(key);
      const { race, owner } = known && compareSightings(known, sighting) < 0 ? known : sighting;
      this.#sightings.set(key, {
        race: { ...race, count: count + (known?.race.count ?? 0) },
        owner,
      });
    }
    return newKeys;
  }

  /** The report so far, given what the recording says about itself. */
  report(recordingNotices: readonly Notice[]): RaceReport {
    const { operations, unclassified } = this.#coverage;
    const notices = [...recordingNotices, ...this.#coverage.notices];
    const all = ranked([...this.#sightings.values()].map(({ race }) => race));
    const isAccepted = ({ key }: Race) => this.#accepted.has(key);
    const races = all.filter((race) => !isAccepted(race));
    const reason = races.length > 0 ? undefined : this.#doubt(notices);
    return {
      verdict: races.length > 0 ? 'races' : reason === undefined ? 'no-races' : 'unknown',
      ...(reason === undefined ? {} : { reason }),
      races,
      accepted: all.filter(isAccepted),
      unmatched: [...this.#accepted].filter((key) => !this.#sightings.has(key)),
      operations,
      unclassified,
      notices,
    };
  }

  #doubt(notices: readonly Notice[]): string | undefined {
    if (this.#coverage.operations === 0) {
      return (
        'No stamped span could be classified as an operation on a resource. Instrument the ' +
        'database client, as with @opentelemetry/instrumentation-redis or -pg, or name your own ' +
        `attributes with ${optionName('resource')} and ${optionName('access')}.`
      );
    }
    const damage = notices.filter((notice) => notice.damage).map(({ code }) => code);
    if (damage.length === 0 || this.#options.allowDamage) return undefined;
    return (
      `The recording is damaged (${damage.join(', ')}), which may hide a race. ` +
      `Record again, or add ${optionName('allowDamage')} to judge it as it is.`
    );
  }
}
