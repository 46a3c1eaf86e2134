import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { scratchFolder } from '../support/cli.ts';
import { lacks } from '../support/databases.ts';
import { dataOf } from '../viewer/browser.ts';
import { confirmedIn, SHOP, useShop } from './shop.ts';

const SUITE = ['--', process.execPath, 'node.suite.cjs'];
const lineOf = (code) => readFileSync(`${SHOP}/app.cjs`, 'utf8').split(code)[0].split('\n').length;

describe.skipIf(lacks('postgresql', 'redis'))('hunt, with PostgreSQL and Redis', () => {
  const hunt = useShop();
  const folder = scratchFolder();

  describe('on a shop with races', () => {
    const [sarif, page] = [join(folder.path, 'races.sarif'), join(folder.path, 'races.html')];
    let result, report;
    const about = (route) => report.findings.find(({ routes }) => routes[0] === route);
    beforeAll(async () => {
      result = await hunt(['--json', '--sarif', sarif, '--out', page, ...SUITE]);
      report = JSON.parse(result.stdout);
    }, 400_000);

    it('confirms each of them, and nothing else', () => {
      expect(
        confirmedIn(report)
          .map(({ routes }) => routes.join(' + '))
          .sort(),
      ).toEqual([
        'GET /prices/:id + PUT /prices/:id',
        'POST /handles',
        'POST /items/:id/buy',
        'POST /items/:id/cover',
        'POST /items/:id/halve + POST /items/:id/deliver',
        'POST /items/:id/labels',
        'POST /items/:id/prints',
        'POST /items/:id/reviews',
        'POST /items/:id/secret',
        'POST /items/:id/take',
        'POST /off-call',
        'POST /orders',
        'POST /refunds',
        'POST /tags',
        'PUT /items/:id/sizes',
      ]);
      expect([result.status, report.verdict]).toEqual([1, 'races']);
      expect(report.findings.filter(({ status }) => status === 'not-reached')).toEqual([]);
      expect(report.runs).toBeLessThanOrEqual(15);
    });

    it('tells the harm beside the serial result, with its lines', () => {
      const { summary, sites, steps, test, outline } = about('POST /items/:id/buy');
      expect(summary).toBe('Both wrote 90 to items.stock; in turn they write 90, then 80.');
      expect(sites).toContain(`app.cjs:${lineOf('db.query(sql, values)')}`);
      expect(
        steps.map(({ request, statement }) => `${request} ${statement.split(' ')[0]}`),
      ).toEqual([
        '0 BEGIN',
        '0 SELECT',
        '1 BEGIN',
        '1 SELECT',
        '1 UPDATE',
        '1 COMMIT',
        '0 UPDATE',
        '0 COMMIT',
      ]);
      expect(test).toBe('buy');
      expect(outline).toContain('assertInEveryOrder');
      expect(about('GET /prices/:id').summary).toMatch(
        /^They left 5 in price:\*; in turn they leave nothing, or 7/,
      );
    });

    it('counts the rows that a write cleared before an insert', () => {
      expect(about('POST /items/:id/cover').summary).toBe(
        'They cleared 2 rows of photos before inserting their own; in turn they clear 3 rows.',
      );
    });

    it('ranks a new error below harm to data', () => {
      expect(confirmedIn(report).at(-1)).toMatchObject({
        routes: ['POST /handles'],
        harm: 'error',
      });
    });

    it('says that a mutex guards only one process', () => {
      expect(about('POST /items/:id/restock')).toMatchObject({
        status: 'prevented',
        caveat: expect.stringContaining('second replica'),
      });
    });

    it('puts each race on the page as it went wrong, beside the same requests in turn', () => {
      const { found } = dataOf(readFileSync(page, 'utf8')).races;
      expect(found.map(({ status, harm }) => [status, harm])).toEqual(
        confirmedIn(report).map(({ summary }) => ['confirmed', summary]),
      );
      const { operations, serial } = found.find(({ kind }) => kind === 'lost-update');
      const turnsOf = (steps) => steps.map(({ request }) => request).join('');
      expect(turnsOf(operations)).toMatch(/01+0|10+1/);
      expect(turnsOf(serial)).toMatch(/^0+1+$/);
      expect([...operations, ...serial].filter(({ start }) => start === '')).toEqual([]);
    });

    it('writes SARIF and a page, and no secret anywhere', () => {
      const [log, html] = [sarif, page].map((path) => readFileSync(path, 'utf8'));
      const { results } = JSON.parse(log).runs[0];
      expect(results).toHaveLength(15);
      expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe('app.cjs');
      expect(html).toContain('Confirmed races');
      expect(about('POST /items/:id/secret').summary).toContain('‹hidden›');
      for (const output of [result.stdout, result.stderr, log, html]) {
        expect(output).not.toMatch(/huntertwo|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/);
      }
    });
  });

  it('passes the mended shop, and says what it tried', { timeout: 400_000 }, async () => {
    const { status, stdout } = await hunt(SUITE, { MENDED: 'true' });
    expect(stdout).toMatch(/POST \/items\/:id\/buy.*The partner waited for a lock/);
    expect(stdout).toMatch(/POST \/handles.*stopped by a unique index/);
    expect(stdout).toMatch(/No race confirmed\. Recorded \d+ requests to \d+ routes, and tried/);
    expect(status).toBe(0);
  });

  it(
    'breaks a mutex with a second replica, in services that start their own SDK',
    { timeout: 400_000 },
    async () => {
      const variables = {
        CASES: 'restock',
        REPLICAS: '2',
        SERVER_FLAGS: '--require ./own-sdk.cjs',
      };
      const { stdout } = await hunt(
        ['--json', '--', process.execPath, 'spawned.suite.cjs'],
        variables,
      );
      expect(confirmedIn(JSON.parse(stdout))).toMatchObject([
        { routes: ['POST /items/:id/restock'], summary: expect.stringContaining('two replicas') },
      ]);
    },
  );

  it(
    "turns another test's update to the row that a reader is caching",
    { timeout: 400_000 },
    async () => {
      const { stdout } = await hunt(['--json', ...SUITE], { CASES: 'read-price,set-price' });
      expect(confirmedIn(JSON.parse(stdout))).toMatchObject([
        { kind: 'stale-cache', routes: ['GET /prices/:id', 'PUT /prices/:id'] },
      ]);
    },
  );

  it('takes a test that gives up during a hold for no finding, and no pass', async () => {
    const { status, stdout } = await hunt([
      '--json',
      '--',
      process.execPath,
      'impatient.suite.cjs',
    ]);
    expect(JSON.parse(stdout).findings).toMatchObject([{ status: 'not-reached' }]);
    expect(status).toBe(3);
  });

  it('tries only --route, hides values, and accepts what it found', async () => {
    const file = join(folder.path, 'accepted.json');
    const flags = ['--route', '/items/*/buy', '--accepted', file, '--accept-all', '--hide-values'];
    const first = await hunt([...flags, ...SUITE], { CASES: 'buy,tag' });
    expect(first.stdout).toContain('Both wrote ‹hidden› to items.stock');
    expect(first.stdout).not.toContain('/tags');
    const again = await hunt(['--json', '--accepted', file, ...SUITE], { CASES: 'buy' });
    expect(JSON.parse(again.stdout).findings).toMatchObject([
      { status: 'confirmed', accepted: true },
    ]);
    expect([first.status, again.status]).toEqual([0, 0]);
  });

  it('sends nothing to an excluded route, and refuses a pattern that fits none', async () => {
    const { status, stdout } = await hunt(['--json', '--exclude', 'POST /items/*', ...SUITE], {
      CASES: 'buy',
    });
    expect(JSON.parse(stdout)).toMatchObject({
      runs: 1,
      findings: [],
      excluded: ['POST /items/:id/buy'],
    });
    expect(status).toBe(0);
    const slip = await hunt(['--exclude', 'POST /itmes/*', ...SUITE], { CASES: 'buy' });
    expect([slip.status, slip.stderr]).toEqual([2, expect.stringContaining('POST /items/:id/buy')]);
  });
});
