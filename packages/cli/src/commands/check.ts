import { mkdir, mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { check } from '@repcl/models';
import { DEFAULT_SAMPLES, formatSchedule, InputError, messageOf, scheduleOf } from '@repcl/replay';
import type { CheckOptions, CheckResult, Recording, Schedule } from '@repcl/replay';
import { Command } from 'commander';
import { EXIT } from '../exit-codes.ts';
import { loadInput, withInput } from '../input.ts';
import { maxMemoryOption, maxTimeOption, modelOption, readModel } from '../model-options.ts';
import { examples, integerFrom, jsonOption, seedOption } from '../options.ts';
import { checkLines, progressLine } from '../print/check.ts';
import { printNotices } from '../print/messages.ts';
import { printJson, printLines } from '../print/output.ts';

interface Options extends CheckOptions {
  model: string;
  out?: string;
  json?: true;
}

const EXIT_OF_VERDICT = { holds: EXIT.fine, violated: EXIT.found, unknown: EXIT.unknown };
const CLEAR_LINE = '\r\x1b[K';

export function addCheck(program: Command): void {
  withInput(program.command('check'))
    .description('run a model over every order, and show one that fails')
    .addOption(modelOption().makeOptionMandatory())
    .option('--out <path>', 'save a failing order here, and not in a temporary folder')
    .option('--allow-damage', 'judge a damaged recording anyway')
    .addOption(maxTimeOption())
    .addOption(maxMemoryOption())
    .option(
      '--samples <n>',
      'the most random orders to try for each key, when a budget runs out',
      integerFrom(0),
      DEFAULT_SAMPLES,
    )
    .addOption(seedOption())
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples(
        'check spans.jsonl --model stock.model.ts',
        'check spans.jsonl --model stock.model.ts --out witness.json --max-time 5m',
        'check spans.jsonl --model stock.model.ts --json',
      ),
    )
    .action(async (files: string[], options: Options, command: Command) => {
      const model = await readModel(options.model);
      const recording = await loadInput(files, command);
      const result = showingProgress((onProgress) =>
        check(recording, model, { ...options, onProgress }),
      );
      printNotices(result.notices.filter((notice) => !recording.notices.includes(notice)));
      process.exitCode = EXIT_OF_VERDICT[result.verdict];

      const saved = await saveWitness(recording, result, options);
      if (options.json) return printJson({ ...result, schedule: saved ?? null });
      const replay = saved && ['replay', ...inputArguments(command), '--schedule', saved];
      return printLines(
        checkLines(recording, result, replay ? [...replay, '--model', options.model] : []),
      );
    });
}

function showingProgress(work: (onProgress: CheckOptions['onProgress']) => CheckResult) {
  const { stderr } = process;
  if (!stderr.isTTY) return work(undefined);
  try {
    return work((progress) => {
      stderr.write(CLEAR_LINE + progressLine(progress).slice(0, (stderr.columns || 80) - 1));
    });
  } finally {
    stderr.write(CLEAR_LINE);
  }
}

/** Returns the path, if there was something to save. JSON holds the witness, so it needs no file. */
async function saveWitness(recording: Recording, { witness }: CheckResult, { out, json }: Options) {
  if (witness.length === 0 || (json && out === undefined)) return undefined;
  return save(scheduleOf(recording, witness), out);
}

async function save(schedule: Schedule, out: string | undefined): Promise<string> {
  try {
    const path = out ?? join(await mkdtemp(join(tmpdir(), 'repcl-')), 'witness.json');
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, formatSchedule(schedule));
    return path;
  } catch (cause) {
    const message = `The model is violated, but its witness cannot be saved: ${messageOf(cause)}`;
    throw new InputError('unwritable', `${message}. Give another path with --out.`, { cause });
  }
}

/** The files and filters that the user gave, as they were typed. */
function inputArguments(command: Command): string[] {
  const inputFlags = new Set(withInput(new Command()).options.map(({ long }) => long));
  const others = command.options.filter(({ long }) => !inputFlags.has(long));
  const typed = command.parent!.args.slice(1);
  const isValueOfOther = (i: number) =>
    others.some(({ long, required }) => required && long === typed[i - 1]);
  return typed.filter(
    (word, i) => !isValueOfOther(i) && !others.some(({ long }) => long === word.split('=')[0]),
  );
}
