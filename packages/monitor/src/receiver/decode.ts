import type { IncomingHttpHeaders } from 'node:http';
import { gunzipSync } from 'node:zlib';
import type { Span } from '@repcl/replay';
import { otlpJsonOfProtobuf, ShapeError, spansOfDocument } from '@repcl/traces';
import { messageOf } from '@repcl/util';
import { LIMITS } from './limits.ts';
import { CONTENT_TYPES, Refusal, type Encoding } from './refusal.ts';
import { tooLarge } from './uploads.ts';

const [LINE_FEED, CARRIAGE_RETURN, SPACE] = [0x0a, 0x0d, 0x20];

export interface Decoded {
  /** The batch as one line of OTLP JSON, without its line break. */
  readonly line: Buffer;
  readonly spans: readonly Span[];
}

export function encodingOf(headers: IncomingHttpHeaders): Encoding | undefined {
  const type = headers['content-type']?.split(';')[0]!.trim().toLowerCase();
  return (['json', 'protobuf'] as const).find((encoding) => CONTENT_TYPES[encoding] === type);
}

export function isGzipped(headers: IncomingHttpHeaders): boolean {
  const coding = headers['content-encoding']?.trim().toLowerCase() ?? 'identity';
  if (coding === 'gzip' || coding === 'identity') return coding === 'gzip';
  throw new Refusal(415, 'The Content-Encoding must be gzip, or absent.');
}

/** Synchronous, so that only one decompressed body is in memory at a time. */
export function gunzipped(body: Buffer): Buffer {
  try {
    return gunzipSync(body, { maxOutputLength: LIMITS.body });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge();
    throw new Refusal(400, `The body is not gzip: ${messageOf(error)}.`);
  }
}

/** Reads a batch as the offline commands will, so that they can read all that is in the file. */
export async function decodeBatch(body: Buffer, encoding: Encoding): Promise<Decoded> {
  try {
    const document: unknown =
      encoding === 'json' ? JSON.parse(body.toString()) : await otlpJsonOfProtobuf(body);
    if (!isExportRequest(document)) throw new ShapeError('it has no resourceSpans');
    const spans = spansOfDocument(document);
    const line = encoding === 'json' ? onOneLine(body) : Buffer.from(JSON.stringify(document));
    return { line, spans };
  } catch (error) {
    if (!(error instanceof ShapeError || error instanceof SyntaxError)) throw error;
    throw new Refusal(400, `The body is not a batch of OTLP spans: ${error.message}`);
  }
}

function isExportRequest(document: unknown): boolean {
  if (typeof document !== 'object' || document === null || Array.isArray(document)) return false;
  return 'resourceSpans' in document || Object.keys(document).length === 0;
}

/** In valid JSON a line break is only ever white space. */
function onOneLine(json: Buffer): Buffer {
  for (const byte of [LINE_FEED, CARRIAGE_RETURN]) {
    for (let at = json.indexOf(byte); at >= 0; at = json.indexOf(byte, at)) json[at] = SPACE;
  }
  return json;
}
