// The official instrumentation wraps each handler as it is registered. We wrap on both sides of it:
// outside, to screen the caller before `extract`; inside, to stamp the answer before the span ends.
import { errorMonitor, type EventEmitter } from 'node:events';
import type * as Grpc from '@grpc/grpc-js';
import { HEADER } from '@repcl/clock';
import type { Caller } from '../edge/policy.ts';
import type { Exchange, Recorder } from '../recorder.ts';
import { warn } from '../warn.ts';
import type { Acting } from './hook.ts';
import { removeStamps } from './metadata.ts';

interface ServerCall extends EventEmitter {
  metadata: Grpc.Metadata;
  getPeer(): string;
  /** Heads and statuses all go through this, whichever way the handler causes them. */
  call: {
    sendMetadata(metadata: Grpc.Metadata): void;
    sendStatus(status: { metadata?: Grpc.Metadata | null }): void;
  };
}
type Handler = (call: ServerCall, respond?: (...result: unknown[]) => void) => unknown;

interface Server {
  handlers: Map<string, { func: Handler }>;
  register(path: string, handler: Handler, ...rest: unknown[]): boolean;
  addService(...args: unknown[]): void;
}

/** For each call that we follow, how to say that its handler has given its last word. */
const finishers = new WeakMap<ServerCall, () => void>();

export function patchServer(grpc: typeof Grpc, acting: () => Acting | undefined): void {
  const prototype = grpc.Server.prototype as unknown as Server;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called with its `this`
  const { addService } = prototype;

  // The prototype's `register` is left to the official instrumentation, which unwraps what it finds.
  prototype.addService = function (...args) {
    const own = Object.getOwnPropertyDescriptor(this, 'register');
    const register = this.register.bind(this);
    this.register = (path, handler, ...rest) => {
      if (!register(path, finishing(handler), ...rest)) return false;
      const entry = this.handlers.get(path);
      if (entry) entry.func = following(entry.func, grpc, acting);
      return true;
    };
    try {
      addService.apply(this, args);
    } finally {
      if (own) Object.defineProperty(this, 'register', own);
      else Reflect.deleteProperty(this, 'register');
    }
  };
}

function finishing(handler: Handler): Handler {
  return function (this: unknown, call, respond) {
    const finish = finishers.get(call);
    if (!respond) {
      if (finish) call.prependListener(errorMonitor, finish);
      return handler.call(this, call);
    }
    return handler.call(this, call, (...result) => {
      finish?.();
      respond(...result);
    });
  };
}

function following(handler: Handler, grpc: typeof Grpc, acting: () => Acting | undefined): Handler {
  return function (this: unknown, ...args) {
    try {
      const current = acting();
      if (current) follow(args[0], grpc, current);
    } catch (error) {
      warn('could not follow a gRPC call', error);
    }
    return handler.apply(this, args);
  };
}

function follow(call: ServerCall, { Metadata }: typeof Grpc, { recorder, policy }: Acting): void {
  if (policy.trustsCaller?.(callerOf(call)) === false) removeStamps(call.metadata);
  else if (call.metadata.get(HEADER).length === 0) return;
  const exchange: Exchange = { receipts: undefined };
  recorder.exchanges.set(call.metadata, exchange);

  let last: { stamp: string | undefined } | undefined;
  const finish = () => (last ??= { stamp: answer(recorder, exchange) }).stamp;
  finishers.set(call, finish);

  /** A handler may pass on the metadata of an upstream's response, with that one's stamp. */
  const stamped = (metadata: Grpc.Metadata | null | undefined, stamp: string | undefined) => {
    const copy = metadata instanceof Metadata ? metadata.clone() : new Metadata();
    if (stamp === undefined) copy.remove(HEADER);
    else copy.set(HEADER, stamp);
    return copy;
  };
  const wire = call.call;
  const [sendMetadata, sendStatus] = [wire.sendMetadata.bind(wire), wire.sendStatus.bind(wire)];
  wire.sendMetadata = (metadata) => {
    wire.sendMetadata = sendMetadata;
    sendMetadata(stamped(metadata, last ? undefined : answer(recorder, exchange)));
  };
  // In the trailers, since a head before an error would stop the client from retrying.
  wire.sendStatus = (status) => {
    sendStatus({ ...status, metadata: stamped(status.metadata, finish()) });
  };
}

/** A send on the call's span, unless its request's stamp was refused, removed or never read. */
function answer(recorder: Recorder, { receipts }: Exchange): string | undefined {
  if (!receipts?.[0]) return undefined;
  const record = recorder.writable(receipts[0].claimant);
  const stamp = recorder.stamp(record);
  if (stamp !== undefined) record?.addSend(stamp);
  return stamp;
}

function callerOf(call: ServerCall): Caller {
  const peer = call.getPeer();
  return {
    address: peer === 'unknown' ? '' : peer.replace(/:\d+$/, ''),
    header: (name) => call.metadata.get(name).join() || undefined,
  };
}
