import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { lacks, startDatabase } from '../support/databases.ts';
import { findAnomaly } from './interleavings.ts';
import { pairsOn } from './pairs.ts';
import { predict } from './predictions.ts';
import { openSession } from './sessions.ts';
import { SCHEMA } from './transactions.ts';

for (const store of ['postgresql', 'mysql']) {
  describe.skipIf(lacks(store))(`the isolation rules, against a real ${store}`, () => {
    const results = [];
    let database, sessions;

    beforeAll(async () => {
      database = await startDatabase(store);
      sessions = await Promise.all([0, 1, 2].map(() => openSession(store, database.url)));
      const server = { store, sessions, observer: sessions[2] };
      for (const statement of SCHEMA) await server.observer.query([statement]);
      for (const pair of pairsOn(store)) {
        const truth = await findAnomaly(server, pair);
        results.push({ ...pair, ...truth, ...(await predict(server, pair)) });
      }
    }, 900_000);

    afterAll(async () => {
      await Promise.all(sessions?.map((session) => session.close()) ?? []);
      await database?.stop();
    });

    it('sees what the manuals say of each level', () => {
      const goesWrong = (shape, level) =>
        Boolean(
          results.find(({ name }) => name === `${shape}: nothing at ${level}, beside its copy`)
            .anomaly,
        );
      const levels = ['READ COMMITTED', 'REPEATABLE READ', 'SERIALIZABLE'];
      expect(levels.map((level) => goesWrong('lost update', level))).toEqual([
        true,
        store === 'mysql',
        false,
      ]);
      expect(levels.map((level) => goesWrong('check-then-insert', level))).toEqual([
        true,
        true,
        false,
      ]);
      expect(levels.map((level) => goesWrong('write skew', level))).toEqual([true, true, false]);
    });

    describe.each(['capture', 'standard'])('from %s spans', (spans) => {
      it('predicts a race in every pair that goes wrong', () => {
        const missed = results.filter((result) => result.anomaly && !result[spans].any);
        expect(missed.map(({ name, anomaly }) => `${name}, in the order ${anomaly.order}`)).toEqual(
          [],
        );
      });

      it('flags at most one in ten of the pairs that the server protects', () => {
        const safe = results.filter(({ anomaly }) => !anomaly);
        const flagged = safe.filter((result) => result[spans].between).map(({ name }) => name);
        console.log(
          `${store}, ${spans}: ${results.length - safe.length} pairs go wrong. Of the other ${safe.length}, ${flagged.length} are flagged.`,
        );
        expect(flagged.length / safe.length, flagged.join('\n')).toBeLessThanOrEqual(0.1);
      });
    });
  });
}
