import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { repcl, scratchFolder } from '../support/cli.ts';
import { otlpLine, workedExample } from '../support/spans.ts';

const { path, write } = scratchFolder();
const recorded = otlpLine(workedExample(5));
const spans = write('spans.jsonl', recorded);
const link = join(path, 'link.jsonl');
symlinkSync(spans, link);

describe('--out', () => {
  test.each([
    ['view', [spans, '--out', spans]],
    ['view', [link, '--out', spans]],
    ['plan', [spans, '--budget', '4words', '--out', link]],
    ['watch', ['--model', spans, '--out', spans, '--', 'true']],
  ])('of %s never replaces an input (case %#)', (command, args) => {
    expect(repcl(command, ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('would overwrite an input'),
    });
    expect(readFileSync(spans, 'utf8')).toBe(recorded);
  });

  test.each([
    ['export', [spans, '--format', 'mermaid']],
    ['simulate', ['--processes', '2', '--messages', '9']],
    ['watch', ['--', 'true']],
  ])('of %s makes its folder', (command, args) => {
    const out = join(path, command, 'new', 'file');
    repcl(command, '--out', out, ...args);
    expect(existsSync(out)).toBe(true);
  });
});
