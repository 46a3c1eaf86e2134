// https://opentelemetry.io/docs/specs/otlp/#otlphttp-response
import type { ServerResponse } from 'node:http';

export const CONTENT_TYPES = { json: 'application/json', protobuf: 'application/x-protobuf' };
export type Encoding = keyof typeof CONTENT_TYPES;

const RETRY_AFTER_SECONDS = 1;

/** A request that gets an error. An exporter tries again after 429 and 503, and after no other. */
export class Refusal extends Error {
  readonly status: 400 | 404 | 405 | 413 | 415 | 429 | 503;

  constructor(status: Refusal['status'], message: string) {
    super(message);
    this.status = status;
  }

  get isRetryable(): boolean {
    return this.status === 429 || this.status === 503;
  }
}

export function accept(response: ServerResponse, encoding: Encoding): void {
  response.setHeader('content-type', CONTENT_TYPES[encoding]);
  response.end(encoding === 'json' ? '{}' : undefined);
}

export function refuse(response: ServerResponse, encoding: Encoding, refusal: Refusal): void {
  const { status, message } = refusal;
  response.statusCode = status;
  response.setHeader('content-type', CONTENT_TYPES[encoding]);
  if (refusal.isRetryable) response.setHeader('retry-after', RETRY_AFTER_SECONDS);
  if (status === 405) response.setHeader('allow', 'POST');
  response.end(encoding === 'json' ? JSON.stringify({ message }) : protobufStatus(message));
}

/** A `google.rpc.Status` that has only field 2, its message. */
function protobufStatus(message: string): Buffer {
  const text = Buffer.from(message);
  const head = [(2 << 3) | 2];
  let length = text.length;
  for (; length > 0x7f; length >>= 7) head.push((length & 0x7f) | 0x80);
  return Buffer.concat([Buffer.from([...head, length]), text]);
}
