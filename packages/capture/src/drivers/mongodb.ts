import { announce } from '../call.ts';
import { nameOfConnection } from '../connections.ts';
import { describeMongo, mongoOutcome } from '../describe/mongodb.ts';
import { reportUnknownDriver } from '../listeners.ts';
import { classIn, isFunction, wrap, type Method, type Patches } from '../patch.ts';
import type { Row } from '../types.ts';
import { keepCallersContext } from './pool.ts';

interface Connection {
  /** `host:port`, or the path of a socket. */
  address: string;
}

interface Session {
  inTransaction(): boolean;
  abortTransaction(): Promise<unknown>;
  /** A new object for each transaction. */
  transaction: { state: string };
}

type Arguments = [{ db: string }, Row, { session?: Session } | undefined, unknown];

export const mongodb: Patches = {
  'mongodb/lib/cmap/connection.js'(exported: object) {
    // In version 3 this class sends only some of the commands.
    if (!('hasSessionSupport' in exported || 'CryptoConnection' in exported)) return;
    wrap(classIn<Connection>(exported, 'Connection').prototype, 'command', observed);
  },
  'mongodb/lib/core/index.js': () => reportUnknownDriver('mongodb before 4'),
  // Before version 6.4 these queue a callback, which whoever frees a connection or finds a server calls.
  'mongodb/lib/cmap/connection_pool.js'(exported: unknown) {
    wrap(classIn<object>(exported, 'ConnectionPool').prototype, 'checkOut', keepCallersContext);
  },
  'mongodb/lib/sdam/topology.js'(exported: unknown) {
    wrap(classIn<object>(exported, 'Topology').prototype, 'selectServer', keepCallersContext);
  },
};

function observed(original: Method<Connection>): Method<Connection> {
  return function (...args) {
    const [namespace, command, options, last] = args as Arguments;
    const call = announce('mongodb', () => describe(this, namespace.db, command, options?.session));
    const send = () => original.apply(this, args);
    if (!call) return send();
    // From version 6.4 on it gives a promise, and the last argument is the class of the reply.
    if (!isFunction(last) || original.constructor.name === 'AsyncFunction') {
      return call.async(send as () => Promise<unknown>, (error, reply) => [
        mongoOutcome(command, error, reply),
      ]);
    }
    const done: Method = function (...results) {
      call.end(() => [mongoOutcome(command, results[0], results[1])]);
      return call.resume(() => last.apply(this, results));
    };
    args[3] = done;
    return call.send(send, undefined, done);
  };
}

function describe(connection: Connection, database: string, command: Row, session?: Session) {
  const ends = 'commitTransaction' in command || 'abortTransaction' in command;
  const transaction =
    session && (ends || session.inTransaction()) ? session.transaction : undefined;
  // The driver adds these fields later, to its own copy.
  const starts = transaction?.state === 'STARTING_TRANSACTION' && { startTransaction: true };
  const operation = describeMongo(
    transaction ? { ...command, ...starts, autocommit: false } : command,
  );
  if (!operation) return undefined;
  const [, host = connection.address, port] = /^\[?(.*?)\]?:(\d+)$/.exec(connection.address) ?? [];
  const target = {
    system: 'mongodb' as const,
    server: { address: host, port: port ? Number(port) : undefined, database },
    connection: transaction && `s${nameOfConnection(transaction)}`,
    abortTransaction: transaction && (() => abort(session!, transaction)),
  };
  return { target, operations: [operation] };
}

async function abort(session: Session, transaction: Session['transaction']): Promise<void> {
  if (session.transaction === transaction && session.inTransaction())
    await session.abortTransaction();
}
