export declare interface AcceptedRace {
    readonly key: string;
    /** For people: why the race is harmless, or where it is tracked. */
    readonly reason?: string;
}

/** An `atomic` update has the store work out the new value from the old, as `INCR` does. */
export declare type Access = 'read' | 'write' | 'atomic';

/** Every legal order once, each found only when it is asked for. */
export declare function allOrders(recording: Recording): Generator<ReplayEvent[], void>;

declare interface AnalysisOptions extends RaceOptions {
    /** The path of a model to check too. */
    readonly model?: string | undefined;
    /** How long after a span starts it may still arrive. Default: `'30s'`. */
    readonly lateness?: string | undefined;
    /** The model's budget for one key in one window. Default: `'60s'`. */
    readonly maxTime?: string | undefined;
    /** In bytes, for the whole process. Default: 1 GB more than it holds at the start. */
    readonly maxMemory?: number | undefined;
}

declare interface AnalysisResult {
    readonly verdict: 'found' | 'fine' | 'unknown';
    /** Why the verdict is `unknown`. */
    readonly reasons: readonly string[];
    /** As `findRaces` gives it. Null if the analysis stopped early. */
    readonly races: RaceReport | null;
    /** The model's verdict. Null without one, or if the analysis stopped early. */
    readonly check: 'holds' | 'violated' | 'unknown' | null;
    /** How many spans arrived after their time had been judged. */
    readonly lateSpans: number;
    readonly notices: readonly Notice[];
}

/**
 * The recent past of an event or span: every span that, in some order, is running at some time
 * from `lookBack` before it until it is over. Spans stay whole, and keep all their order.
 */
export declare function around(recording: Recording, name: string, {
    lookBack
}?: AroundOptions): Recording;

export declare interface AroundOptions {
    /** How far the past reaches, besides the skew bound. Default: `'1s'`. */
    readonly lookBack?: string | undefined;
}

export declare type Attributes = Readonly<Record<string, AttributeValue>>;

export declare type AttributeValue = string | number | boolean | null | readonly AttributeValue[] | {
    readonly [key: string]: AttributeValue;
};

declare interface BudgetOptions {
    /** For the search and the random orders together. Default: `'60s'`. */
    maxTime?: string | undefined;
    /** In bytes, for the whole process. Default: 1 GB more than it holds at the start. */
    maxMemory?: number | undefined;
    /** How many times the search may call `step`. Unlike the others, it always ends at one place. */
    maxSteps?: number | undefined;
}

/** An event, without its attributes. */
export declare type ChainEvent = Omit<ReplayEvent, 'attributes'>;

export declare interface ChainLink {
    readonly by: LinkKind;
    readonly from: ChainEvent;
    readonly to: ChainEvent;
}

/** Runs a model over every order in which the recorded events could have happened. */
export declare function check<State>(recording: Recording, model: Model<State>, options?: CheckOptions): CheckResult;

/** Gives the verdict that `check` does, likewise. The budgets are for one key in one window. */
export declare function checkInWindows<State>(inputs: Inputs, model: Model<State>, options: WindowOptions & Pick<CheckOptions, 'allowDamage' | 'maxTime' | 'maxMemory'>): Promise<WindowedCheckResult>;

export declare type CheckLimit = 'time' | 'memory' | 'steps';

export declare interface CheckOptions extends BudgetOptions {
    /** Lets a damaged recording hold, and one that lacks stamps on spans the model would use. */
    allowDamage?: boolean | undefined;
    /** The most random orders to try for each key whose search did not finish. Default: 1,000. */
    samples?: number | undefined;
    seed?: number | undefined;
    /** Called a few times a second. */
    onProgress?: ((progress: CheckProgress) => void) | undefined;
}

export declare interface CheckProgress extends SearchReport {
    readonly milliseconds: number;
}

/** Plain data, so states appear as text. `runModel` gives the values themselves. */
export declare interface CheckResult {
    readonly verdict: 'holds' | 'violated' | 'unknown';
    /** The ids of every event and selected effect, in an order that fails. Empty if none is known. */
    readonly witness: readonly string[];
    readonly violation: Violation | null;
    /** Why the verdict is `unknown`. */
    readonly reasons: readonly string[];
    /** Null for a model without `measure`. */
    readonly measure: Measures | null;
    readonly search: SearchReport;
    readonly notices: readonly Notice[];
}

export declare interface ClassifyOptions {
    /** Attributes whose values together name a span's resource, in place of the conventions. */
    readonly resource?: string | readonly string[] | undefined;
    /** An attribute whose value says how a span used its resource: `read`, `write` or `atomic`. */
    readonly access?: string | undefined;
    /** True takes all addresses of one kind of store to be the same server. */
    readonly oneServer?: boolean | undefined;
}

export declare interface ClickHouseOptions {
    /** The HTTP interface, as `http://user:password@localhost:8123/database`. */
    url: string;
    /** In place of the one in `url`. It is never printed or saved. */
    password?: string | undefined;
    /** `name` or `database.name`. Default: `otel_traces` or Jaeger's `spans`, whichever exists. */
    table?: string | undefined;
    /** How long the server may send nothing. Default: `'5m'`. */
    timeout?: string | undefined;
}

/** Where ClickHouse is, and a filter that says what to fetch. With no filter, its last hour. */
export declare interface ClickHouseQuery extends ClickHouseOptions, RecordingFilter {
    /**
     * Which spans of a period to fetch. `operations` is all that `findRaces` needs. `shapes` is a few
     * whole traces of each shape of request, which is enough to predict. Default: `all`.
     */
    select?: 'all' | 'operations' | 'shapes' | undefined;
    /** How many traces of each shape. Default: 3. */
    sample?: number | undefined;
    /** As for `findRaces`. A span with one of these attributes is an operation too. */
    resource?: string | readonly string[] | undefined;
    access?: string | undefined;
    onProgress?: ((progress: ReadProgress) => void) | undefined;
}

/**
 * The Collector's or Jaeger's table in ClickHouse, as an input of `loadRecording`. It fetches more
 * than the filter keeps, so that no order is lost: give `loadRecording` the same filter.
 */
export declare function clickHouseSource(query: ClickHouseQuery): SpanSource;

export declare interface Complaint {
    readonly failed: 'invariant' | 'final';
    readonly message: string;
}

