// Runs each suite in a process of its own: `npm run bench`, or `npm run bench -- plugin`.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('.', import.meta.url));
const entryOf = (suite: string) => `${folder}${suite}/main.ts`;
const suites = readdirSync(folder).filter((name) => existsSync(entryOf(name)));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : suites;

const unknown = chosen.find((suite) => !suites.includes(suite));
if (unknown !== undefined) {
  console.error(`There is no suite "${unknown}". Choose from: ${suites.join(', ')}.`);
  process.exit(2);
}

for (const suite of chosen) {
  console.log(`\n${suite}\n${'='.repeat(suite.length)}`);
  const args = ['--expose-gc', '--import', 'tsx', entryOf(suite)];
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
