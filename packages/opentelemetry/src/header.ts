/** Stamps past this many in one header are refused, which bounds the work that a header costs. */
export const MAX_STAMPS_PER_HEADER = 8;

/**
 * The distinct stamps in a header, which transports deliver as a string, as bytes, as an array of
 * either, or as duplicates joined by commas. Stops one past `MAX_STAMPS_PER_HEADER`.
 */
export function stampsIn(header: unknown): string[] {
  if (header === undefined || header === null) return [];
  const text = Array.isArray(header) ? header.map(textOf).join() : textOf(header);
  if (!text.includes(',')) {
    const stamp = text.trim();
    return stamp ? [stamp] : [];
  }
  const stamps = new Set<string>();
  for (const [stamp] of text.matchAll(/[^,\s]+/g)) {
    if (stamps.add(stamp).size > MAX_STAMPS_PER_HEADER) break;
  }
  return [...stamps];
}

function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  return value instanceof Uint8Array ? new TextDecoder().decode(value) : String(value);
}