export declare interface ConfirmedRace {
    readonly finding: HuntFinding;
    /** The run that went wrong. */
    readonly trial: HuntRun;
    /** The same requests, one after the other. There is none for a job that ran before a commit. */
    readonly serial: HuntRun | undefined;
}

export declare function countOrders(recording: Recording, {
    maxSteps
}?: {
    maxSteps?: number | undefined;
}): OrderCount;

/** The passing order has `first` before `second`, and the witness has them the other way round. */
export declare interface DecidingPair {
    readonly first: ModelEvent;
    readonly second: ModelEvent;
    /** Whether every order passes that has `first` before `second`. Null if the budget ran out. */
    readonly sufficient: boolean | null;
}

/** Says whether some spans can be trusted, and what to change. They need no stamps. */
export declare function diagnose(spans: Iterable<Span>): Diagnosis;

/** Diagnoses the same inputs as `loadRecording` reads, even those that it would refuse to replay. */
export declare function diagnoseInputs(inputs: Inputs, options?: DiagnoseOptions): Promise<Diagnosis>;

export declare interface DiagnoseOptions extends RecordingFilter, Omit<ReadOptions, 'attributes'>, Pick<RecordingOptions, 'infer' | 'inferSkew'> {}

export declare interface Diagnosis {
    readonly spans: number;
    readonly stampedSpans: number;
    readonly services: number;
    readonly traces: number;
    /** `sound` may come with warnings. `unstamped` means that no span has a stamp yet. */
    readonly verdict: 'sound' | 'unstamped' | 'damaged' | 'unreplayable';
    /** The gravest first. */
    readonly problems: readonly Problem[];
    readonly skew: SkewAdvice;
    readonly byService: readonly ServiceSummary[];
}

export declare interface Distribution {
    readonly mean: number;
    /** The least value that 99% do not pass. */
    readonly p99: number;
    readonly max: number;
}

/** A duration such as `'500us'`, or a list of equally likely ones. */
export declare type Durations = string | readonly string[];

/** The position of the latest event of `process` in some event's causal past. */
export declare interface Entry extends Position {
    readonly process: number;
}

export declare function estimateSystem(recording: Recording): SystemEstimate;

declare const EVENT_KINDS: readonly ["start", "end", "send", "receive", "mark"];

export declare type EventKind = (typeof EVENT_KINDS)[number];

export declare function explainStamp(stamp: string): StampExplanation;

export declare interface Explanation {
    /** Of `a` to `b`. A span is before something only if it ends before that starts. */
    readonly relation: 'before' | 'after' | 'unordered' | 'same';
    readonly a: Subject;
    readonly b: Subject;
    /** From the earlier to the later. It is empty unless they are ordered. */
    readonly chain: readonly ChainLink[];
    /** They are unordered because each starts before the other ends, in every order. */
    readonly overlap: boolean;
    /** The greater of the two's skew bounds, in microseconds. */
    readonly skew: number;
    readonly notices: readonly Notice[];
}

export declare interface Exported {
    /** Without line ends. Perfetto's are made as they are read, and can be read once. */
    readonly lines: Iterable<string>;
    readonly notices: readonly Notice[];
}

export declare type ExportFormat = keyof typeof WRITERS;

/** Writes a recording for another viewer. Throws at once if it is too large for that viewer. */
export declare function exportRecording(recording: Recording, format: ExportFormat): Exported;

export declare interface Extreme {
    readonly value: number;
    readonly key: string | null;
    /** The ids of an order that reaches the value. */
    readonly order: readonly string[];
}

/** What came from a backend. */
export declare interface Fetched {
    readonly traces: number;
    readonly spans: number;
    readonly services: number;
    readonly notices: readonly Notice[];
}

/** Fetches all the spans of a query, as lines of OTLP JSON that every command reads as a file. */
export declare function fetchFromClickHouse(query: Omit<ClickHouseQuery, 'select' | 'sample' | 'resource' | 'access'>, writeLine: (line: string) => Promise<void> | void): Promise<Fetched>;

/** Fetches what `jaegerSource` would, as lines of JSON that every command reads as a file. */
export declare function fetchFromJaeger(query: JaegerQuery, writeLine: (line: string) => Promise<void> | void): Promise<Fetched>;

/** Each is a share, from 0 to 1, of the nearby pairs of its kind. */
export declare interface Fidelity {
    /** One happened before the other, and a replay may turn them round. */
    readonly causalLost: number;
    /** Elapsed time orders them, and a replay may turn them round. */
    readonly timedMissed: number;
    /** Either could have come first, and every replay has them the same way round. */
    readonly freeForced: number;
}

/** The spans that pass a filter, with every order between their events that the whole had. */
export declare function filterRecording(recording: Recording, filter: RecordingFilter): Recording;

export declare type Finding = ({
    type: 'race';
} & Race) | ({
    type: 'violation';
} & RunningViolation);

/** Finds the races that a recording shows, and those that its requests would have if they met. */
export declare function findRaces(recording: Recording, options?: RaceOptions): RaceReport;

/** Gives what `findRaces` does for the same inputs, in memory that their length does not change. */
export declare function findRacesInWindows(inputs: Inputs, options: WindowOptions & RaceOptions): Promise<RaceReport>;

declare const FORMAT = "repcl-schedule";

/** A file that accepts all of a report's races and unclassified spans, after the entries of `earlier`. */
export declare function formatAcceptedRaces(report: Pick<RaceReport, 'races' | 'accepted'> & Partial<Pick<RaceReport, 'predicted' | 'unclassified'>>, earlier?: readonly AcceptedRace[]): string;

/** One id a line, so that the file is easy to edit and to compare. */
export declare const formatSchedule: (schedule: Schedule) => string;

/** What rules a race out. */
export declare interface Guard {
    readonly kind: 'row-lock' | 'lock' | 'isolation' | 'conditional-write' | 'upsert' | 'unique-index' | 'watch' | 'multi' | 'script' | 'cache-fill' | 'blind-write' | 'increase';
    /** It completes "Guarded by …". */
    readonly description: string;
}

/**
 * Runs a test command once to record and predict, and then again with trials that force each
 * suspect order. It sends extra requests to the command's services, so it is for test environments.
 *
 * @example const { verdict, findings } = await hunt(['npm', 'test']);
 */
export declare function hunt(command: readonly string[], options?: HuntOptions): Promise<HuntReport>;

