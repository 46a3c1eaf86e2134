import { reasonOf, warnAtStartUp } from '../sdk/start-up-warning.ts';

export interface Flushable {
  forceFlush(): Promise<void>;
}

interface Outputs {
  /** It writes before it returns, and makes its own last write as the process exits. */
  file: Flushable | undefined;
  traces: readonly Flushable[];
  /** Metrics and logs. Flushing metrics sends a request even when nothing is new. */
  others: readonly Flushable[];
}

/** How long a backend may put off the death that a signal asks for. Docker waits for 10 s. */
const SIGNAL_PATIENCE_MS = 5000;
/** A flush wakes the event loop, so an app that traces its own `beforeExit` would never end. */
const MAX_EMPTY_LOOPS = 3;

/** Flushes when the event loop empties and on a signal to stop, and changes neither outcome. */
export function flushWhenEnding({ file, traces, others }: Outputs): void {
  let emptyLoops = 0;
  process.on('beforeExit', () => {
    if (++emptyLoops > MAX_EMPTY_LOOPS) return;
    // After the app's own listeners, which may end spans.
    queueMicrotask(() => void flush(emptyLoops === 1 ? [...traces, ...others] : traces));
  });
  const all = [...(file ? [file] : []), ...traces, ...others];
  if (all.length === 0) return;
  for (const signal of ['SIGTERM', 'SIGINT'] as const) flushOn(signal, all, file);
}

/**
 * Our listener runs first and is gone while the app's run. So a library such as signal-exit, which
 * ends the process only if it finds itself alone, behaves as it does without us.
 */
function flushOn(signal: NodeJS.Signals, outputs: readonly Flushable[], file?: Flushable): void {
  let justRemoved = false;
  // A one-time listener that the app put before ours has left the list by the time that we look.
  process.on('removeListener', (event, removed) => {
    if (event !== signal || removed === listener) return;
    justRemoved = true;
    process.nextTick(() => (justRemoved = false));
  });

  const listen = () => process.prependOnceListener(signal, listener);
  function listener(): void {
    const flushed = flush(outputs);
    if (justRemoved || process.listenerCount(signal) > 0) {
      process.nextTick(listen);
      return;
    }
    const die = () => {
      clearTimeout(deadline);
      // The app has gone on working meanwhile.
      void file?.forceFlush();
      process.kill(process.pid, signal);
    };
    const deadline = setTimeout(die, SIGNAL_PATIENCE_MS);
    // A turn later, so that a warning has been printed.
    void flushed.then(() => setImmediate(die));
  }
  listen();
}

async function flush(outputs: readonly Flushable[]): Promise<void> {
  const results = await Promise.allSettled(outputs.map(async (output) => output.forceFlush()));
  const failure = results.find((result) => result.status === 'rejected');
  if (!failure) return;
  warnAtStartUp(
    `could not export the last telemetry (${reasonOf(failure.reason)}). ` +
      'Check OTEL_EXPORTER_OTLP_ENDPOINT, or set REPCL_FILE to do without a backend',
  );
}
