import { diag } from '@opentelemetry/api';

const QUIET_MILLISECONDS = 60_000;
const lastWarned = new Map<string, number>();

/** Warns through `diag`, at most once a minute for each of a fixed set of topics. */
export function warn(topic: string, cause: unknown): void {
  const now = performance.now();
  if (now - (lastWarned.get(topic) ?? -Infinity) < QUIET_MILLISECONDS) return;
  lastWarned.set(topic, now);
  try {
    diag.warn(`repcl ${topic}: ${cause instanceof Error ? cause.message : String(cause)}`);
  } catch {
    // A logger that throws leaves nowhere to report to.
  }
}