/** What became of the predictions that close at one statement of one route. */
export declare interface HuntFinding {
    readonly status: HuntStatus;
    /** As in `Race`, and for the same file of accepted races. */
    readonly key: string;
    readonly kind: RaceKind;
    readonly system: string;
    readonly resource: string;
    /** The held request's first. */
    readonly routes: readonly string[];
    readonly sites: readonly string[];
    /** What went wrong, beside the serial result; or what prevented it; or why it was not reached. */
    readonly summary: string;
    /** How many trials reached it. */
    readonly trials: number;
    readonly accepted: boolean;
    /** What a guard that held does not cover. */
    readonly caveat?: string;
    /** If confirmed: wrong data or answers, or else an error that no serial order gives. */
    readonly harm?: 'data' | 'error';
    /** If confirmed: the route of the other request. It is the held one's own for a copy. */
    readonly partner?: string;
    /** If confirmed: the statements that matter, in the order that they ran. */
    readonly steps?: readonly HuntStep[];
    /** If confirmed: the test that set the state up, where its runner is known. */
    readonly test?: string;
    readonly fix?: string;
    /** If confirmed: the outline of a regression test for `repcl/test`. */
    readonly outline?: string;
}

export declare interface HuntOptions {
    /** Where to run the command. Default: this process's directory. */
    readonly cwd?: string | undefined;
    /** The command's environment. Default: this process's. */
    readonly env?: Readonly<Record<string, string | undefined>> | undefined;
    /** Try only these routes: `POST /cart/:id`, or `/cart/*` with any method. */
    readonly routes?: readonly string[] | undefined;
    /** Never send an extra request to these routes, which are written in the same way. */
    readonly exclude?: readonly string[] | undefined;
    /** Stop after this long, such as `'10m'`. What is left is `not-reached`. */
    readonly budget?: string | undefined;
    /** The keys of races that do not count towards the verdict. */
    readonly accepted?: Iterable<string> | undefined;
    /** True keeps every value out of the report. Those that look secret are always kept out. */
    readonly hideValues?: boolean | undefined;
    /** Stops the command, and makes `hunt` reject with the signal's reason. */
    readonly signal?: AbortSignal | undefined;
    /** Called before each run of the command. */
    readonly onProgress?: ((progress: HuntProgress) => void) | undefined;
    /** Called at the end for each confirmed finding. `viewPage` takes these as `confirmed`. */
    readonly onConfirmed?: ((race: ConfirmedRace) => void) | undefined;
}

export declare interface HuntProgress {
    /** From 1, which is the recording. */
    readonly run: number;
    /** The trials and controls in this run. */
    readonly experiments: number;
    /** An estimate of the runs after this one. It grows when a trial calls for more. */
    readonly runsLeft: number;
    readonly confirmed: number;
}

export declare interface HuntReport {
    readonly verdict: 'races' | 'no-races' | 'unknown';
    /** Why the verdict is `unknown`, and what to do about it. */
    readonly reason?: string;
    /** How often the command ran. */
    readonly runs: number;
    /** Confirmed ones first. */
    readonly findings: readonly HuntFinding[];
    /** Predictions in work outside any request, which `explore` can try. They do not count. */
    readonly outside: readonly Race[];
    /** The routes with a prediction that `exclude` kept from being tried. */
    readonly excluded: readonly string[];
    readonly unclassified: readonly UnclassifiedSpans[];
    /** What the first run did. */
    readonly recorded: {
        readonly requests: number;
        readonly routes: number;
        readonly operations: number;
    };
    readonly notes: readonly string[];
}

/** Two requests as they ran, as stamped spans that hold no raw value. */
export declare interface HuntRun {
    readonly spans: readonly Span[];
    readonly steps: readonly (HuntStep & {
        readonly spanId: string;
    })[];
}

/** The confirmed races as errors, and those that were not reached as warnings. */
export declare function huntSarif({
    findings,
    verdict,
    reason
}: HuntReport): object;

export declare type HuntStatus = 'confirmed' | 'prevented' | 'no-difference' | 'not-reached';

/** One statement of a trial. */
export declare interface HuntStep {
    /** 0 is the request that was held, and 1 its partner or its job. */
    readonly request: 0 | 1;
    /** Its text, without values. */
    readonly statement: string;
    readonly site?: string;
    /** Such as `held`, `waited` or `no rows`. */
    readonly note?: string;
}

declare const ID_KINDS: readonly ["assigned", "random"];

export declare type IdKind = (typeof ID_KINDS)[number];

/** Something is wrong with what the user gave us. The message names the cause and the place. */
export declare class InputError extends Error {
    readonly name: string;
    /** A stable name for the cause, such as `'reused-id'`. */
    readonly code: string;
    constructor(code: string, message: string, options?: ErrorOptions);
}

export declare type Inputs = string | SpanSource | readonly (string | SpanSource)[];

export declare interface JaegerOptions {
    /** The address of Jaeger's page, with any base path: `http://localhost:16686`. */
    url: string;
    /** Sent to that origin alone, and never printed or saved. */
    headers?: Readonly<Record<string, string>> | undefined;
    /** For each request, to the end of its reply. Default: `'30s'`. */
    timeout?: string | undefined;
    /** How many traces to ask for in one search. A full search is split. Default: 500. */
    limit?: number | undefined;
    /** `classic` is `/api/traces`. Default: `v3` where the server has its present form. */
    api?: 'classic' | 'v3' | undefined;
}

/** Where Jaeger is, and a filter that says what to fetch. With no filter, the last hour. */
export declare interface JaegerQuery extends JaegerOptions, RecordingFilter {
    onProgress?: ((progress: ReadProgress) => void) | undefined;
}

/**
 * Jaeger as an input of `loadRecording`. It fetches more than the filter keeps, so that no order is
 * lost: give `loadRecording` the same filter to narrow the result.
 */
export declare function jaegerSource(query: JaegerQuery): SpanSource;

/** The most skew that a recording shows, with or without stamps; `undefined` if it shows none. */
export declare function leastSkew(recording: Recording): SkewEvidence | undefined;

/**
 * - `process`: one process did both, in this order.
 * - `message`: a send and its receive.
 * - `time`: further apart than clocks within the skew bound can differ.
 * - `unrecorded`: the stamps show the order, but the spans that carried it are absent.
 * - `inferred`: one of the two has no stamp, and a parent, a link or their process's clock orders them.
 * - `cap`: a stamp cut by the entry cap forces the order, which may not be real.
 */
