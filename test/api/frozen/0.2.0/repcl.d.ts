import { Attributes } from '@opentelemetry/api';
import { Context } from '@opentelemetry/api';
import { HrTime } from '@opentelemetry/api';
import { Link } from '@opentelemetry/api';
import { MeterProvider } from '@opentelemetry/api';
import { Span } from '@opentelemetry/api';
import { SpanContext } from '@opentelemetry/api';
import { SpanKind } from '@opentelemetry/api';
import { SpanStatus } from '@opentelemetry/api';
import { TextMapGetter } from '@opentelemetry/api';
import { TextMapPropagator } from '@opentelemetry/api';
import { TextMapSetter } from '@opentelemetry/api';

export declare interface Caller {
    /** The address at the other end of the connection: behind a proxy, the proxy's. */
    readonly address: string;
    /** Reads a header of the request, or an item of a gRPC call's metadata, by its lower-case name. */
    readonly header: (name: string) => string | undefined;
}

/** How often a clock has met each thing that weakens the order it records. */
declare interface ClockIncidents {
    /** Receives that left more than `maxEntries` entries. */
    capCuts: number;
    /** Events that knew of a time further ahead than the skew bound allows. */
    excessSkew: number;
    /** Times that another process turned out to use our id, so that we drew a new one. */
    collisions: number;
    /** Times that our own time fell more than `maxAhead` behind, so that we started afresh. */
    restarts: number;
}

