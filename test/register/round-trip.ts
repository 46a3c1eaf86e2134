import { expect } from 'vitest';
import { order } from './launch.ts';

/** Checks that the server's span began within the client's, and that each heard the other. */
export function expectRoundTrip(call, served, { answers = 1 } = {}) {
  expect([call.sends.length, served.sends.length]).toEqual([1, answers]);
  expect(served.received).toEqual(call.sends);
  expect(call.received).toEqual(served.sends);
  expect(order(call.start, served.start)).toBe('before');
  expect(order(served.start, call.end)).toBe('before');
  expect([call.damage, served.damage]).toEqual([undefined, undefined]);
}