export declare type LinkKind = 'process' | 'message' | 'time' | 'unrecorded' | 'inferred' | 'cap';

/** Loads a model from a JavaScript or TypeScript file, an ES module or CommonJS. This runs its code. */
export declare function loadModel(path: string): Promise<Model>;

export declare interface LoadOptions extends RecordingOptions, RecordingFilter, ReadOptions {}

/**
 * Reads spans as one recording, and then narrows it by the filters. Each input is a file, a folder,
 * `'-'` for standard input, or another source. Their order makes no difference.
 */
export declare function loadRecording(inputs: Inputs, options?: LoadOptions): Promise<Recording>;

export declare interface MeasureRange {
    readonly least: Extreme;
    readonly greatest: Extreme;
}

export declare interface Measures {
    /** Over all states, and over the last ones. Null if no order got that far. */
    readonly all: MeasureRange | null;
    readonly final: MeasureRange | null;
    /** False if the search did not finish, so that other orders may go further. */
    readonly exact: boolean;
}

declare function mermaidLines(recording: Recording): Iterable<string>;

/** What events do to a state, and what must be true of it. Every function must be pure. */
export declare interface Model<State = unknown> {
    /** The first state; with `partition`, of each key. */
    init(): State;
    /** The next state. It must not change `state`. */
    step(state: State, event: ModelEvent): State;
    /** Which events matter, effects included. By default, all. */
    select?(event: ModelEvent): boolean;
    /** True to get an event of kind `effect`, somewhere between this span's start and end. */
    effect?(span: Span): boolean;
    /** A key for a selected event. Each key has its own state, and is checked on its own. */
    partition?(event: ModelEvent): unknown;
    /** False where the program could not take this step, as under a lock. */
    enabled?(state: State, event: ModelEvent): boolean;
    /** Asked of every state: true when it is fine, otherwise false or a message. */
    invariant?(state: State): boolean | string;
    /** Asked of the last state: true when it is fine, otherwise false or a message. */
    final?(state: State): boolean | string;
    /** A number whose least and greatest values the check reports. */
    measure?(state: State): number;
}

/** A recorded event, or the moment between a span's start and end at which it took effect. */
export declare interface ModelEvent extends Omit<ReplayEvent, 'kind'> {
    readonly kind: EventKind | 'effect';
}

export declare interface ModelRun<Value = unknown> {
    /** `fails` if some key fails and is never blocked; otherwise `blocked` if some key is. */
    readonly outcome: 'passes' | 'fails' | 'blocked';
    /** The place in `steps` of the first such failure, or else of the first blocked step; or -1. */
    readonly at: number;
    /** Every event of the recording, and every effect that the model selected or the order lists. */
    readonly steps: readonly {
        event: ModelEvent;
        model: ModelStep<Value> | undefined;
    }[];
}

/** What a model made of an event that it selected. */
export declare interface ModelStep<Value = unknown> {
    /** Null for a model without `partition`. */
    readonly key: string | null;
    readonly before: Value;
    readonly after: Value;
    /** True from the step that `enabled` refused, for the rest of its key. The state then stays. */
    readonly blocked: boolean;
    /** From `invariant`, or at the key's last step from `final`. */
    readonly complaint: Complaint | undefined;
    readonly measure: number | undefined;
}

/** Something that the data shows about itself, and that every result must repeat. */
export declare interface Notice {
    /** One of those in docs/diagnostics.md, or any name that a source of your own chooses. */
    readonly code: string;
    /** The replay may lack orders or events, so no check may pass on this recording. */
    readonly damage: boolean;
    readonly count: number;
    readonly message: string;
}

export declare interface OrderCount {
    readonly events: number;
    /** In decimal: it outgrows a number within twenty concurrent events. */
    readonly orders: string;
    /** False when `maxSteps` ran out, so that `orders` is a lower bound. */
    readonly exact: boolean;
    readonly notices: readonly Notice[];
}

/** `source` names the text in errors. */
export declare function parseAcceptedRaces(text: string, source?: string): AcceptedRace[];

/** Reads a stored schedule. An error names it as `source`. */
export declare function parseSchedule(text: string, source?: string): Schedule;

export declare interface PartialReplay extends Setup {
    /** What is given up: the entry cap is lowered, or the bound is set below the real skew. */
    readonly lowered: 'cap' | 'bound';
    readonly loss: Fidelity;
}

declare function perfettoLines(recording: Recording): Iterable<string>;

export declare interface Plan {
    /** Whether perfect replay is within the budget. */
    readonly fits: boolean;
    readonly budget: StampBudget;
    readonly system: PlannedSystem;
    /** Perfect replay, within the budget or not, with the ids as given or recorded, or else random. */
    readonly predicted: Setup;
    /** The same with assigned ids, if random ones are over the budget and were not asked for. */
    readonly assigned: Setup | null;
    /** Whichever of those two is within the budget. */
    readonly perfect: Setup | null;
    /** Otherwise the partial replays within the budget, best first. None, if no stamp is so small. */
    readonly partial: readonly PartialReplay[];
    readonly region?: Region;
    readonly notices: readonly Notice[];
}

/** Says whether perfect replay fits a budget for the stamp, and what to set. */
export declare function plan(options: PlanOptions): Plan;

/** What was simulated. Durations are in microseconds. */
export declare interface PlannedSystem {
    readonly processes: number;
    readonly rate: number;
    readonly meanDelay: number;
    readonly skew: number;
    /** The lower bound on skew, if there was a recording. */
    readonly leastSkew: number | null;
}

/** Describe the system, or give a recording. What is described overrides what is estimated. */
export declare interface PlanOptions extends Partial<Omit<SimulationOptions, 'bound' | 'maxEntries'>> {
    /** For one stamp: bytes of header text, as in `'64bytes'`, or 64-bit words, as in `'4words'`. */
    budget: string;
    /** Which figure must be within the budget. Default: `'mean'`. */
    statistic?: Statistic | undefined;
    recording?: Recording | undefined;
    /** True also finds the feasibility region, which takes some tens of further runs. */
    region?: boolean | undefined;
}

/** A place in one process's history. Counters start at 1, so `(epoch, 0)` precedes that epoch. */
export declare interface Position {
    readonly epoch: number;
    readonly counter: number;
}

