/** The wall clock in microseconds since 1970, read no more finely than `interval` needs. */
export function wallTimeFor(interval: number): () => number {
  return interval % 1000 === 0 ? () => Date.now() * 1000 : fineWallTime();
}

/**
 * The steady clock drifts from the wall clock after sleep or an NTP step. So it supplies only the
 * digits below a millisecond, and is pulled back whenever it leaves the wall clock's millisecond.
 */
function fineWallTime(): () => number {
  let origin = 0;
  return () => {
    const steady = Math.floor(performance.now() * 1000);
    const wall = Date.now() * 1000;
    const time = Math.min(Math.max(origin + steady, wall), wall + 999);
    origin = time - steady;
    return time;
  };
}
