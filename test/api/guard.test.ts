import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../support/cli.ts';
import { commandBreaks } from './commands.ts';
import { FROZEN, readJson } from './entry-points.ts';
import { keysOf, outputBreaks } from './outputs.ts';
import { typeBreaks } from './types.ts';

describe('declarations', () => {
  const RELEASED = `
    export interface Options { seed?: number; format: 'a' | 'b'; onRace?: (race: Race) => void }
    export interface Race { kind: 'lost' | 'stale'; count: number; note?: string; related: Race[] }
    export declare class Recording { #private; get size(): number; event(index: number): string }
    export declare function find(recording: Recording, options?: Options): Promise<Race[]>;
    export declare function load(path: string): Recording;`;

  const CHANGES = [
    ['function load', 'function open', ['load is gone']],
    ['count: number', 'count: string', ['Race.count changed from number to string']],
    ['count: number', 'count?: number', ['Race.count may now be undefined']],
    ['note?: string;', '', ['Race.note is gone']],
    ['seed?: number;', '', ['Options.seed is gone']],
    ['seed?: number', 'limit: number; seed?: number', ['Options.limit is now required']],
    ["'a' | 'b'", "'a'", ['Options.format no longer takes "b"']],
    ["'lost' | 'stale'", "'lost' | 'stale' | 'new'", ['Race.kind may now be "new"']],
    ["'lost' | 'stale'", "'lost'", ['Race.kind lost "stale"']],
    ['options?:', 'options:', ['find needs more arguments']],
    ['index: number', 'index: 0', ['Recording.event(index) changed from number to 0']],
    ['get size(): number;', '', ['Recording.size is gone']],
    ["'lost' | 'stale'", "'lost' | 'stale' | 'listed'", []],
    ['count: number', 'count: number; lines: string[]', []],
    ['seed?: number', 'seed?: number | string; limit?: number', []],
    ["'a' | 'b'", "'a' | 'b' | 'c'", []],
    ['#private;', '#private; narrow(): Recording;', []],
    ['path: string', 'path: string | string[], strict?: boolean', []],
  ];

  const { write } = scratchFolder();
  const released = write('released.d.ts', RELEASED);
  const pairs = CHANGES.map(([from, to], i) => [
    released,
    write(`${i}.d.ts`, RELEASED.replace(from, to)),
  ]);
  const results = typeBreaks(pairs, { 'Race.kind': ['"listed"'] });

  test.each(CHANGES.map((change, i) => [...change, i]))('%j to %j gives %j', (_, __, breaks, i) => {
    expect(results[i]).toEqual(expect.arrayContaining(breaks));
    expect(results[i].length > 0).toBe(breaks.length > 0);
  });
});

test.each([
  ['repcl why is gone', (all) => delete all['repcl why']],
  ['repcl races --json is gone', (all) => delete all['repcl races'].flags['--json']],
  ['repcl --version lost -V', (all) => delete all.repcl.flags['--version'].short],
  [
    'repcl races --json changed its value from none to required',
    (all) => (all['repcl races'].flags['--json'].value = 'required'),
  ],
  [
    'repcl export --format lost mermaid',
    (all) => all['repcl export'].flags['--format'].choices.pop(),
  ],
  [
    'repcl races --new is now required',
    (all) => (all['repcl races'].flags['--new'] = { mandatory: true }),
  ],
  ['repcl races takes fewer operands', (all) => all['repcl races'].operands.pop()],
  [undefined, (all) => (all['repcl races'].flags['--new'] = { mandatory: false })],
])('a changed command line gives: %s', (message, change) => {
  const [released, current] = [0, 1].map(() => readJson(FROZEN, '0.1.0/commands.json'));
  change(current);
  expect(commandBreaks(released, current)).toEqual(message ? [message] : []);
});

test.each([
  [1, { races: [{}], reason: null }, ['races --json lost .races[].count number']],
  [1, { races: [{ count: '1' }], reason: null }, ['races --json lost .races[].count number']],
  [1, { races: [{ count: 1 }] }, ['races --json lost .reason null']],
  [0, { races: [{ count: 1 }], reason: null }, ['races a exits with 0, not 1']],
  [1, { races: [{ count: 2, line: 7 }], reason: 'why' }, []],
])('exit code %i with %j gives %j', (code, json, breaks) => {
  const outputs = (code, json) => ({
    exitCodes: { 'races a': code },
    keys: { races: [...keysOf(json)] },
  });
  const released = outputs(1, { races: [{ count: 1 }], reason: null });
  expect(outputBreaks(released, outputs(code, json))).toEqual(breaks);
});
