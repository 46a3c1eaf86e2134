import { InputError, messageOf, RecordingBuilder } from '@repcl/replay';
import type { Recording, RecordingOptions } from '@repcl/replay';
import { spansOfOtlpJson } from './formats/otlp-json.ts';
import { ShapeError } from './formats/shape.ts';
import { readJsonFile } from './json-file.ts';

export type LoadOptions = RecordingOptions;

/** Reads span files, given in any order, as one recording. */
export async function loadRecording(
  files: string | readonly string[],
  options: LoadOptions = {},
): Promise<Recording> {
  const builder = new RecordingBuilder(options);
  for (const path of [files].flat()) await readInto(builder, path);
  return builder.build();
}

async function readInto(builder: RecordingBuilder, path: string): Promise<void> {
  try {
    for await (const { value, line } of readJsonFile(path)) {
      try {
        for (const span of spansOfOtlpJson(value)) builder.add(span);
      } catch (error) {
        if (!(error instanceof ShapeError || error instanceof InputError)) throw error;
        const code = error instanceof InputError ? error.code : 'bad-file';
        throw new InputError(code, `${path}:${line}: ${error.message}`);
      }
    }
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new InputError('unreadable', `Cannot read ${path}: ${messageOf(error)}`, {
      cause: error,
    });
  }
}
