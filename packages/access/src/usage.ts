import type { Access } from './types.ts';

export interface Touch {
  readonly name: string;
  readonly access: Access;
}

/** What one command or statement does. */
export interface Usage {
  readonly operation: string;
  /** Empty for one that touches no data, such as `PING` or `COMMIT`. */
  readonly touches: readonly Touch[];
  /** Why `touches` lacks some or all of what it touched. */
  readonly problem?: string | undefined;
  /** How it uses its main resource, which may be known when the resource is not. */
  readonly access?: Access | undefined;
}

/** What the database conventions say about a span, in their old names or their new. */
export interface Query {
  readonly text: string | undefined;
  readonly operation: string | undefined;
  readonly collection: string | undefined;
}

export const wordsOf = (list: string): string[] => list.trim().split(/\s+/);

/** Looks up a value by any of the words that are listed for it. */
export function byWord<T>(lists: readonly (readonly [T, string])[]): ReadonlyMap<string, T> {
  return new Map(lists.flatMap(([value, list]) => wordsOf(list).map((word) => [word, value])));
}
