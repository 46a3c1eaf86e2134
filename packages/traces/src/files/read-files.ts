import { InputError, messageOf } from '@repcl/replay';
import { spansOfDocument } from '../formats/document.ts';
import { ShapeError } from '../formats/shape.ts';
import { readJsonFile } from '../json-file.ts';
import type { SpanSink } from '../source.ts';

export interface ReadOptions {
  /** False lets a reader leave out the attributes of spans, other than repcl's own. */
  attributes?: boolean | undefined;
}

export async function readFiles(
  paths: readonly string[],
  sink: SpanSink,
  options: ReadOptions,
): Promise<void> {
  for (const path of paths) await readInto(sink, path, options);
}

async function readInto(sink: SpanSink, path: string, options: ReadOptions): Promise<void> {
  try {
    for await (const { value, line } of readJsonFile(path)) {
      try {
        for (const span of spansOfDocument(value, options)) sink.add(span);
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
