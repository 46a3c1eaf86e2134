import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, jaegerSource, loadRecording } from 'repcl/replay';
import type { Recording, Span } from 'repcl/replay';

const PATIENCE_MS = 60_000;
const NOT_THERE_YET = ['jaeger-no-traces', 'bad-filter', 'no-stamps'];

/** Jaeger accepts spans a moment before it can find them. This asks until it has them all. */
export async function waitForSpans(url: string, expected: readonly Span[]): Promise<Recording> {
  const since = Math.min(...expected.map(({ start }) => start));
  const until = Math.max(...expected.map(({ end }) => end));
  const filter = { since, until };
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      const recording = await loadRecording(jaegerSource({ url, ...filter }), filter);
      const arrived = new Set(recording.spans.map(({ spanId }) => spanId));
      if (expected.every(({ spanId }) => arrived.has(spanId))) return recording;
    } catch (error) {
      const isEarly = error instanceof InputError && NOT_THERE_YET.includes(error.code);
      if (!isEarly) throw error;
    }
    if (Date.now() > deadline) throw new Error(`The spans did not all reach Jaeger at ${url}`);
    await sleep(200);
  }
}
