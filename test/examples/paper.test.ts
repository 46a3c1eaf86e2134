import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the paper example prints one order at ε = 5 and three at ε = 20', () => {
  const args = ['--import', 'tsx', 'examples/paper/main.ts'];
  const output = execFileSync(process.execPath, args, { encoding: 'utf8' });
  expect(output.match(/ε = .*|orders: .*/g)).toEqual([
    'ε = 5',
    'orders: CABD',
    'ε = 20',
    'orders: ABCD ACBD CABD',
  ]);
});
