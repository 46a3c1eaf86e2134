const MIB = 1 << 20;

/** Each is stated in docs/watch.md. */
export const LIMITS = {
  /** Bytes in one request, both as sent and once decompressed. */
  body: 32 * MIB,
  /** Bytes in all the requests that are still arriving. */
  arriving: 256 * MIB,
  /** Bytes that are waiting for the disk. */
  unwritten: 64 * MIB,
  /** Milliseconds for one request to arrive. */
  requestTime: 30_000,
  /** Milliseconds that requests under way get to finish, on stopping. */
  grace: 2000,
} as const;

export const BODY_LIMIT = `${LIMITS.body / MIB} MiB`;
