/** A place in one process's history. Counters start at 1, so `(epoch, 0)` precedes that epoch. */
export interface Position {
  readonly epoch: number;
  readonly counter: number;
}

/** The position of the latest event of `process` in some event's causal past. */
export interface Entry extends Position {
  readonly process: number;
}

/** The clock's reading at one event. It is frozen, plain data. */
export interface Timestamp {
  /** The process on which the event happened. */
  readonly process: number;
  /** The length of an epoch, in microseconds. */
  readonly interval: number;
  /** The skew bound, in epochs. */
  readonly epsilon: number;
  /** The latest epoch that the event has heard of. */
  readonly mx: number;
  /** Stands for every absent entry: whatever lies at or below it came earlier. */
  readonly floor: Position;
  /** In order of process id. The event's own entry is always among them. */
  readonly entries: readonly Entry[];
  /** The process had heard of a time further past its own than the skew bound allows. */
  readonly excessSkew: boolean;
}

/** Orders two positions, given unpacked so that hot loops allocate nothing. */
export const isLater = (epoch: number, counter: number, thanEpoch: number, thanCounter: number) =>
  epoch > thanEpoch || (epoch === thanEpoch && counter > thanCounter);

export function comparePositions(a: Position, b: Position): number {
  return a.epoch - b.epoch || a.counter - b.counter;
}

/** What `timestamp` knows of a process: its entry, or else the floor. */
export function positionOf(timestamp: Timestamp, process = timestamp.process): Position {
  return timestamp.entries.find((entry) => entry.process === process) ?? timestamp.floor;
}
