import type { Bounds, Recording } from '@repcl/replay';

/**
 * Microseconds since the run began, by each event's own host, fit to draw. Sends and receives are
 * known only to the interval, so an event is never put left of the one before it in its lane.
 * Nobody saw when an effect happened, so it goes in the middle of its span.
 */
export function drawableTimes(recording: Recording, effects: readonly Bounds[]): Float64Array {
  const { order, size } = recording;
  const time = new Float64Array(size + effects.length);
  let origin = Infinity;
  for (let event = 0; event < size; event++) {
    const follows = order.laneOf[event - 1] === order.laneOf[event];
    time[event] = Math.max(recording.timeOf(event), follows ? time[event - 1]! : -Infinity);
    origin = Math.min(origin, time[event]!);
  }
  effects.forEach(({ start, end }, i) => (time[size + i] = (time[start]! + time[end]!) / 2));
  return time.map((microseconds) => microseconds - origin);
}
