import type { IncomingMessage, ServerResponse } from 'node:http';
import { context, trace } from '@opentelemetry/api';
import { HEADER } from '@repcl/clock';
import type { Exchange, Recorder } from '../recorder.ts';
import { recordOf } from '../span-record.ts';
import { isSuppressed } from '../suppression.ts';
import { warn } from '../warn.ts';
import { isStampHeader } from './header-name.ts';

interface ServerRequestStart {
  request: IncomingMessage;
  response: ServerResponse;
}

/**
 * Node publishes a request before any listener sees it. So this wrapper of `writeHead`, through
 * which every head goes, lies inside any that middleware adds, and runs after all of them.
 */
export function onServerRequest(recorder: Recorder, message: unknown): void {
  const { request, response } = message as ServerRequestStart;
  if (request.headers[HEADER] === undefined) return;
  const exchange: Exchange = { receipts: undefined };
  recorder.exchanges.set(request.headers, exchange);

  const writeHead = response.writeHead.bind(response) as (...args: unknown[]) => ServerResponse;
  response.writeHead = (...args: unknown[]) => {
    try {
      if (!response.headersSent) answer(recorder, exchange, response, args);
    } catch (error) {
      warn('could not stamp a response', error);
    }
    return writeHead(...args);
  };
}

function answer(recorder: Recorder, exchange: Exchange, response: ServerResponse, args: unknown[]) {
  const { receipts } = exchange;
  const active = context.active();
  // The request's stamp was refused, or tracing ignores this request.
  if (receipts ? receipts.length === 0 : isSuppressed(active)) return;
  const record = recorder.writable(receipts?.[0]?.claimant ?? recordOf(trace.getSpan(active)));
  const stamp = recorder.stamp(record);
  if (stamp === undefined) return;

  // Headers given to `writeHead` win over `setHeader`, and a proxy passes its upstream's stamp
  // there. Calling `setHeader` at all also changes how Node reads a list of headers.
  const at = args[2] === undefined || args[2] === null ? 1 : 2;
  const headers = args[at];
  if (typeof headers === 'object' && headers !== null) args[at] = withStamp(headers, stamp);
  else response.setHeader(HEADER, stamp);
  record?.addSend(stamp);
}

/** Copies headers in any of the three forms that `writeHead` takes. */
function withStamp(headers: object, stamp: string): object {
  if (!Array.isArray(headers)) return Object.fromEntries(replaceIn(Object.entries(headers), stamp));
  const list = headers as unknown[];
  if (Array.isArray(list[0])) return replaceIn(list as unknown[][], stamp);
  return [...list.filter((_, i) => !isStampHeader(list[i - (i % 2)])), HEADER, stamp];
}

function replaceIn<Pair extends unknown[]>(pairs: Pair[], stamp: string) {
  return [...pairs.filter(([name]) => !isStampHeader(name)), [HEADER, stamp] as const];
}
