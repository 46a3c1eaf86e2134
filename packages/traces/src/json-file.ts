import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { InputError, messageOf } from '@repcl/replay';

export interface JsonDocument {
  readonly value: unknown;
  readonly line: number;
}

/** Reads one document a line, or, if the first line is not whole, the file as one document. */
export async function* readJsonFile(path: string): AsyncGenerator<JsonDocument, void> {
  let line = 0;
  let isFirst = true;
  for await (const raw of createInterface({ input: createReadStream(path), crlfDelay: Infinity })) {
    line++;
    const text = raw.trim();
    if (text === '') continue;
    if (isFirst && !text.endsWith('}')) {
      const whole = (await readFile(path, 'utf8')).trimStart();
      yield { value: parse(whole, path, line), line };
      return;
    }
    isFirst = false;
    yield { value: parse(text, path, line), line };
  }
}

function parse(text: string, path: string, firstLine: number): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const offset = Number(/at position (\d+)/.exec(messageOf(error))?.[1] ?? 0);
    const line = firstLine + text.slice(0, offset).split('\n').length - 1;
    throw new InputError('bad-file', `${path}:${line}: not valid JSON: ${messageOf(error)}`);
  }
}
