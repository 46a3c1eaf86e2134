// Both clients publish a response's head before its span ends and before the caller sees it. The
// active context may by then be that of a pooled socket, so the request's own stamp finds the span.
import type { ClientRequest, IncomingMessage } from 'node:http';
import { HEADER } from '@repcl/clock';
import type { Recorder } from '../recorder.ts';
import { isStampHeader } from './header-name.ts';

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
  // Node builds `headers` on first use, which the app may never make.
  if (sent !== undefined) recorder.receiveAnswer(String(sent), stampHeadersIn(response.rawHeaders));
}

export function onUndiciResponse(recorder: Recorder, message: unknown): void {
  const { request, response } = message as UndiciResponse;
  // Its instrumentation appends, so ours follows any stamp that a proxy copied from its caller.
  const sent = stampHeadersIn(request.headers).at(-1);
  if (typeof sent === 'string') recorder.receiveAnswer(sent, stampHeadersIn(response.headers));
}

function stampHeadersIn(headers: unknown[] | string): unknown[] {
  return typeof headers === 'string'
    ? Array.from(headers.matchAll(HEADER_LINE), (line) => line[1])
    : headers.filter((_, i) => i % 2 === 1 && isStampHeader(headers[i - 1]));
}
