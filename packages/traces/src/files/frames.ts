// The Collector's file exporter, with `format: proto` or with `compression`, writes each batch after
// its length in four big-endian bytes. The batch is protobuf or JSON, and perhaps compressed.
import { messageOf } from '@repcl/replay';
import { holdsOtherSignal, otlpJsonOfProtobuf } from '../formats/otlp-protobuf.ts';
import { ShapeError } from '../formats/shape.ts';
import { LIMITS, mebibytes } from '../limits.ts';
import { ByteReader } from './byte-reader.ts';
import { LimitError, StreamError } from './errors.ts';
import { Brackets } from './json/brackets.ts';
import type { Reading } from './reading.ts';
import { HEAD_LENGTH, type Expansion } from './unwrap.ts';
import { ZSTD_MAGIC } from './zstd.ts';

const PREFIX = 4;
const FIRST_FIELD = 0x0a;
const OPEN_BRACE = 0x7b;
const FIRST_BYTES: readonly unknown[] = [FIRST_FIELD, OPEN_BRACE, ZSTD_MAGIC[0]];

/** A control character that no text file has. */
const isBinary = (byte: number) => byte < 0x09 || (byte > 0x0d && byte < 0x1a) || byte === 0xff;

export function startsFrames(input: ByteReader): boolean {
  let start = 0;
  while (input.startsWith([0, 0, 0, 0], start) && start < HEAD_LENGTH) start += PREFIX;
  const prefix = input.peek(start + PREFIX).subarray(start);
  return prefix.some(isBinary) && FIRST_BYTES.includes(input.at(start + PREFIX));
}

/** One bare OTLP message, such as the body of an export request. It starts as a blank line does. */
export const startsMessage = (input: ByteReader): boolean =>
  input.at(0) === FIRST_FIELD && input.peek(HEAD_LENGTH).some(isBinary);

export async function readMessage(input: ByteReader, reading: Reading): Promise<void> {
  await readBatch(await wholeOf(input), reading);
}

export async function readFrames(
  input: ByteReader,
  reading: Reading,
  expansion: Expansion,
): Promise<void> {
  reading.unit = 'batch';
  while (input.length > 0 || (await input.need(1))) {
    reading.at++;
    if (input.length < PREFIX && !(await input.need(PREFIX))) return reading.cutOff();
    const length = input.peek(PREFIX).readUInt32BE();
    if (length > LIMITS.record) {
      const limit = mebibytes(LIMITS.record);
      throw new StreamError(
        `it claims a length of ${mebibytes(length)}, past the limit of ${limit}`,
      );
    }
    if (length === 0) {
      input.skip(PREFIX);
    } else if (await input.need(PREFIX + length)) {
      await readFrame(input.take(PREFIX + length).subarray(PREFIX), reading, expansion);
    } else {
      const restart = startOfWholeFrames(input.peek());
      if (restart < 0) return reading.cutOff();
      reading.torn();
      input.skip(restart);
    }
  }
}

async function readFrame(frame: Buffer, reading: Reading, expansion: Expansion): Promise<void> {
  try {
    if (frame[0] === ZSTD_MAGIC[0]) {
      const { isCutOff } = expansion;
      frame = await wholeOf(await expansion.decompress(new ByteReader([frame])));
      if (expansion.isCutOff !== isCutOff) {
        expansion.isCutOff = isCutOff;
        throw new StreamError('the zstd stream is damaged (it ends early)');
      }
    }
  } catch (error) {
    if (!(error instanceof StreamError)) throw error;
    return reading.bad(error.message);
  }
  await readBatch(frame, reading);
}

async function readBatch(batch: Buffer, reading: Reading): Promise<void> {
  let document: unknown;
  try {
    if (batch[0] === OPEN_BRACE) {
      new Brackets().scan(batch);
      document = JSON.parse(batch.toString());
    } else {
      document = (await holdsOtherSignal(batch)) ? {} : await otlpJsonOfProtobuf(batch);
    }
  } catch (error) {
    if (!(error instanceof ShapeError || error instanceof SyntaxError)) throw error;
    return reading.bad(messageOf(error));
  }
  reading.document(document);
}

async function wholeOf(input: ByteReader): Promise<Buffer> {
  if (!(await input.need(LIMITS.record + 1))) return input.peek();
  throw new LimitError(`a batch is longer than the limit of ${mebibytes(LIMITS.record)}`);
}

/** Where, inside a batch that overruns the file, a restarted writer's batches begin; or -1. */
function startOfWholeFrames(bytes: Buffer): number {
  // Working backwards, these are the offsets from which whole batches reach exactly to the end.
  const starts = new Set([bytes.length]);
  let earliest = -1;
  for (let at = bytes.length - PREFIX - 1; at > 0; at--) {
    const length = bytes.readUInt32BE(at);
    const fits = length > PREFIX && at + PREFIX + length <= bytes.length;
    if (fits && FIRST_BYTES.includes(bytes[at + PREFIX]) && starts.has(at + PREFIX + length)) {
      starts.add((earliest = at));
    }
  }
  return earliest;
}