/** A notice as the doctor reports it, where it may also be fatal. */
export declare interface Problem {
    readonly code: string;
    readonly severity: Severity;
    readonly count: number;
    /** What was found, where, and what to change. */
    readonly message: string;
}

/** All the repeats of one race: the same statements of the same routes, on like resources. */
export declare interface Race {
    /** Names the race. It holds no id, time, address or line, so it is the same from run to run. */
    readonly key: string;
    readonly kind: RaceKind;
    /** `observed` in this recording's order, or `predicted` for requests that run at once. */
    readonly basis?: 'observed' | 'predicted';
    /** The kind of store, such as `redis`; or the attributes that named the resource. */
    readonly system: string;
    /** The table, or the key with `*` for its variable parts. */
    readonly resource: string;
    /** The spans do not show that the example's operations touch the same row or key. */
    readonly coarse: boolean;
    /** How many pairs, or triples, of operations race in this way. If predicted, how many requests. */
    readonly count: number;
    /** The requests' routes, request 0's first. */
    readonly routes?: readonly string[];
    /** The lines that ran the operations, as far as they are known. */
    readonly sites?: readonly string[];
    /** What goes wrong. */
    readonly harm?: string;
    /** The usual fix for this kind of race in this kind of store. */
    readonly fix?: string;
    readonly guard?: Guard;
    /** The earliest of them. */
    readonly example: RaceExample;
    /** Unordered pairs among the same operations, which are this race seen in part. */
    readonly related: readonly Race[];
}

/** Likeliest to be a bug first. docs/races.md defines them. */
declare const RACE_KINDS: readonly ["lost-update", "check-then-act", "write-skew", "message-before-commit", "stale-cache", "write-write", "read-write"];

export declare interface RaceExample {
    /** The key or table itself. */
    readonly resource: string;
    /** Two unordered operations; or several, in the order that goes wrong. */
    readonly operations: readonly RaceOperation[];
    /** The other request's write falls between the read and the write in every order, on that row. */
    readonly certain: boolean;
    /** Request 1 is a copy of request 0, so both have the same spans. */
    readonly copy?: boolean;
    /** The commit that lets others see the last operation, if that is in a transaction. */
    readonly commit?: RaceOperation;
}

export declare type RaceKind = (typeof RACE_KINDS)[number];

/** A span that touched a resource. It took effect at some time between its start and its end. */
export declare interface RaceOperation {
    /** The command or verb, such as `GET` or `UPDATE`. */
    readonly operation: string;
    readonly access: Access;
    readonly service: string;
    /** 0 for a span without stamps, whose `start` and `end` are empty. */
    readonly process: number;
    readonly traceId: string;
    readonly spanId: string;
    /** The id of its start event. */
    readonly start: string;
    /** The id of its end event. For a span with no end stamp, the same as `start`. */
    readonly end: string;
    /** When it started, in microseconds since 1970 by its own host's clock. */
    readonly time: number;
    /** Which of the two requests ran it. The last operation of an example is always request 0's. */
    readonly request?: 0 | 1;
    /** Of the task that ran it, such as `POST /cart/:id`. */
    readonly route?: string;
    /** Its text, without values. */
    readonly statement?: string;
    /** The line that ran it, such as `src/cart.ts:41`. Capture records it. */
    readonly site?: string;
}

export declare interface RaceOptions extends ClassifyOptions {
    /** The keys of races that do not count towards the verdict. */
    readonly accepted?: Iterable<string> | undefined;
    /** True makes predicted races count towards the verdict, which then needs no stamps. */
    readonly predict?: boolean | undefined;
    /** True allows `no-races` on a damaged recording. */
    readonly allowDamage?: boolean | undefined;
}

export declare interface RaceReport {
    readonly verdict: 'races' | 'no-races' | 'unknown';
    /** Why the verdict is `unknown`, and what to do about it. */
    readonly reason?: string;
    /** The observed races that are neither guarded nor accepted, likeliest first. */
    readonly races: readonly Race[];
    /** Likewise the predicted ones. They count towards the verdict only with `predict`. */
    readonly predicted?: readonly Race[];
    /** Those of both kinds that a guard rules out. They never count. */
    readonly guarded?: readonly Race[];
    readonly accepted: readonly Race[];
    /** The accepted keys that match no race of this recording. */
    readonly unmatched: readonly string[];
    /** How many spans were classified as operations. */
    readonly operations: number;
    /** How many of them a cut stamp or excess skew may have put in order wrongly. Always set. */
    readonly clouded?: number;
    /** How many of them are not clouded. Always set. */
    readonly judged?: number;
    readonly unclassified: readonly UnclassifiedSpans[];
    readonly notices: readonly Notice[];
}

export declare interface ReadOptions {
    /** False lets a reader leave out the attributes of spans, other than repcl's own. */
    attributes?: boolean | undefined;
    /** True turns damage in a file from an error into a skip, which marks the recording damaged. */
    skipBad?: boolean | undefined;
    /** Called often while files are read. */
    onProgress?: ((progress: ReadProgress) => void) | undefined;
}

export declare interface ReadProgress {
    /** Bytes read from the files, before any decompression. */
    readonly bytes: number;
    /** Unknown when one of the files is a pipe. */
    readonly totalBytes: number | undefined;
    readonly spans: number;
}

export declare interface RecordedProcess {
    readonly id: number;
    readonly service: string;
}

/**
 * The events that some spans recorded, and the order among them. Events are numbered from 0 to
 * `size - 1`, by process id and then in each process's own order.
 */
