// What the plugin costs a service: docs/performance.md explains each figure. Each case runs in a
// process of its own, so that none is compiled with what V8 learnt from another. To run only some:
// `npx tsx bench/plugin/main.ts ring span`.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { CASES } from './cases.ts';

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CASES);
const unknown = chosen.find((name) => !Object.hasOwn(CASES, name));

if (unknown !== undefined) {
  console.error(`There is no case "${unknown}". Choose from: ${Object.keys(CASES).join(', ')}.`);
  process.exitCode = 2;
} else if (chosen.length === 1 && globalThis.gc) {
  await CASES[chosen[0]!]!();
} else {
  for (const name of chosen) {
    const args = ['--expose-gc', '--import', 'tsx', fileURLToPath(import.meta.url), name];
    if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
  }
}
