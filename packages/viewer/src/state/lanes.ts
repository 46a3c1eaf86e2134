import { replicaSuffixes, type Recording } from '@repcl/replay';
import { groupBy, printable, shortened } from '@repcl/util';

const MOST_NAME_LENGTH = 120;

/** A name from a span, on one line and of a bounded length. */
export const nameFrom = (text: string): string => shortened(printable(text), MOST_NAME_LENGTH);

export interface Lane {
  readonly process: number;
  /** Its service's name. */
  readonly name: string;
  /** Such as `#2`, as on the command line. It is empty for a service with one process. */
  readonly replica: string;
  readonly serviceNumber: number;
  /** Which of the recording's lanes it is. */
  readonly recorded: number;
  readonly size: number;
}

/** The lanes from top to bottom: by service, and the services as they first appear in `stepOf`. */
export function arrangeLanes({ processes, order }: Recording, stepOf: Int32Array): Lane[] {
  const { laneStart } = order;
  const firstStep = (lane: number) => stepOf[laneStart[lane]!]!;
  const byFirstStep = [...processes.keys()].sort((a, b) => firstStep(a) - firstStep(b));
  const services = groupBy(byFirstStep, (lane) => processes[lane]!.service);
  const suffixes = replicaSuffixes(processes);
  return [...services].flatMap(([service, lanes], serviceNumber) =>
    lanes
      .sort((a, b) => a - b)
      .map((recorded) => ({
        process: processes[recorded]!.id,
        name: nameFrom(service),
        replica: suffixes.get(processes[recorded]!.id)!,
        serviceNumber,
        recorded,
        size: laneStart[recorded + 1]! - laneStart[recorded]!,
      })),
  );
}
