// Jaeger's search has no paging, and says nothing when it stops at its limit.
import type { JaegerClient, Trace } from './client.ts';
import type { Search } from './dialects.ts';

/** In microseconds. Elasticsearch, and the JavaScript SDK's start times, resolve no finer. */
const GRAIN = 1000;
const SEARCHES_AT_ONCE = 4;
/** A server that ignored the times would fill every window. */
const MAX_SPLITS = 2000;

/** Runs searches, and splits each one that comes back full. */
export class WindowSearcher {
  /** The windows that were full and could not be split. Traces may be missing from each. */
  readonly stillFull: Search[] = [];
  readonly #client: JaegerClient;
  #splits = 0;

  constructor(client: JaegerClient) {
    this.#client = client;
  }

  /** Gives a trace once for each window that holds it. */
  async *run(searches: readonly Search[]): AsyncGenerator<Trace, void> {
    const pending = searches.filter(({ from, to }) => from < to).reverse();
    while (pending.length > 0) {
      const round = pending.splice(-SEARCHES_AT_ONCE);
      const replies = await Promise.all(round.map((search) => this.#client.search(search)));
      for (const [i, traces] of replies.entries()) {
        yield* traces;
        if (traces.length >= this.#client.settings.limit) {
          pending.push(...this.#split(round[i]!, traces));
        }
      }
    }
  }

  #split(search: Search, traces: readonly Trace[]): Search[] {
    const { from, to } = search;
    if (to - from < 2 * GRAIN || this.#splits === MAX_SPLITS) {
      this.stillFull.push(search);
      return [];
    }
    this.#splits++;
    const cut = Math.min(Math.max(cutFor(search, traces), from + GRAIN), to - GRAIN);
    return [
      { ...search, to: cut },
      { ...search, from: cut },
    ];
  }
}

/**
 * Most stores keep the newest traces, so a cut a quarter of the way into those leaves a later
 * window that just fits. Halving the time instead would fetch one burst again and again.
 */
function cutFor({ service, from, to }: Search, traces: readonly Trace[]): number {
  const starts = traces.flatMap(({ spans }) => {
    const matches = spans.filter((s) => s.service === service && s.start >= from && s.start <= to);
    return matches.length === 0 ? [] : matches.reduce((last, s) => Math.max(last, s.start), from);
  });
  starts.sort((a, b) => a - b);
  return Math.floor(starts[Math.ceil(starts.length / 4)] ?? (from + to) / 2);
}
