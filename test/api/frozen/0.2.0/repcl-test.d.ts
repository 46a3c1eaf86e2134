/** Like `explore`, but throws unless the verdict is `holds`. */
export declare function assertInEveryOrder<Name extends string>(options: ExploreOptions<Name>): Promise<void>;

/**
 * `base` with the variables through which a Node process joins this one's explorations. Its
 * operations belong to the actor whose HTTP request it serves, or else to the actor that calls this.
 */
export declare function environment(base?: Record<string, string | undefined>): Promise<Record<string, string | undefined>>;

/** Runs the actors in every order of their database operations that could make a difference. */
export declare function explore<Name extends string>(options: ExploreOptions<Name>): Promise<ExploreResult>;

export declare interface ExploredStep {
    readonly actor: string;
    /** With its numbers filled in. Other values stay masked. */
    readonly statement: string;
    /** Such as `src/cart.ts:41`. */
    readonly site: string | null;
    /** What came of it, in a few words. */
    readonly outcome: string;
    /** Whether it was released together with the step before it. */
    readonly together: boolean;
}

export declare interface ExploreFailure {
    /** `check` failed, an actor threw, the actors waited for ever, or one left a transaction open. */
    readonly kind: 'check' | 'actor' | 'stuck' | 'open-transaction';
    readonly message: string;
    readonly steps: readonly ExploredStep[];
}

export declare interface ExploreOptions<Name extends string = string> {
    /** Puts the data back as it was. It runs before each order. */
    setup?: (() => unknown) | undefined;
    /** What runs at once. */
    actors: Readonly<Record<Name, () => unknown>>;
    /** Runs after each order, with what each actor returned. It fails by throwing or returning false. */
    check?: ((results: Record<Name, unknown>) => unknown) | undefined;
    /** An actor that throws fails the order. With this, `check` gets the error as its result. */
    allowErrors?: boolean | undefined;
    /** Runs this one order alone. A failure gives it. */
    schedule?: ExploreSchedule | string | undefined;
    /** Default: `'60s'`. */
    maxTime?: string | undefined;
    /** Default: no limit. */
    maxOrders?: number | undefined;
    /** How long every actor may wait before the order counts as stuck. Default: `'5s'`. */
    timeout?: string | undefined;
    /** How often to release two writes together, where only luck overlaps them. Default: 40. */
    samples?: number | undefined;
    /** False also runs the orders that only swap operations on different rows. */
    reduce?: boolean | undefined;
}

/** Plain data. */
export declare interface ExploreResult {
    readonly verdict: 'holds' | 'violated' | 'unknown';
    /** How many different orders ran, one operation at a time. */
    readonly orders: number;
    /** How many more runs released two statements together. These are a sample, and no proof. */
    readonly samples: number;
    /** With `violated`, the order that fails. Give it as `schedule` to run it again. */
    readonly schedule: ExploreSchedule | null;
    readonly failure: ExploreFailure | null;
    /** Why the verdict is `unknown`. */
    readonly reasons: readonly string[];
    /** What else the verdict rests on. */
    readonly notes: readonly string[];
}

/** One order, as JSON that can be pasted into a test. docs/explore.md describes it. */
export declare interface ExploreSchedule {
    readonly format: typeof FORMAT;
    readonly version: typeof VERSION;
    /** Each is `actor: statement`, or a list of those that are released together. */
    readonly steps: readonly (string | readonly string[])[];
}

declare const FORMAT = "repcl-explore";

/** What `assertInEveryOrder` throws. Its cause is what `check` or an actor threw, if one did. */
export declare class OrderError extends Error {
    readonly name = "OrderError";
    /** Not enumerable, since test runners would print it all after the message. */
    readonly result: ExploreResult;
    constructor(message: string, result: ExploreResult, options?: ErrorOptions);
}

declare const VERSION = 1;

export { }
