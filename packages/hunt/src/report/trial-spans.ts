import { ATTRIBUTES, ReplayClock } from '@repcl/clock';
import type { Span } from '@repcl/replay';
import { remembered } from '@repcl/util';
import { spansOf } from '../run/spans.ts';
import type { Observation } from '../trial/experiment.ts';

/** Wider than a trial is long, so that its two requests can be replayed in any order. */
const SKEW = '5s';

/** Stamps confirmed trials for the viewer, with a clock and so a lane for each request. */
export class TrialSpans {
  #nextId = 1;
  #nextClock = 0;
  /** Trials that shared a run are moved apart, so that the page tells one story at a time. */
  #free = 0;

  of({ exchanges, early }: Observation): Span[] {
    const statements = new Set([
      ...exchanges.flatMap((each) => each.statements),
      ...(early ? [early] : []),
    ]);
    const { spans } = spansOf(
      { exchanges: [...exchanges], statements: [...statements] },
      { firstId: this.#nextId },
    );
    this.#nextId += spans.length;
    const shift = Math.max(0, this.#free - Math.min(...spans.map(({ start }) => start)));
    const stamped = spans.map((span) => ({
      ...span,
      service: spans.find(({ traceId }) => traceId === span.traceId)!.name,
      start: span.start + shift,
      end: span.end + shift,
      attributes: { ...span.attributes },
    }));
    this.#free = Math.max(...stamped.map(({ end }) => end)) + 1000;

    let now = 0;
    const clocks = new Map<string, ReplayClock>();
    const events = (['start', 'end'] as const).flatMap((side) =>
      stamped.map((span) => ({ span, side })),
    );
    for (const { span, side } of events.sort((a, b) => a.span[a.side] - b.span[b.side])) {
      now = span[side];
      const create = () => new ReplayClock({ id: this.#nextClock++, skew: SKEW, now: () => now });
      const clock = remembered(clocks, span.traceId, create);
      span.attributes[ATTRIBUTES[side]] = clock.stamp();
      span.attributes[ATTRIBUTES.incarnation] = `trial${clock.id}`;
    }
    return stamped;
  }
}
