import { checkFilter, filterRecording, RecordingBuilder } from '@repcl/replay';
import type { Recording, RecordingFilter, RecordingOptions } from '@repcl/replay';
import { readFiles, type ReadOptions } from './files/read-files.ts';
import type { SpanSource } from './source.ts';

export interface LoadOptions extends RecordingOptions, RecordingFilter, ReadOptions {}

/**
 * Reads spans as one recording, and then narrows it by the filters. Each input is a file, a folder,
 * `'-'` for standard input, or another source. Their order makes no difference.
 */
export async function loadRecording(
  inputs: string | SpanSource | readonly (string | SpanSource)[],
  options: LoadOptions = {},
): Promise<Recording> {
  const filter = checkFilter(options);
  const builder = new RecordingBuilder(options);
  const all = [inputs].flat();
  const paths = all.filter((input) => typeof input === 'string');
  await readFiles(paths, builder, options);
  for (const input of all) if (typeof input !== 'string') await input(builder);
  return filterRecording(builder.build(), filter);
}
