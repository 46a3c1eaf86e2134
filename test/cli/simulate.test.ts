import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { plan, simulate } from 'repcl/replay';
import { describe, expect, test } from 'vitest';
import { CLI, jsonLines, repcl, scratchFolder } from '../support/cli.ts';

const folder = scratchFolder();
const spanFile = join(folder.path, 'spans.jsonl');
const run = (line, ...paths) => repcl(...line.split(' '), ...paths);

describe('repcl simulate', () => {
  test("takes the paper's parameters, and prints what the library returns", () => {
    const { status, stdout, stderr } = run(
      'simulate --processes 64 --skew 2ms --interval 8us --rate 20 --delay 8us --seed 3 --json',
    );
    expect([status, stderr]).toEqual([0, '']);
    const result = JSON.parse(stdout);
    expect(result).toEqual(
      simulate({ processes: 64, skew: '2ms', interval: '8us', rate: 20, delay: '8us', seed: 3 }),
    );
    // The own entry; the sender's at every second event; and those heard in the last 2 ms.
    expect(result.meanEntries).toBeCloseTo(1 + 0.5 + 1.5 * 20 * 0.002, 1);
    expect(result.observedSkew).toBe(2000);
  });

  test('a long run fits in a heap too small to hold its events', () => {
    const command = ['--max-old-space-size=32', CLI, 'simulate', '--rate', '5', '--json'];
    const stdout = execFileSync(process.execPath, [...command, '--messages', '300000']);
    expect(JSON.parse(stdout).events).toBeGreaterThan(599_000);
  });

  test('writes a span file that replays with no notice', () => {
    const written = run('simulate --processes 6 --topology tiered --messages 600 --out', spanFile);
    expect(written.stdout).toMatch(/entries \(τ\) +\d\.\d\d +\d +\d/);
    const { status, stdout, stderr } = run('replay --json', spanFile);
    expect([status, stderr]).toEqual([0, '']);
    expect(jsonLines(stdout)).toHaveLength(600 * 4);
  });
});

describe('repcl plan', () => {
  const system = '--processes 40 --rate 300 --delay 500us --messages 800';

  test('prints the settings, and draws the region', () => {
    const chart = join(folder.path, 'region.svg');
    const { status, stdout } = run(`plan --budget 64bytes ${system} --out`, chart);
    expect(status).toBe(0);
    expect(stdout).toContain('Perfect replay fits a mean of 64 bytes');
    expect(stdout).toMatch(/REPCL_SKEW=10ms\n.*\n.*\n.*REPCL_ID in each, from 0 to 39/);
    expect(readFileSync(chart, 'utf8')).toMatch(/^<svg.*this system.*<\/svg>\n$/s);
  });

  test('says what a partial replay loses', () => {
    const line = `plan --budget 3words --statistic max ${system}`;
    expect(run(line).stdout).toMatch(/does not fit.*caps the entries at \d+.*order on \d+%/s);
    const options = { processes: 40, rate: 300, delay: '500us', messages: 800 };
    expect(JSON.parse(run(`${line} --json`).stdout)).toEqual(
      plan({ ...options, budget: '3words', statistic: 'max' }),
    );
  });

  test('plans from a recording', () => {
    const file = join(folder.path, 'recorded.jsonl');
    run('simulate --processes 5 --messages 400 --out', file);
    const { stdout, stderr } = run('plan --budget 4words --json', file);
    expect(JSON.parse(stdout)).toMatchObject({ fits: true, system: { processes: 5 } });
    expect(stderr).toContain('only a lower bound on skew');
  });
});

test.each([
  ['simulate --processes 1', 'processes must be a whole number from 2'],
  ['simulate --rate fast', '--rate'],
  ['simulate --skew 1ms --interval 2ms', 'interval must be no longer than the skew, 1ms'],
  ['simulate --delay 5', 'delay must be a duration'],
  [`simulate --messages 9 --out ${spanFile}/inside`, 'Cannot write'],
  ['plan --processes 4', '--budget'],
  ['plan --budget 4words --processes 4', 'Missing: rate, delay'],
  ['plan --budget 4words --service shop', 'name a span file'],
])('%s is bad input', (line, message) => {
  const { status, stdout, stderr } = run(line);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
});
