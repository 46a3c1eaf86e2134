import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { commandBreaks, commandsOf } from './commands.ts';
import { commandOf, entryPoints, FROZEN, namesLoaded, readJson, ROOT } from './entry-points.ts';
import { GROWN_UNIONS } from './grown-unions.ts';
import { outputBreaks, outputsOf } from './outputs.ts';
import { typeBreaks } from './types.ts';

const releases = readdirSync(FROZEN).filter((name) => /^\d/.test(name));
const entries = new Map(entryPoints(ROOT).map((entry) => [entry.name, entry]));
const hasDeclarations = existsSync(entries.get('repcl').import.types);

describe.each(releases)('what %s offers', (release) => {
  const folder = join(FROZEN, release);
  const exported = readJson(folder, 'exports.json');

  describe.each(['import', 'require'])('to %s', (how) => {
    test.each(Object.keys(exported))('every export of %s loads', (name) => {
      const loaded = namesLoaded(entries.get(name)[how].code, how);
      expect(exported[name].filter((value) => !loaded.includes(value))).toEqual([]);
    });

    test.skipIf(!hasDeclarations && !process.env.CI)('every type fits (needs declarations)', () => {
      const pairs = Object.keys(exported).map((name) => [
        join(folder, `${name}.d.ts`),
        entries.get(name)[how].types,
      ]);
      expect(typeBreaks(pairs, GROWN_UNIONS).flat()).toEqual([]);
    });
  });

  test('every command and flag is there', () => {
    const released = readJson(folder, 'commands.json');
    expect(commandBreaks(released, commandsOf(commandOf(ROOT)))).toEqual([]);
  });

  test('every exit code and JSON key is there', { timeout: 600_000 }, async () => {
    const released = readJson(folder, 'outputs.json');
    const current = await outputsOf(commandOf(ROOT), Object.keys(released.exitCodes));
    expect(outputBreaks(released, current)).toEqual([]);
  });

  test('the frozen runs cover every command that has --json', () => {
    const { keys } = readJson(folder, 'outputs.json');
    const uncovered = Object.entries(readJson(folder, 'commands.json')).filter(
      ([name, { flags }]) => '--json' in flags && !keys[name.split(' ')[1]]?.length,
    );
    expect(uncovered).toEqual([]);
  });
});
