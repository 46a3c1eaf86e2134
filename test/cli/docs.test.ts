// The manual names only pages, headings, commands and flags that exist.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProgram } from '../../packages/cli/src/program.ts';

const ROOT = resolve(import.meta.dirname, '../..');
const topics = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', 'CONTRIBUTING.md', ...topics.map((name) => `docs/${name}`)];

const read = (page) => readFileSync(resolve(ROOT, page), 'utf8');
const proseOf = (page) => read(page).replace(/^ *```.*?^ *```/gms, '');
const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

/** As GitHub makes them. */
const anchorsOf = (page) =>
  all(proseOf(page), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function helpOf(command) {
  let text = '';
  command.configureOutput({ writeOut: (part) => (text += part) }).outputHelp();
  return text;
}

const { commands } = createProgram();
const flagsOf = new Map(
  commands.map((command) => [command.name(), all(helpOf(command), /^ {2}(?:-\w, )?(--[\w-]+)/gm)]),
).set('help', []);

/** Of each `repcl COMMAND ...` in some code, the command or the flags that do not exist. */
function unknownIn(code) {
  const uses = code.matchAll(/(?<![\w/-])repcl (\w+)(.*)/g);
  return [...uses].flatMap(([, name, rest]) => {
    if (!flagsOf.has(name)) return `repcl ${name}`;
    const flags = all(rest.split(/ (?:--|#|\||>) /)[0], / (--[\w-]+)/g);
    const unknown = flags.filter((flag) => !flagsOf.get(name).includes(flag));
    return unknown.map((flag) => `repcl ${name} ${flag}`);
  });
}

describe.each(pages)('%s', (page) => {
  test('its relative links and their anchors resolve', () => {
    const links = all(proseOf(page), /\]\((?!https?:)([^)]+)\)/g);
    const broken = links.filter((link) => {
      const [path, anchor] = link.split('#');
      const target = path ? resolve(ROOT, dirname(page), path) : resolve(ROOT, page);
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken).toEqual([]);
  });

  test('its commands and their flags are in the help', () => {
    const code = [
      ...all(proseOf(page), /`([^`]+)`/g),
      ...all(read(page), /^```sh\n(.*?)^```/gms),
      ...all(read(page), /^(?:\$| ) (repcl .*)/gm),
    ];
    expect(code.flatMap(unknownIn)).toEqual([]);
  });
});

test('a wrong command or flag would be noticed', () => {
  expect(unknownIn('repcl rases a\nrepcl watch --json --all -- node --test')).toEqual([
    'repcl rases',
    'repcl watch --all',
  ]);
});

test("the help's own examples use flags that exist", () => {
  const examples = commands.flatMap((command) => all(helpOf(command), /\$ (repcl .*)/g));
  expect(examples.length).toBeGreaterThan(commands.length);
  expect(examples.flatMap(unknownIn)).toEqual([]);
});

test("the README's table leads to every page", () => {
  const index = read('README.md').split('\n## Docs\n')[1];
  expect(all(index, /\]\(docs\/(.+?)\)/g).sort()).toEqual(topics.toSorted());
});