export declare class Recording {
    #private;
    /** Each span that was read, once, with or without stamps. */
    readonly spans: readonly Span[];
    readonly notices: readonly Notice[];
    get size(): number;
    /** The length of an epoch, in microseconds. */
    get interval(): number;
    /** The largest skew bound that any process used, in microseconds. */
    get skew(): number;
    get damaged(): boolean;
    /** One for each lane, in order of id. */
    get processes(): RecordedProcess[];
    event(index: number): ReplayEvent;
    idOf(index: number): string;
    /** The event with this id, or -1. */
    indexOf(id: string): number;
    /** The id of the process that had an event. */
    processOf(index: number): number;
    kindOf(index: number): EventKind;
    timeOf(index: number): number;
    timestampOf(index: number): Timestamp;
    spanOf(index: number): Span;
    /** The place in `spans` of the span that recorded an event. */
    spanIndexOf(index: number): number;
    /** The start event of `spans[spanIndex]`, or -1. */
    startOf(spanIndex: number): number;
    /** The end event of `spans[spanIndex]`, or -1. */
    endOf(spanIndex: number): number;
    /** The send that a receive answers, or -1 if it is not in the recording. */
    sendOf(index: number): number;
    /** Whether event `a` comes before event `b` in every replay. */
    precedes(a: number, b: number): boolean;
    /**
     * Whether a cut stamp or excess skew may have put this event after others that could have followed
     * it. All that precedes an event that is not clouded does so by the usual rules.
     */
    isClouded(index: number): boolean;
    /** Whether this event had no stamp, so that its place in the order was inferred. */
    isInferred(index: number): boolean;
    /** The events that pass `keep`, renumbered. Order that ran through the others stays. */
    narrow(keep: (index: number) => boolean): Recording;
    /**
     * The spans that pass `keep`, with all their events. Order that ran through the others stays, and
     * so does their damage. Unlike `narrow`, this also takes the others out of `spans`.
     */
    keepSpans(keep: (span: Span, spanIndex: number) => boolean): Recording;
}

/** Which spans to keep. A span must pass every filter that is given, and is kept whole. */
export declare interface RecordingFilter {
    /** The spans of these services. */
    services?: readonly string[] | undefined;
    /** The spans that ended at this time or later. */
    since?: Time | undefined;
    /** The spans that started at this time or earlier. */
    until?: Time | undefined;
    /** These traces, and every trace that ran beside one of them. */
    traces?: readonly string[] | undefined;
    /** These traces alone. With `traces`, they are kept as well. */
    onlyTraces?: readonly string[] | undefined;
}

/** Makes a recording from spans that may come in any order, and more than once. */
export declare function recordingOf(spans: Iterable<Span>, options?: RecordingOptions): Recording;

export declare interface RecordingOptions {
    /** False forgets each span's attributes and span events once its stamps are read. */
    attributes?: boolean | undefined;
    /** True gives an empty recording, not an error, when no span has a stamp. */
    allowEmpty?: boolean | undefined;
    /** True orders the spans that have no stamps by their parents, links and times. */
    infer?: boolean | undefined;
    /** The skew bound for `infer`, which it implies. Default: the stamps' own, or else `'10ms'`. */
    inferSkew?: string | undefined;
}

export declare interface Region {
    readonly ids: IdKind;
    readonly edge: readonly RegionEdge[];
}

/** A point on the upper edge of a feasibility region. */
export declare interface RegionEdge {
    /** In microseconds. */
    readonly delay: number;
    /** The greatest rate that fits at this delay: 0 if none searched does, or else at most the top. */
    readonly rate: number;
}

/** Draws the feasibility region of a plan that was made with `region: true`. */
export declare function regionSvg({
    region,
    system,
    budget
}: Plan): string;

export declare function relateStamps(first: string, second: string): StampRelation;

/** One legal order. The same seed gives the same order, however the spans were read. */
export declare function replay(recording: Recording, {
    seed
}?: {
    seed?: number | undefined;
}): Generator<ReplayEvent, void>;

/** A replay in which the caller chooses each step. */
export declare class Replayer {
    #private;
    constructor(recording: Recording);
    /** The events that may replay next, at most one for each process. */
    get frontLine(): ReplayEvent[];
    get replayed(): ReplayEvent[];
    get done(): boolean;
    /** Replays an event of the front line, given as itself or by its id. */
    step(choice: ReplayEvent | string): ReplayEvent;
    /** Takes back the latest step, and returns its event if there was one. */
    undo(): ReplayEvent | undefined;
}

/** One tick of one process's clock, as a span recorded it. */
export declare interface ReplayEvent {
    /** `process.epoch.counter`: the same whichever file or backend the span came from. */
    readonly id: string;
    readonly process: number;
    readonly service: string;
    readonly traceId: string;
    readonly spanId: string;
    /** The span's name; for a mark, the mark's. */
    readonly name: string;
    readonly kind: EventKind;
    /** Microseconds since 1970 by its own host's clock. For a send or receive, to the interval. */
    readonly time: number;
    /** The span's attributes; for a mark, the mark's. */
    readonly attributes: Attributes;
    /** For a receive, the id of the send that it answers, whether or not that was recorded. */
    readonly sendId?: string;
}

/** Every event in the schedule's order, with the effects that it lists. A misfit throws at once. */
export declare function replaySchedule(recording: Recording, schedule: Schedule | readonly string[]): Generator<ModelEvent, void>;

/** A chain of messages: each process on `path` sends to the next once the last message arrives. */
export declare interface Route {
    /** Processes, numbered from 0. */
    readonly path: readonly number[];
    /** How often this route is taken, relative to the others. */
    readonly weight: number;
}

/**
 * Runs a model along a schedule or a list of ids, whole or partial. Events that are not listed come
 * as late as they can, so an unlisted effect comes just before its span's end.
 */
export declare function runModel<Value>(recording: Recording, model: Model<Value>, order: Schedule | readonly string[]): ModelRun<Value>;

export declare interface RunningViolation extends Pick<Violation, 'key' | 'failed' | 'message' | 'before' | 'after'> {
    /** The key's last few events, up to the failing one. `check` gives a whole witness. */
    readonly events: readonly ModelEvent[];
}

/** An order, as it is stored. It is JSON, and docs/replay.md describes it. */
export declare interface Schedule {
    readonly format: typeof FORMAT;
    readonly version: typeof VERSION;
    /** How many events the recording had. A recording of another size is refused. */
    readonly events?: number;
    /** The ids of some or all events and effects. The others replay as late as they can. */
    readonly order: readonly string[];
}

/** Throws unless the events with these ids can replay in this order. */
export declare function scheduleOf(recording: Recording, order: readonly string[]): Schedule;

export declare interface SearchReport {
    /** The events and effects that the model selected, and how far into them every order was tried. */
    readonly events: number;
    readonly eventsSearched: number;
    readonly keys: number;
    /** The keys of which every order was tried, and those found to fail. */
    readonly keysSearched: number;
    readonly keysViolated: number;
    /** How many steps the search took, from one state to the next. */
    readonly steps: number;
    /** How many single orders of a key were tried besides. */
    readonly samples: number;
    /** The budget that ran out. */
    readonly exhausted: CheckLimit | null;
}

