import { describe, expect, it } from 'vitest';
import { lacks } from '../support/databases.ts';
import { binary, confirmedIn, useShop } from './shop.ts';

const jestConfig = JSON.stringify({ testRegex: 'jest.suite.cjs', transform: {} });
const RUNNERS = {
  'node --test': ['--test', 'node.suite.cjs'],
  vitest: [binary('vitest/vitest.mjs'), 'run'],
  jest: [binary('jest/bin/jest.js'), '--config', jestConfig],
};

describe.skipIf(lacks('postgresql', 'redis'))('hunt, with supertest and no set-up', () => {
  const hunt = useShop();

  it.each(Object.entries(RUNNERS))(
    'confirms a lost update under %s',
    { timeout: 400_000 },
    async (_, args) => {
      const { stdout, stderr } = await hunt(['--json', '--', process.execPath, ...args], {
        CASES: 'buy',
      });
      expect(stdout, stderr).not.toBe('');
      const report = JSON.parse(stdout);
      expect(confirmedIn(report)).toMatchObject([
        {
          routes: ['POST /items/:id/buy'],
          test: 'buy',
          sites: [expect.stringMatching(/^app\.cjs:\d+$/)],
        },
      ]);
      expect(report.runs).toBe(5);
    },
  );
});