declare interface ClockOptions {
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
declare interface ClockSettings {
    readonly skew: number;
    readonly interval: number;
    readonly epsilon: number;
    readonly maxEntries: number;
    readonly maxAhead: number;
    readonly now: () => number;
}

/** An operation on something that has no driver, such as a file or a remote API. */
export declare interface Declaration {
    /** What it touches, such as `ledger.json`. It is recorded as it is. */
    resource: string;
    /** `atomic` is a change that the resource makes in one step, such as an append. */
    access: 'read' | 'write' | 'atomic';
    /** Which part of the resource. Operations with different keys never race. Only a digest is recorded. */
    key?: unknown;
    /** What it writes. Only a digest is recorded. */
    value?: unknown;
}

/**
 * Runs `work` as an operation on something that has no database driver, such as a file or a remote
 * API, so that repcl finds the races on it, and `hunt` and `explore` can hold it.
 *
 * @example await declareOperation({ resource: 'ledger', access: 'write', key: id }, () => save(id));
 */
export declare function declareOperation<T>(declaration: Declaration, work: () => T | PromiseLike<T>): Promise<T>;

export declare interface Destination {
    /** The name or address that the request is for, in lower case, with no port or brackets. */
    readonly host: string;
}

/** The position of the latest event of `process` in some event's causal past. */
declare interface Entry extends Position {
    readonly process: number;
}

/** The SDK's `ExportResult`: code 0 is success, and 1 failure. */
declare type ExportResult = {
    code: 0;
} | {
    code: 1;
    error: Error;
};

/**
 * Appends spans to a file as OTLP JSON Lines, one batch a line, as the Collector's file exporter
 * does. What it has been given reaches the file even if `process.exit()` follows at once.
 */
export declare class FileSpanExporter {
    #private;
    constructor(options: FileSpanExporterOptions);
    export(spans: readonly FinishedSpan[], report: (result: ExportResult) => void): void;
    /** Resolves once every batch so far has been written, or reported as failed. */
    forceFlush(): Promise<void>;
    shutdown(): Promise<void>;
}

export declare interface FileSpanExporterOptions {
    /** The file to append to. Its folder is created, and processes on one machine may share it. */
    path: string;
}

/**
 * What is exported of the SDK's `ReadableSpan`. It is spelled out because that type lives in a
 * different package from one SDK to the next, and our types must compile with any of them.
 */
declare interface FinishedSpan {
    readonly name: string;
    readonly kind: SpanKind;
    readonly spanContext: () => SpanContext;
    readonly parentSpanContext?: SpanContext | undefined;
    readonly startTime: HrTime;
    readonly endTime: HrTime;
    readonly status: SpanStatus;
    readonly attributes: Attributes;
    readonly links: readonly Link[];
    readonly events: readonly SpanEvent[];
    readonly resource: SpanResource;
    readonly instrumentationScope: SpanScope;
    readonly droppedAttributesCount: number;
    readonly droppedEventsCount: number;
    readonly droppedLinksCount: number;
}

/**
 * Records an event of your own on the active span, by the clock that stamps that span. With no
 * span open it makes one of the same name, which the sampler may drop like any other.
 */
export declare function mark(name: string, attributes?: Attributes): void;

/** A place in one process's history. Counters start at 1, so `(epoch, 0)` precedes that epoch. */
declare interface Position {
    readonly epoch: number;
    readonly counter: number;
}

/**
 * Wraps a service's whole propagator, `RepClPropagator` included, so that each stamp also rides in
 * W3C baggage, which services without repcl pass on. The propagators inside never see that member:
 * the app's baggage stays as it was, and a caller's stamp is never sent on in place of ours.
 */
export declare class RepClBaggagePropagator implements TextMapPropagator {
    #private;
    constructor(propagator: TextMapPropagator);
    inject(context: Context, carrier: unknown, setter: TextMapSetter): void;
    extract(context: Context, carrier: unknown, getter: TextMapGetter): Context;
    fields(): string[];
}

/**
 * Carries the clock back on the responses of `http`, `https`, `fetch` and gRPC, beside the
 * instrumentations that make their spans, and keeps stamps from peers that are not trusted. For
 * HTTP it listens on Node's diagnostics channels, so the order of loading does not matter.
 */
export declare class RepClInstrumentation {
    #private;
    readonly instrumentationName = "repcl";
    readonly instrumentationVersion = "0.2.0";
    constructor(config?: RepClInstrumentationConfig);
    enable(): void;
    disable(): void;
    getConfig(): RepClInstrumentationConfig;
    /** The clock, and who is trusted, stay as they were given at construction. */
    setConfig(config: RepClInstrumentationConfig): void;
    setTracerProvider(): void;
    setMeterProvider(provider: MeterProvider): void;
}

export declare interface RepClInstrumentationConfig extends RepClOptions, TrustOptions {
    /** As in any instrumentation, `false` puts off enabling it until it is registered. */
    enabled?: boolean;
}

export declare interface RepClOptions {
    /** Default: the process's clock, which the `REPCL_*` environment variables configure. */
    clock?: ReplayClock | undefined;
}

/** Carries the clock in the `repcl` header. Works at any position in a `CompositePropagator`. */
export declare class RepClPropagator implements TextMapPropagator {
    #private;
    constructor(options?: RepClOptions);
    /** A send event, recorded on the context's span. */
    inject(context: Context, carrier: unknown, setter: TextMapSetter): void;
    /** A receive event, recorded on the first span that starts from, or links to, the result. */
    extract(context: Context, carrier: unknown, getter: TextMapGetter): Context;
    fields(): string[];
}

/** Stamps each span's start and end, and gives it the receives that it claims. */
export declare class RepClSpanProcessor {
    #private;
    constructor(options?: RepClOptions);
    onStart(span: SdkSpan, parentContext: Context): void;
    /** SDK 2.3 and later call this. Before that, a span has no end stamp. */
    onEnding(span: SdkSpan): void;
    onEnd(span: object): void;
    forceFlush(): Promise<void>;
    shutdown(): Promise<void>;
}

/** One process's Replay Clock. Each call is one event; a call that throws changes nothing. */
declare class ReplayClock {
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

/** What repcl reads of the SDK's span, so that it depends on no one SDK package. */
declare interface SdkSpan extends Span {
    readonly attributes: Attributes;
    readonly events: readonly {
        attributes?: Attributes;
        droppedAttributesCount?: number;
    }[];
    readonly links: readonly Link[];
    readonly parentSpanContext?: SpanContext | undefined;
}

declare interface SpanEvent {
    readonly name: string;
    readonly time: HrTime;
    readonly attributes?: Attributes | undefined;
    readonly droppedAttributesCount?: number | undefined;
}

declare interface SpanResource {
    readonly attributes: Attributes;
    readonly schemaUrl?: string | undefined;
}

declare interface SpanScope {
    readonly name: string;
    readonly version?: string | undefined;
    readonly schemaUrl?: string | undefined;
    readonly attributes?: object | undefined;
    readonly droppedAttributesCount?: number | undefined;
}

/** The clock's reading at one event. It is frozen, plain data. */
declare interface Timestamp {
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

/** A list takes addresses, CIDR ranges, `loopback`, `private`, `all` and `none`. */
export declare interface TrustOptions {
    /**
     * Other callers' stamps are ignored, and their responses carry none.
     * Default: `REPCL_TRUSTED_CALLERS`, or else every caller.
     */
    trustedCallers?: readonly string[] | ((caller: Caller) => boolean) | undefined;
    /**
     * Requests to other hosts carry no stamp, and their responses' stamps are ignored. A list also
     * takes names and `*.suffix`. Default: `REPCL_TRUSTED_DESTINATIONS`, or else every host.
     */
    trustedDestinations?: readonly string[] | ((destination: Destination) => boolean) | undefined;
}

/**
 * Returns a copy of a `NodeSDK` configuration with repcl's propagator, span processor and
 * instrumentation added. Spans are exported, and headers sent, just as they were before, whether
 * the configuration or the `OTEL_*` variables arranged it. What was switched off stays off.
 *
 * @example new NodeSDK(withRepCl({ instrumentations: [new HttpInstrumentation()] })).start();
 */
export declare function withRepCl<Config extends object>(config?: Config, options?: WithRepClOptions): Config;

export declare interface WithRepClOptions extends RepClOptions, TrustOptions {
    /** Also carry stamps in W3C baggage, past services without repcl. Default: `REPCL_BAGGAGE`. */
    baggage?: boolean | undefined;
    /** Hook the database drivers, to record rows, transactions and lines. Default: `REPCL_CAPTURE`. */
    capture?: boolean | undefined;
}

export { }