export declare interface ServiceSummary {
    readonly name: string;
    readonly spans: number;
    readonly stampedSpans: number;
    /** How many process ids its stamps name. */
    readonly processes: number;
}

/** One way to run the clocks, and the stamps that it gives. */
export declare interface Setup {
    /** The environment variables for every process. */
    readonly settings: Readonly<Record<string, string>>;
    /** Assigned ids need a `REPCL_ID` of its own, counting from 0, in each process. */
    readonly ids: IdKind;
    readonly sizes: StampSizes;
}

/**
 * `fatal` stops a replay. `damage` lets it run, but no check may pass on it. A `warning` limits
 * what a replay knows, and leaves verdicts alone.
 */
export declare type Severity = 'fatal' | 'damage' | 'warning';

declare function shivizLines(recording: Recording): Iterable<string>;

/** Runs a fleet on the real clock and encoder, and measures every event's stamp. */
export declare const simulate: (options: SimulationOptions) => Simulation;

/**
 * The run that `simulate` measures, as the plugin would record it, in the order that spans end.
 * Each journey is a trace. The spans' starts and ends take the place of `localEvents`.
 */
export declare function simulatedSpans(options: SimulationOptions): Iterable<Span>;

export declare interface Simulation extends StampSizes {
    readonly meanEntries: number;
    readonly meanWords: number;
    /** The events measured, which leaves out the warm-up. */
    readonly events: number;
    /** How long the run took in its own time, in microseconds. */
    readonly duration: number;
    /** The most by which two hosts' clocks were seen to differ, in microseconds. */
    readonly observedSkew: number;
    readonly ids: IdKind;
    /** The share of stamps, from 0 to 1, whose floor the entry cap had raised. */
    readonly cutShare: number;
    readonly notices: readonly Notice[];
}

export declare interface SimulationOptions extends System {
    /** The paper's `I`. Default: `'1ms'`, or the bound if that is shorter. */
    interval?: string | undefined;
    /** The skew bound that the clocks are given, as by `REPCL_SKEW`. Default: `skew`. */
    bound?: string | undefined;
    /** The entry cap. Default: 256, so that sizes show what perfect replay needs. */
    maxEntries?: number | undefined;
    /** Assigned ids count from 0. Default: assigned for up to 64 processes, otherwise random. */
    ids?: IdKind | undefined;
    /** The length of the run. Default: 20,000 after the warm-up, and at most 200,000 in all. */
    messages?: number | undefined;
    seed?: number | undefined;
}

export declare interface SkewAdvice {
    /** The smallest bound that a process ran with, or `null` with no stamps. */
    readonly bound: string | null;
    readonly evidence: SkewEvidence | null;
    /** A value for `REPCL_SKEW`. */
    readonly suggested: string;
}

export declare interface SkewEvidence {
    /** Two clocks were at least this far apart, in microseconds. */
    readonly atLeast: number;
    /** Stamps are proof. Span times can mislead, since a program may set them as it likes. */
    readonly basis: 'stamps' | 'span-times';
    /** The service whose clock was ahead, if its process is in the recording. */
    readonly ahead: string | null;
    readonly behind: string;
    /** The span that shows it. */
    readonly traceId: string;
    readonly spanId: string;
}

/** A span from any format. Ids are lower-case hex, and times are microseconds since 1970. */
export declare interface Span {
    readonly traceId: string;
    readonly spanId: string;
    readonly parentSpanId: string | undefined;
    readonly name: string;
    readonly service: string;
    readonly kind: SpanKind;
    readonly start: number;
    readonly end: number;
    readonly status: 'unset' | 'ok' | 'error';
    readonly statusMessage: string | undefined;
    readonly attributes: Attributes;
    readonly resource: Attributes;
    readonly events: readonly SpanEvent[];
    readonly links: readonly SpanLink[];
    /** How many attributes the SDK or a collector discarded. */
    readonly droppedAttributes: number;
    /** How many span events the SDK or a collector discarded. */
    readonly droppedEvents: number;
}

export declare interface SpanEvent {
    readonly name: string;
    readonly time: number;
    readonly attributes: Attributes;
}

export declare type SpanKind = 'internal' | 'server' | 'client' | 'producer' | 'consumer';

export declare interface SpanLink {
    readonly traceId: string;
    readonly spanId: string;
}

/** Takes spans as they are read. They may come in any order, and more than once. */
export declare interface SpanSink {
    add(span: Span): void;
    /** Something that the source noticed, and that every result must repeat. */
    addNotice(notice: Notice): void;
}

/** Anything that can stand in place of a file, such as a backend. */
export declare type SpanSource = (sink: SpanSink) => Promise<void>;

export declare interface StampBudget {
    readonly size: number;
    readonly unit: 'bytes' | 'words';
    readonly statistic: Statistic;
}

export declare interface StampExplanation extends Timestamp {
    readonly stamp: string;
    /** The id of its event in a replay. */
    readonly id: string;
    /** When its own epoch began, in ISO 8601. */
    readonly date: string;
    readonly words: number;
}

/** Which of two stamps waits for the other. A full recording may order an `unordered` pair. */
export declare type StampRelation = 'before' | 'after' | 'same' | 'unordered';

export declare interface StampSizes {
    /** The paper's `τ`: the processes that a timestamp names, its own included. */
    readonly entries: Distribution;
    /** The paper's `σ`: the entries whose counter is above 1, and so must be stored. */
    readonly counters: Distribution;
    /** The stamp in 64-bit words. */
    readonly words: Distribution;
    /** The stamp as text, as a header or attribute holds it. */
    readonly headerBytes: Distribution;
}

export declare type Statistic = (typeof STATISTICS)[number];

declare const STATISTICS: readonly ["mean", "p99", "max"];

/** What was asked about. For an event, or a span with no end stamp, `start` and `end` are alike. */
export declare interface Subject {
    readonly type: 'event' | 'span';
    readonly start: ChainEvent;
    readonly end: ChainEvent;
}

/** A fleet and its traffic. */
export declare interface System {
    /** The paper's `n`. */
    processes: number;
    /** The paper's `E`: the most by which two hosts' clocks really differ. Default: `'10ms'`. */
    skew?: string | undefined;
    /** The paper's `α`: the messages that a process sends in a second, on average. */
    rate: number;
    /** The paper's `δ`: the time from a send to its receive. */
    delay: Durations;
    /** Who talks to whom. Default: `'uniform'`. */
    topology?: (typeof TOPOLOGIES)[number] | readonly Route[] | undefined;
    /** On a route, the time from a receive to the send that it prompts. Default: `'1ms'`. */
    work?: Durations | undefined;
    /** Local events, such as span starts and ends, for each send or receive. Default: 0. */
    localEvents?: number | undefined;
}

