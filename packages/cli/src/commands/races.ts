import { findRaces, formatAcceptedRaces, type AcceptedRace, type RaceReport } from '@repcl/races';
import { plural } from '@repcl/util';
import type { Command } from 'commander';
import { EXIT } from '../exit-codes.ts';
import { loadInput, withInput } from '../input.ts';
import { allowDamageOption, examples, jsonOption, limitOption } from '../options.ts';
import { processLabels } from '../print/events.ts';
import { writeLineFile } from '../print/line-file.ts';
import { printNote, printNotices } from '../print/messages.ts';
import { printJson, printLines } from '../print/output.ts';
import { noteTiming, reportLines } from '../print/races.ts';
import { readAccepted, withRaceOptions, type RaceFlags } from '../race-options.ts';

interface Options extends RaceFlags {
  acceptAll?: true;
  allowDamage?: true;
  limit: number;
  json?: true;
}

/** In microseconds. Whoever sets a bound this wide has thought about timing. */
const WIDE_SKEW = 1_000_000;

const EXIT_OF_VERDICT = { races: EXIT.found, 'no-races': EXIT.fine, unknown: EXIT.unknown };

export function addRaces(program: Command): void {
  withRaceOptions(withInput(program.command('races')))
    .description('find operations on one resource that nothing ordered; it needs no model')
    .option('--accept-all', 'add every race found to the --accepted file, creating it if need be')
    .addOption(allowDamageOption())
    .addOption(limitOption('races; --json has them all', 20))
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples(
        'races spans.jsonl',
        'races spans.jsonl --resource order.id --access order.access',
        'races spans.jsonl --accepted races.json --accept-all',
        'races spans.jsonl --accepted races.json',
      ),
    )
    .action(run);
}

async function run(files: string[], options: Options, command: Command): Promise<void> {
  const path = options.accepted;
  if (options.acceptAll && path === undefined) {
    command.error('error: --accept-all needs --accepted FILE, the file to add the races to');
  }
  const accepted = await readAccepted(path, options.acceptAll);
  const recording = await loadInput(files, command);
  const judge = (keys: string[]) => findRaces(recording, { ...options, accepted: keys });

  const keys = accepted.map(({ key }) => key);
  let report = judge(keys);
  if (options.acceptAll) {
    await accept(report, accepted, path!);
    report = judge([...keys, ...report.races.map(({ key }) => key)]);
  }
  printNotices(report.notices.slice(recording.notices.length));
  process.exitCode = EXIT_OF_VERDICT[report.verdict];
  if (options.json) return printJson(report);
  await printLines(reportLines(report, processLabels(recording), options.limit));
  if (report.verdict === 'no-races' && recording.skew < WIDE_SKEW) noteTiming();
}

async function accept(report: RaceReport, earlier: AcceptedRace[], path: string): Promise<void> {
  const text = formatAcceptedRaces(report, earlier).trimEnd();
  await writeLineFile(path, (writeLine) => writeLine(text));
  printNote(`Added ${plural(report.races.length, 'race')} to ${path}.`);
}
