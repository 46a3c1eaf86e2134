/** How often a clock has met each thing that weakens the order it records. */
export declare interface ClockIncidents {
    /** Receives that left more than `maxEntries` entries. */
    capCuts: number;
    /** Events that knew of a time further ahead than the skew bound allows. */
    excessSkew: number;
    /** Times that another process turned out to use our id, so that we drew a new one. */
    collisions: number;
    /** Times that our own time fell more than `maxAhead` behind, so that we started afresh. */
    restarts: number;
}

export declare interface ClockOptions {
    /** Unique among live processes. Ids 0 to 63 give the smallest stamps. Default: random. */
    id?: number | undefined;
    /** The most by which any two hosts' clocks differ. Default: `'10ms'`. */
    skew?: string | undefined;
    /** The grain to which time is judged, the same in every process. Default: `'1ms'`. */
    interval?: string | undefined;
    /** The most processes that a timestamp names, its own included. Default: 32. */
    maxEntries?: number | undefined;
    /** Stamps further ahead of our time are refused. Default: `'5s'`, or what `skew` needs. */
    maxAhead?: string | undefined;
    /** Returns microseconds since 1970. Default: the wall clock. */
    now?: (() => number) | undefined;
}

/** Checked options. Durations are in microseconds, and `epsilon` is the skew bound in epochs. */
export declare interface ClockSettings {
    readonly skew: number;
    readonly interval: number;
    readonly epsilon: number;
    readonly maxEntries: number;
    readonly maxAhead: number;
    readonly now: () => number;
}

/** The paper's Definition 1: `a` is before `b` when it is nowhere ahead of `b`, and they differ. */
export declare function compare(a: Timestamp, b: Timestamp): Ordering;

/** Throws a `StampError` unless `stamp` is exactly what `encode` gives for some timestamp. */
export declare function decode(stamp: string): Timestamp;

/** The one stamp that stands for `timestamp`: 64-bit words in unpadded base64url. */
export declare function encode(timestamp: Timestamp): string;

/** The position of the latest event of `process` in some event's causal past. */
export declare interface Entry extends Position {
    readonly process: number;
}

export declare type Ordering = 'before' | 'after' | 'concurrent' | 'equal';

/** A place in one process's history. Counters start at 1, so `(epoch, 0)` precedes that epoch. */
export declare interface Position {
    readonly epoch: number;
    readonly counter: number;
}

/**
 * Why a stamp was refused. The first three concern the text; `ahead` and `interval` come from a
 * clock that could read the stamp but will not merge it.
 */
export declare type RefusalReason = 'malformed' | 'version' | 'length' | 'ahead' | 'interval';

/** One process's Replay Clock. Each call is one event; a call that throws changes nothing. */
export declare class ReplayClock {
    #private;
    readonly settings: ClockSettings;
    constructor(options?: ClockOptions);
    /** The process id, which changes after a collision or a restart. */
    get id(): number;
    get incidents(): Readonly<ClockIncidents>;
    local(): Timestamp;
    /** Returns the timestamp to put on the message. */
    send(): Timestamp;
    /** Throws a `StampError` if the message has another interval or is past `maxAhead`. */
    receive(message: Timestamp): Timestamp;
    /** A local or send event, as `encode(clock.local())` but faster. */
    stamp(): string;
    /** A receive event, as `encode(clock.receive(decode(stamp)))` but faster. */
    receiveStamp(stamp: string): string;
}

export declare class StampError extends Error {
    readonly name = "StampError";
    readonly reason: RefusalReason;
    constructor(reason: RefusalReason, problem: string);
}

/** The clock's reading at one event. It is frozen, plain data. */
export declare interface Timestamp {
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

/** Whether these two timestamps alone make a replay hold `later` back until `earlier` has run. */
export declare function waitsFor(later: Timestamp, earlier: Timestamp): boolean;

export { }
