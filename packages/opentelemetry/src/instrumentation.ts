import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { onHttpResponse, onUndiciResponse } from './http/client.ts';
import { onServerRequest } from './http/server.ts';
import { recorderFor, type Recorder, type RepClOptions } from './recorder.ts';
import { warn } from './warn.ts';

export interface RepClInstrumentationConfig extends RepClOptions {
  /** As in any instrumentation, `false` puts off enabling it until it is registered. */
  enabled?: boolean;
}

const CHANNELS = {
  'http.server.request.start': onServerRequest,
  'http.client.response.finish': onHttpResponse,
  'undici:request:headers': onUndiciResponse,
};

/**
 * Carries the clock back on the responses of `http`, `https` and `fetch`, beside the
 * instrumentations that make their spans. It listens on Node's diagnostics channels and patches no
 * module, so neither the module format nor the order of loading matters.
 */
export class RepClInstrumentation {
  readonly instrumentationName = 'repcl';
  readonly instrumentationVersion = '0.1.0';
  readonly #recorder: Recorder;
  #config: RepClInstrumentationConfig = {};

  readonly #listeners = Object.entries(CHANNELS).map(([channel, handle]) => ({
    channel,
    listener: (message: unknown) => {
      try {
        if (this.#recorder.instrumentations[0] === this) handle(this.#recorder, message);
      } catch (error) {
        // Node would turn this into an uncaught exception.
        warn(`could not follow ${channel}`, error);
      }
    },
  }));

  constructor(config: RepClInstrumentationConfig = {}) {
    this.#recorder = recorderFor(config.clock);
    this.setConfig(config);
    if (this.#config.enabled) this.enable();
  }

  enable(): void {
    const { instrumentations } = this.#recorder;
    if (instrumentations.includes(this)) return;
    instrumentations.push(this);
    for (const { channel, listener } of this.#listeners) subscribe(channel, listener);
  }

  disable(): void {
    const { instrumentations } = this.#recorder;
    if (!instrumentations.includes(this)) return;
    instrumentations.splice(instrumentations.indexOf(this), 1);
    for (const { channel, listener } of this.#listeners) unsubscribe(channel, listener);
  }

  getConfig(): RepClInstrumentationConfig {
    return this.#config;
  }

  /** The clock stays the one given at construction. */
  setConfig(config: RepClInstrumentationConfig): void {
    this.#config = { ...config, enabled: config.enabled ?? true };
  }

  setTracerProvider(): void {
    // It writes on the spans of other instrumentations, and makes none.
  }

  setMeterProvider(): void {
    // It has no metrics.
  }
}
