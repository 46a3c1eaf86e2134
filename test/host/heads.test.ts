// A response's head is what it is without repcl, plus one stamp.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fleet } from '../register/launch.ts';
import { NODES } from './nodes.ts';

const APP = join(import.meta.dirname, 'fixtures/heads.cjs');
const isStamp = (line) => line.startsWith('repcl:');

test.for(NODES)('every way to write a head, on $name', async ({ node, isMissing }, { skip }) => {
  skip(isMissing);
  const apps = fleet({ node });
  const env = { OTEL_NODE_ENABLED_INSTRUMENTATIONS: 'http' };
  const [bare, traced] = await Promise.all(
    [{ flags: [] }, { env }].map(async (how) =>
      JSON.parse((await apps.run('app', [APP], how)).stdout),
    ),
  );
  for (const [name, result] of Object.entries(traced)) {
    expect(result.lines.filter(isStamp), name).toHaveLength(1);
    result.lines = result.lines.filter((line) => !isStamp(line));
  }
  expect(traced).toEqual(bare);
  expect(Object.keys(traced)).toHaveLength(98);
});
