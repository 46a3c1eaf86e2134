import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare, decode, encode, waitsFor } from '../../packages/clock/src/index.ts';
import { computations, FAULTS } from '../support/computations.ts';
import { forcedOrder, happenedBefore, relationOf } from '../support/oracle.ts';

const pairsOf = (events, holds) =>
  relationOf(events.length, (a, b) => holds(events[a].timestamp, events[b].timestamp));

test.each(FAULTS)('with %o, every causal pair compares as before', (faults) => {
  fc.assert(
    fc.property(computations(faults), ({ events }) => {
      const ordering = pairsOf(events, compare);
      happenedBefore(events).forEach((row, a) => {
        expect(ordering[a][a]).toBe('equal');
        const lost = row.some(
          (holds, b) => holds && ordering[a][b] + ordering[b][a] !== 'beforeafter',
        );
        expect(lost).toBe(false);
      });
    }),
  );
});

test('within the bound, neither compare nor waiting orders a free pair', () => {
  fc.assert(
    fc.property(computations(), ({ events, epsilon }) => {
      const truth = forcedOrder(events, epsilon);
      const claimed = pairsOf(events, (a, b) => compare(a, b) === 'before' || waitsFor(b, a));
      expect(claimed.map((row, a) => row.map((holds, b) => holds || truth[a][b]))).toEqual(truth);
    }),
  );
});

test('within the bound, no timestamp reports excess skew', () => {
  fc.assert(
    fc.property(computations(), ({ events }) => {
      expect(events.filter(({ timestamp }) => timestamp.excessSkew)).toEqual([]);
    }),
  );
});

test.each(FAULTS)('with %o, a stamp decodes to its timestamp', (faults) => {
  fc.assert(
    fc.property(computations({ ...faults, maxEvents: 15 }), ({ events }) => {
      for (const { timestamp } of events) expect(decode(encode(timestamp))).toEqual(timestamp);
    }),
  );
});
