import { compareText } from '@repcl/util';
import type { Signature } from './operations.ts';
import type { RaceKind } from './types.ts';

/** Users store these keys in their files of accepted races, so the form must not change. */
export function raceKey(
  kind: RaceKind,
  system: string,
  pattern: string,
  operations: readonly Signature[],
): string {
  const steps = operations.map(({ service, operation }) => `${service} ${operation}`);
  if (kind === 'write-write') steps.sort(compareText);
  return `${kind} on ${system} ${pattern}: ${steps.join(', ')}`;
}
