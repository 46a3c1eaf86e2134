import type { Recording } from './recording.ts';

/** The events between which a span takes effect, if the recording has any. */
export function boundsOf(
  recording: Recording,
  spanIndex: number,
): { start: number; end: number } | undefined {
  const [start, end] = [recording.startOf(spanIndex), recording.endOf(spanIndex)];
  if (start < 0) return end < 0 ? undefined : { start: end, end };
  // A clock that drew a new id while the span ran, which is damage, leaves its end in another lane.
  const { laneOf } = recording.order;
  return { start, end: end > start && laneOf[end] === laneOf[start] ? end : start };
}
