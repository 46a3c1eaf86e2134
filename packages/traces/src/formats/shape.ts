// Parsed JSON is untrusted. These readers give it a type, or say which field is wrong.

export type JsonObject = Readonly<Record<string, unknown>>;

/** A document that parsed, but is not what its format says. The caller adds the file and line. */
export class ShapeError extends Error {}

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Protobuf's JSON leaves out an empty message, or writes it as `null`. */
export function objectAt(value: unknown, field: string): JsonObject {
  if (isObject(value)) return value;
  if (value === undefined || value === null) return {};
  throw wrong(field, 'an object', value);
}

export function objectsAt(value: unknown, field: string): readonly JsonObject[] {
  if (value === undefined || value === null) return [];
  if (Array.isArray(value) && value.every(isObject)) return value;
  throw wrong(field, 'a list of objects', value);
}

export function textAt(value: unknown, field: string): string {
  if (typeof value === 'string') return value;
  if (value === undefined || value === null) return '';
  throw wrong(field, 'a string', value);
}

/** A 64-bit integer may be written as a string or as a number. */
export function numberAt(value: unknown, field: string): number {
  const number = typeof value === 'string' ? Number(value) : (value ?? 0);
  if (typeof number === 'number' && Number.isFinite(number)) return number;
  throw wrong(field, 'a number', value);
}

export function idAt(value: unknown, digits: number, field: string): string {
  const id = textAt(value, field).toLowerCase();
  if (id.length <= digits && /^[0-9a-f]+$/.test(id)) return id.padStart(digits, '0');
  throw wrong(field, `${digits} hexadecimal digits`, value);
}

function wrong(field: string, expected: string, value: unknown): ShapeError {
  const found = value === undefined ? 'missing' : JSON.stringify(value).slice(0, 40);
  return new ShapeError(`${field} should be ${expected}, but is ${found}`);
}
