// Both clients publish a response's head before its span ends and before the caller sees it. The
// active context may then be a pooled socket's, so the span is found by the request's stamp.
import type { ClientRequest, IncomingMessage } from 'node:http';
import { HEADER } from '@repcl/clock';
import { isStampHeader } from '../header.ts';
import type { Recorder } from '../recorder.ts';

interface HttpResponse {
  request: ClientRequest;
  response: IncomingMessage;
}

/** Names alternate with values, except that undici 5 keeps a request's headers as their text. */
interface UndiciResponse {
  request: { headers: unknown[] | string };
  response: { headers: unknown[] };
}

const HEADER_LINE = new RegExp(`^${HEADER}: *(\\S+)`, 'gim');

export function onHttpResponse(recorder: Recorder, message: unknown): void {
  const { request, response } = message as HttpResponse;
  const sent = request.getHeader(HEADER);
  // `rawHeaders` is cheaper: Node builds `headers` only when someone asks for it.
  if (sent !== undefined)
    recorder.receiveResponse(String(sent), stampHeadersIn(response.rawHeaders));
}

export function onUndiciResponse(recorder: Recorder, message: unknown): void {
  const { request, response } = message as UndiciResponse;
  // undici's instrumentation appends headers, so ours is last, after any that a proxy copied.
  const sent = stampHeadersIn(request.headers).at(-1);
  if (typeof sent === 'string') recorder.receiveResponse(sent, stampHeadersIn(response.headers));
}

function stampHeadersIn(headers: unknown[] | string): unknown[] {
  return typeof headers === 'string'
    ? Array.from(headers.matchAll(HEADER_LINE), (line) => line[1])
    : headers.filter((_, i) => i % 2 === 1 && isStampHeader(headers[i - 1]));
}
