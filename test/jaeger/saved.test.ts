import { fileURLToPath } from 'node:url';
import { loadRecording } from 'repcl/replay';
import { expect, test } from 'vitest';

test('a trace of the shop as the first release saved it, with a full search, still reads', async () => {
  const path = fileURLToPath(new URL('frozen/fetched-v1.jsonl', import.meta.url));
  const { spans, size, notices } = await loadRecording(path);
  expect([spans.length, size]).toEqual([7, 23]);
  expect(notices.map(({ code }) => code)).toContain('partial-traces');
});
