import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readJson } from './entry-points.ts';

/** Every command of a built command line, with its operands and flags, hidden ones too. */
export function commandsOf(cli) {
  const folder = mkdtempSync(join(tmpdir(), 'repcl-'));
  const env = { ...process.env, COMMANDS_FILE: join(folder, 'commands.json') };
  const preload = new URL('save-commands.js', import.meta.url).href;
  try {
    execFileSync(process.execPath, ['--import', preload, cli], { env });
    return Object.fromEntries(readJson(env.COMMANDS_FILE));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function* flagBreaks(was, now) {
  if (!now) return yield 'is gone';
  if (was.short && was.short !== now.short) yield `lost ${was.short}`;
  if (was.value !== now.value) yield `changed its value from ${was.value} to ${now.value}`;
  if (was.variadic !== now.variadic) yield 'takes another number of values';
  if (!now.choices) return;
  if (!was.choices) return yield 'no longer takes any value';
  for (const choice of was.choices) if (!now.choices.includes(choice)) yield `lost ${choice}`;
}

const fewest = (operands) => operands.filter(({ required }) => required).length;
const most = (operands) => (operands.at(-1)?.variadic ? Infinity : operands.length);

/** The ways in which a command line written for `released` could fail with `current`. */
export function commandBreaks(released, current) {
  return Object.entries(released).flatMap(([name, was]) => {
    const now = current[name];
    if (!now) return [`${name} is gone`];
    const breaks = Object.entries(was.flags).flatMap(([flag, usage]) =>
      [...flagBreaks(usage, now.flags[flag])].map((what) => `${flag} ${what}`),
    );
    for (const [flag, { mandatory }] of Object.entries(now.flags)) {
      if (mandatory && !was.flags[flag]?.mandatory) breaks.push(`${flag} is now required`);
    }
    if (fewest(now.operands) > fewest(was.operands)) breaks.push('needs more operands');
    if (most(now.operands) < most(was.operands)) breaks.push('takes fewer operands');
    return breaks.map((what) => `${name} ${what}`);
  });
}
