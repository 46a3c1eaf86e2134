const MICROSECONDS_PER = { h: 3_600_000_000, m: 60_000_000, s: 1_000_000, ms: 1000, us: 1 };
const DURATION = /^(\d+(?:\.\d+)?|\.\d+) ?(h|m|s|ms|us)$/;

/** Reads a duration such as `'10ms'` as whole microseconds. An error names `setting`. */
export function parseDuration(text: unknown, setting: string): number {
  const match = typeof text === 'string' && DURATION.exec(text.trim().replace(/[µμ]s$/, 'us'));
  if (!match) {
    const given = typeof text === 'string' ? JSON.stringify(text) : String(text);
    throw new RangeError(
      `${setting} must be a duration such as '10ms', in us, ms, s, m or h; got ${given}`,
    );
  }
  const exact = Number(match[1]) * MICROSECONDS_PER[match[2] as keyof typeof MICROSECONDS_PER];
  const whole = Math.round(exact);
  // The tolerance forgives binary fractions: 1.1 * 1000 is not quite 1100.
  if (!Number.isSafeInteger(whole) || Math.abs(exact - whole) > whole * 1e-12) {
    throw new RangeError(`${setting} must be a whole number of microseconds; got '${match[0]}'`);
  }
  return whole;
}

/** Writes microseconds in the largest of `s`, `ms` and `us` that fits. */
export function formatDuration(microseconds: number): string {
  const unit = (['s', 'ms'] as const).find((u) => Math.abs(microseconds) >= MICROSECONDS_PER[u]);
  return unit ? `${microseconds / MICROSECONDS_PER[unit]}${unit}` : `${microseconds}us`;
}
