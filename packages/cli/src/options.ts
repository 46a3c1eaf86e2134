// Flags that several commands take, so that each means the same everywhere.
import { DEFAULT_SEED } from '@repcl/replay';
import { InvalidArgumentError, Option } from 'commander';

export function integerFrom(least: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (Number.isSafeInteger(value) && value >= least) return value;
    throw new InvalidArgumentError(`It must be a whole number of at least ${least}.`);
  };
}

export const jsonOption = (what = 'the result as JSON') => new Option('--json', `print ${what}`);

export const seedOption = () =>
  new Option('--seed <n>', 'the same seed makes the same random choices')
    .argParser(integerFrom(0))
    .default(DEFAULT_SEED);

/** The closing section of a command's help. */
export const examples = (...commands: string[]): string =>
  ['\nExamples:', ...commands.map((command) => `  $ repcl ${command}`)].join('\n');
