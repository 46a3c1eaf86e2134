// How every command that works on a recording is told where to find it.
import type { Recording, RecordingOptions } from '@repcl/replay';
import { loadRecording } from '@repcl/traces';
import type { Command } from 'commander';
import { printNotices } from './print/messages.ts';

/** Adds the `FILE...` argument, and the flags that choose and narrow the input. */
export function withInput(command: Command): Command {
  return command.argument('<file...>', 'span files, in any order');
}

/** Loads what a `withInput` command was given, and prints the recording's notices. */
export async function loadInput(
  files: readonly string[],
  _command: Command,
  options: RecordingOptions = {},
): Promise<Recording> {
  const recording = await loadRecording(files, options);
  printNotices(recording.notices);
  return recording;
}
