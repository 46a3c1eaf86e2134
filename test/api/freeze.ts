// Freezes what a built package offers, under its version: this checkout, or the folder given.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { commandsOf } from './commands.ts';
import { commandOf, entryPoints, FROZEN, manifestOf, namesLoaded, ROOT } from './entry-points.ts';
import { extract } from './extract.ts';
import { outputsOf } from './outputs.ts';
import { SCENARIOS } from './scenarios.ts';

const root = resolve(process.argv[2] ?? ROOT);
const folder = join(FROZEN, manifestOf(root).version);
if (existsSync(folder)) throw new Error(`${folder} exists. Set a new version in package.json.`);

const records = {
  exports: Object.fromEntries(
    entryPoints(root).map((entry) => [entry.name, namesLoaded(entry.import.code, 'import')]),
  ),
  commands: commandsOf(commandOf(root)),
  outputs: await outputsOf(commandOf(root), SCENARIOS),
};
mkdirSync(folder);
for (const [name, record] of Object.entries(records)) {
  writeFileSync(join(folder, `${name}.json`), `${JSON.stringify(record, null, 2)}\n`);
}
for (const entry of entryPoints(root)) {
  const dtsRollup = { enabled: true, untrimmedFilePath: join(folder, `${entry.name}.d.ts`) };
  if (!extract(root, entry, { dtsRollup })) throw new Error(`Could not roll up ${entry.name}.`);
}
