import { warnAtStartUp } from '../sdk/start-up-warning.ts';
import { reasonOf } from '../warn.ts';

/** A span processor, or a provider of metrics or logs. */
export interface Output {
  forceFlush(): Promise<void>;
  shutdown(): Promise<void>;
}

interface Outputs {
  /** Writes before it returns, and resolves when any earlier write is over. */
  writeFile: () => Promise<void>;
  /** Of spans and logs. Flushing an empty one costs nothing. */
  queues: readonly Output[];
  /** Flushing these sends a request even when nothing is new. */
  metrics: Output | undefined;
}

/** How long the last export may delay an exit on a signal. Docker kills after 10 s. */
const SIGNAL_FLUSH_TIMEOUT_MS = 5000;
/** A flush wakes the event loop, so an app that traces its own `beforeExit` would never end. */
const MAX_EMPTY_LOOPS = 3;

/**
 * Flushes when the event loop empties and on a signal to stop, and changes neither outcome. The
 * file makes its own last write as the process exits.
 */
export function flushWhenEnding({ writeFile, queues, metrics }: Outputs): void {
  const all = metrics ? [...queues, metrics] : queues;
  let emptyLoops = 0;
  process.on('beforeExit', () => {
    if (++emptyLoops > MAX_EMPTY_LOOPS) return;
    // After the app's own listeners, which may end spans.
    queueMicrotask(() => void send(emptyLoops === 1 ? all : queues, 'forceFlush'));
  });

  for (const signal of ['SIGTERM', 'SIGINT'] as const) {
    onSignal(signal, (appHandlesIt) => {
      const written = writeFile();
      if (appHandlesIt) return void send(all, 'forceFlush');
      const die = () => {
        clearTimeout(deadline);
        // The app has gone on working meanwhile.
        void writeFile();
        process.kill(process.pid, signal);
      };
      const deadline = setTimeout(die, SIGNAL_FLUSH_TIMEOUT_MS);
      // Unlike a flush, a shutdown waits for exports under way. Warnings print a turn later.
      void Promise.all([written, send(all, 'shutdown')]).then(() => setImmediate(die));
    });
  }
}

/**
 * Our listener runs first and is gone while the app's run. So a library such as signal-exit, which
 * ends the process only if it finds itself alone, behaves as it does without us.
 */
function onSignal(signal: NodeJS.Signals, handle: (appHandlesIt: boolean) => void): void {
  let justRemoved = false;
  // A one-time listener that the app put before ours has left the list by the time that we look.
  process.on('removeListener', (event, removed) => {
    if (event !== signal || removed === listener) return;
    justRemoved = true;
    process.nextTick(() => (justRemoved = false));
  });

  const listen = () => process.prependOnceListener(signal, listener);
  function listener(): void {
    const appHandlesIt = justRemoved || process.listenerCount(signal) > 0;
    if (appHandlesIt) process.nextTick(listen);
    handle(appHandlesIt);
  }
  listen();
}

async function send(outputs: readonly Output[], how: keyof Output): Promise<void> {
  const results = await Promise.allSettled(outputs.map(async (output) => output[how]()));
  const failure = results.find((result) => result.status === 'rejected');
  if (!failure) return;
  warnAtStartUp(
    `could not export the last telemetry (${reasonOf(failure.reason)}). ` +
      'Check OTEL_EXPORTER_OTLP_ENDPOINT, or set REPCL_FILE to do without a backend',
  );
}
