import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { repcl, scratchFolder } from '../support/cli.ts';
import { manualClock, otlpLine, span, spanAt } from '../support/spans.ts';

const folder = scratchFolder();
const fileOf = (name, spans) => folder.write(`${name}.jsonl`, otlpLine(spans));

function whole(clock, fields) {
  return spanAt(clock.local(), 'work', { ...fields, attributes: { 'repcl.end': clock.stamp() } });
}

const clean = fileOf('clean', [whole(manualClock(1), { service: 'web' })]);
const unstamped = fileOf('unstamped', [span({ service: 'old\u001b[2J' })]);
const coarse = fileOf('coarse', [whole(manualClock(2, { interval: '2ms' }), { service: 'api' })]);
const cut = fileOf('cut', [span({ attributes: { 'repcl.start': 'Fx' } })]);

describe('doctor', () => {
  test.each([
    [[clean], 0, 'sound', [1, 1, 1], []],
    [[unstamped], 0, 'unstamped', [1, 0, 1], ['unstamped-services']],
    [[unstamped, '--strict'], 3, 'unstamped', [1, 0, 1], ['unstamped-services']],
    [[clean, unstamped, '--service', 'web', '--strict'], 0, 'sound', [1, 1, 1], []],
    [[clean, cut], 3, 'damaged', [2, 1, 2], ['cut-stamps']],
    [[clean, coarse], 3, 'unreplayable', [2, 2, 2], ['mixed-intervals']],
  ])('case %#', (args, exitCode, verdict, [spans, stampedSpans, services], codes) => {
    const { status, stdout, stderr } = repcl('doctor', ...args, '--json');
    expect([status, stderr]).toEqual([exitCode, '']);
    const problems = codes.map((code) => ({ code }));
    expect(JSON.parse(stdout)).toMatchObject({ spans, stampedSpans, services, verdict, problems });
  });

  test('reports what the reader noticed', () => {
    const torn = folder.write('torn.jsonl', `${readFileSync(clean, 'utf8')}{"resourceSpans":[{"re`);
    const { problems } = JSON.parse(repcl('doctor', torn, '--json').stdout);
    expect(problems).toMatchObject([{ message: expect.stringContaining('torn.jsonl:2') }]);
  });

  test("prints a report in which a service's name stays text", () => {
    const { stdout } = repcl('doctor', clean, unstamped);
    expect(stdout).toMatch(/2 spans of 2 services.*warning: unstamped-services.*REPCL_SKEW=10ms/s);
    expect(stdout).toContain('old\\u001b[2J');
    expect(stdout).not.toContain('\u001b');
  });

  test('exits with 2 for a file that it cannot read', () => {
    expect(repcl('doctor', join(folder.path, 'absent')).status).toBe(2);
  });
});

describe('export', () => {
  test.each([
    ['shiviz', /^\(\?<host>.*\n\nweb#1 {"web#1":1} /],
    ['perfetto', /"traceEvents":\[/],
    ['mermaid', /^sequenceDiagram\n/],
  ])('%s goes to standard output, or to --out', (format, start) => {
    const out = join(folder.path, format);
    const { stdout } = repcl('export', clean, '--format', format);
    expect(stdout).toMatch(start);
    expect(repcl('export', clean, '--format', format, '--out', out)).toMatchObject({
      status: 0,
      stdout: '',
    });
    expect(readFileSync(out, 'utf8')).toBe(stdout);
  });

  test.each([
    [['--format', 'png'], /shiviz, perfetto, mermaid/],
    [['--format', 'shiviz', '--out', clean], /would overwrite an input/],
    [['--format', 'shiviz', '--out', join(clean, 'inside')], /Cannot write .*ENOTDIR/],
    [['--format', 'shiviz', '--jaeger-limit', '5'], /need --jaeger URL/],
  ])('refusal %#', (args, message) => {
    expect(repcl('export', clean, ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});