/** Ready to be simulated or planned. */
export declare interface SystemEstimate extends System {
    /** The widest bound that the processes ran with, or `leastSkew` if that is more. */
    skew: string;
    /** Clocks were at least this many microseconds apart. A recording gives no upper bound. */
    leastSkew: number;
    interval: string;
    ids: IdKind;
    delay: string[];
    work: string[];
    topology: Route[];
    localEvents: number;
    /** How many messages the estimate rests on. */
    messagesSeen: number;
}

/** Microseconds since 1970, a `Date`, or text as `--since` takes it. */
export declare type Time = number | Date | string;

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

declare const TOPOLOGIES: readonly ["uniform", "tiered"];

/** Spans that look like operations, but do not say what they touched or how. */
export declare interface UnclassifiedSpans {
    readonly service: string;
    readonly name: string;
    readonly reason: string;
    readonly count: number;
    /** One of them. */
    readonly spanId: string;
    readonly statement?: string;
    /** Accept this to let a run pass with such spans in it. */
    readonly key?: string;
    readonly accepted?: boolean;
}

declare const VERSION = 1;

export declare interface ViewOptions extends Omit<RaceOptions, 'allowDamage'>, CheckOptions {
    /** The page's heading. Default: `'recording'`. */
    readonly title?: string | undefined;
    /** The path of a model. It is checked now, and bundled into the page. */
    readonly model?: string | undefined;
    /** The order to open on. */
    readonly schedule?: Schedule | readonly string[] | undefined;
    /** False leaves out attributes, resources, span events, status messages, statements and lines. */
    readonly attributes?: boolean | undefined;
    /** The address of Jaeger's page, for links to traces. Any password or query is left out. */
    readonly jaeger?: string | undefined;
    /** Races from `hunt`, whose spans make up the recording. The page then looks for no others. */
    readonly confirmed?: readonly ConfirmedRace[] | undefined;
}

export declare interface ViewPage {
    readonly html: string;
    readonly events: number;
    /** How many races were observed or confirmed. */
    readonly races: number;
    /** How many more are predicted. */
    readonly predicted: number;
    /** The model's. Null without one. */
    readonly verdict: CheckResult['verdict'] | null;
    readonly notices: readonly Notice[];
}

/** Makes one self-contained page, on which to see a recording and steer its replay. */
export declare function viewPage(recording: Recording, options?: ViewOptions): Promise<ViewPage>;

export declare interface Violation {
    /** Null for a model without `partition`. All that follows is about this key. */
    readonly key: string | null;
    readonly failed: 'invariant' | 'final';
    readonly message: string;
    /** The steps that lead up to the failure, and those around the deciding pair. */
    readonly steps: readonly WitnessStep[];
    /** The state before and after the failing step. `before` is null if the first state fails. */
    readonly before: string | null;
    readonly after: string;
    /** In which orders the model fails. `unknown` if no passing one was found in the budget. */
    readonly orders: 'every' | 'some' | 'unknown';
    /** With `some`: an order that passes, as like the witness as possible. Otherwise empty. */
    readonly passing: readonly string[];
    /** With `some`, unless time ran out first. */
    readonly decidedBy: DecidingPair | null;
}

/** Receives spans over OTLP/HTTP, records them, and looks for races as they come. */
export declare function watch(options: WatchOptions): Promise<Watcher>;

export declare interface Watcher {
    /** The value for `OTEL_EXPORTER_OTLP_ENDPOINT`. */
    readonly url: string;
    /** Stops listening, and judges what is left. */
    stop(): Promise<WatchSummary>;
    /** Gives up the analysis, so that `stop` need not wait for it. */
    abandon(): void;
}

export declare interface WatchOptions extends AnalysisOptions {
    /** The file to append the spans to, as OTLP JSON Lines. */
    readonly out: string;
    /** Default: 4318, OTLP's own. With 0, any free port. */
    readonly port?: number | undefined;
    /** Default: `'127.0.0.1'`. */
    readonly host?: string | undefined;
    /** The most bytes in one request, both as sent and once decompressed. Default: 64 MiB. */
    readonly maxBody?: number | undefined;
    /** Hears each race and each violation once, as soon as it is certain. */
    readonly onFinding?: ((finding: Finding) => void) | undefined;
    /** Hears the first notice of each code. */
    readonly onNotice?: ((notice: Notice) => void) | undefined;
}

export declare interface WatchSummary extends AnalysisResult {
    readonly file: string;
    /** How many spans were acknowledged, repeats included. */
    readonly spans: number;
    /** The bad input, such as a model that throws, on which the analysis stopped. */
    readonly error: string | null;
}

/** Says whether two events or spans are ordered, and by what. A span id may be cut short. */
export declare function why(recording: Recording, nameOfA: string, nameOfB: string): Explanation;

/** A model's verdict. Windows keep no whole order, so there is no witness and no measure. */
export declare interface WindowedCheckResult {
    readonly verdict: 'holds' | 'violated' | 'unknown';
    /** Why the verdict is `unknown`. */
    readonly reasons: readonly string[];
    /** One for each key that fails, with its last few steps. */
    readonly violations: readonly RunningViolation[];
    readonly notices: readonly Notice[];
}

export declare interface WindowOptions extends RecordingFilter, Omit<ReadOptions, 'attributes'> {
    /**
     * About the most of the recording to hold in memory, such as `'1m'`. It changes no result. Choose
     * longer than most requests: a window grows to hold a longer one, which is slower.
     */
    readonly window: string;
}

export declare interface WitnessStep {
    /** Its place among the key's steps, from 1. */
    readonly number: number;
    readonly event: ModelEvent;
    /** The state after it. */
    readonly state: string;
}

declare const WRITERS: {
    shiviz: typeof shivizLines;
    perfetto: typeof perfettoLines;
    mermaid: typeof mermaidLines;
};

/** Writes `simulatedSpans` as lines of OTLP JSON, a batch at a time, replacing the file. */
export declare function writeSimulation(path: string, options: SimulationOptions): Promise<void>;

export { }
