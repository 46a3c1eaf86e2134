import { noticeOf, NoticeTally, type Notice } from '@repcl/replay';
import { InputError, microsecondsOf } from '@repcl/util';
import type { AnalysisResult, Finding } from '@repcl/windowed';
import type { Settings } from './analysis/messages.ts';
import { AnalysisThread } from './analysis/thread.ts';
import { Receiver } from './receiver/receiver.ts';
import type { Refusal } from './receiver/refusal.ts';
import { SpanLog } from './span-log.ts';
import type { AnalysisOptions, WatchSummary } from './types.ts';

export const WATCH_DEFAULTS = { port: 4318, host: '127.0.0.1', lateness: '30s' } as const;

export interface WatchOptions extends AnalysisOptions {
  /** The file to append the spans to, as OTLP JSON Lines. */
  readonly out: string;
  /** Default: 4318, OTLP's own. With 0, any free port. */
  readonly port?: number | undefined;
  /** Default: `'127.0.0.1'`. */
  readonly host?: string | undefined;
  /** Hears each race and each violation once, as soon as it is certain. */
  readonly onFinding?: ((finding: Finding) => void) | undefined;
  /** Hears the first notice of each code. */
  readonly onNotice?: ((notice: Notice) => void) | undefined;
}

export interface Watcher {
  /** The value for `OTEL_EXPORTER_OTLP_ENDPOINT`. */
  readonly url: string;
  /** Stops listening, and judges what is left. */
  stop(): Promise<WatchSummary>;
  /** Gives up the analysis, so that `stop` need not wait for it. */
  abandon(): void;
}

/** Receives spans over OTLP/HTTP, records them, and looks for races as they come. */
export async function watch(options: WatchOptions): Promise<Watcher> {
  const { out, port = WATCH_DEFAULTS.port, host = WATCH_DEFAULTS.host } = options;
  const onNotice = options.onNotice ?? (() => undefined);
  const tally = new NoticeTally(onNotice);
  const heard: Notice[] = [];
  let [spans, hasFound, isListening] = [0, false, false];

  const settings = settingsOf(options);
  const log = await SpanLog.open(out);
  const analysis = new AnalysisThread(settings, {
    onFinding: (finding) => {
      hasFound = true;
      options.onFinding?.(finding);
    },
    onNotice: (notice) => {
      heard.push(notice);
      onNotice(notice);
    },
    onBehind: () => tally.addNotice(BEHIND),
    onFailure: (error) => {
      if (isListening) onNotice(stoppedNotice(error));
    },
  });
  const receiver = new Receiver(log, {
    onBatch: (batch) => {
      spans += batch.size;
      analysis.add(batch);
    },
    onRefusal: (refusal) => tally.addNotice(refusalNotice(refusal)),
  });

  async function stop(): Promise<WatchSummary> {
    isListening = false;
    await receiver.close();
    const outcome = await analysis.finish();
    await log.close();
    const isFailure = outcome instanceof InputError;
    const result = isFailure ? unfinished(outcome, hasFound, heard) : outcome;
    const error = isFailure && outcome.code !== 'abandoned' ? outcome.message : null;
    const notices = [...result.notices, ...tally.toNotices()];
    return { ...result, notices, file: out, spans, error };
  }

  try {
    await analysis.ready;
    const url = await receiver.listen(port, host);
    isListening = true;
    let stopped: Promise<WatchSummary> | undefined;
    return { url, stop: () => (stopped ??= stop()), abandon: () => analysis.abandon() };
  } catch (error) {
    analysis.abandon();
    await log.close();
    throw error;
  }
}

/** Only plain data can cross to another thread. */
function settingsOf(options: AnalysisOptions): Settings {
  const { model, resource, access, oneServer, allowDamage, maxTime, maxMemory } = options;
  const plain = { model, resource, access, oneServer, allowDamage, maxTime, maxMemory };
  const lateness = microsecondsOf(options.lateness ?? WATCH_DEFAULTS.lateness, 'lateness');
  return { ...plain, lateness, accepted: [...(options.accepted ?? [])] };
}

function unfinished(error: InputError, hasFound: boolean, notices: Notice[]): AnalysisResult {
  const reasons = hasFound ? [] : [`The analysis stopped early. ${error.message}`];
  const lateSpans = notices.find(({ code }) => code === 'late-spans')?.count ?? 0;
  const verdict = hasFound ? 'found' : 'unknown';
  return { verdict, reasons, races: null, check: null, lateSpans, notices };
}

const BEHIND = noticeOf(
  'behind',
  'The analysis has fallen behind. Recording goes on, and it will catch up from the file.',
);

const stoppedNotice = (error: InputError): Notice =>
  noticeOf('analysis-stopped', `The analysis has stopped, and recording goes on. ${error.message}`);

function refusalNotice({ isRetryable, status, message }: Refusal): Notice {
  return isRetryable
    ? noticeOf(
        'deferred-batches',
        `Asked an exporter to send a batch again (${status}). ${message}`,
      )
    : noticeOf('refused-batches', `Refused a batch for good (${status}). ${message}`);
}
