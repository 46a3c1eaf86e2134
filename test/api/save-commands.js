// Loaded before the command line, which then saves its commands and flags in place of running.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const { Command } = createRequire(process.argv[1])('commander');

function usageOf({ required, optional, variadic, mandatory, argChoices }) {
  const value = required ? 'required' : optional ? 'optional' : 'none';
  return { value, variadic, mandatory, choices: argChoices };
}

function* describe(command, name) {
  const flags = command.options.map((option) => [
    option.long ?? option.short,
    { short: option.short, ...usageOf(option) },
  ]);
  const operands = command.registeredArguments.map(({ required, variadic }) => ({
    required,
    variadic,
  }));
  yield [name, { operands, flags: Object.fromEntries(flags) }];
  for (const child of command.commands) {
    for (const word of [child.name(), ...child.aliases()])
      yield* describe(child, `${name} ${word}`);
  }
}

Command.prototype.parse = Command.prototype.parseAsync = function () {
  writeFileSync(process.env.COMMANDS_FILE, JSON.stringify([...describe(this, this.name())]));
  process.exit();
};
