// Asks a SQL server about one of the app's connections, over a connection of our own.
import type { Call, SideConnection } from '@repcl/capture';
import { clearTimeout, setTimeout } from './timers.ts';

/** An open connection keeps its process alive, so it is closed this long after its last use. */
const IDLE_MS = 500;

interface Dialect {
  /** The sessions that this one waits for, or undefined if the server cannot say. */
  blockers(side: SideConnection, session: number): Promise<string[] | undefined>;
  cancel(session: number): string;
}

const DIALECTS: Partial<Record<Call['system'], Dialect>> = {
  postgresql: {
    async blockers(side, pid) {
      // Behind a pooler, the id that the driver was given names no backend, and no row comes.
      const [row] = await side.query(
        `SELECT array_to_string(pg_blocking_pids(pid) || pg_safe_snapshot_blocking_pids(pid), ' ') AS pids
         FROM pg_stat_activity WHERE pid = ${pid}`,
      );
      return row && (String(row.pids).match(/\d+/g) ?? []);
    },
    cancel: (pid) => `SELECT pg_cancel_backend(${pid})`,
  },
  mysql: {
    async blockers(side, id) {
      const [thread] = await side.query(
        `SELECT STATE AS state, @@performance_schema AS seesRowLocks
         FROM information_schema.PROCESSLIST WHERE ID = ${id}`,
      );
      // GET_LOCK and locks on tables show as a state, which does not name their holder.
      if (/^User lock$|^Waiting for .*lock$/.test(String(thread?.state))) return ['unknown'];
      if (Number(thread?.seesRowLocks) !== 1) return undefined;
      // INNODB_TRX would do on more servers, but it is a cache that polling keeps from refreshing.
      const rows = await side.query(
        `SELECT holder.PROCESSLIST_ID AS id FROM performance_schema.data_lock_waits
         JOIN performance_schema.threads waiter ON waiter.THREAD_ID = REQUESTING_THREAD_ID
         JOIN performance_schema.threads holder ON holder.THREAD_ID = BLOCKING_THREAD_ID
         WHERE waiter.PROCESSLIST_ID = ${id}`,
      );
      return rows.map((row) => String(row.id));
    },
    cancel: (id) => `KILL QUERY ${id}`,
  },
};

/** Its methods reject if the server refuses, as for want of a privilege. */
export class Sessions {
  readonly #sides = new Map<string, Promise<SideConnection>>();
  #inUse = 0;
  #idleTimer: NodeJS.Timeout | undefined;

  blockersOf(call: Call): Promise<string[] | undefined> {
    return this.#use(call, (dialect, side, session) => dialect.blockers(side, session));
  }

  async cancel(call: Call): Promise<void> {
    await this.#use(call, (dialect, side, session) => side.query(dialect.cancel(session)));
  }

  async close(): Promise<void> {
    clearTimeout(this.#idleTimer);
    const sides = [...this.#sides.values()];
    this.#sides.clear();
    await Promise.allSettled(sides.map(async (side) => (await side).close()));
  }

  async #use<Result>(
    { system, server, backendId, openSideConnection }: Call,
    work: (dialect: Dialect, side: SideConnection, session: number) => Promise<Result>,
  ): Promise<Result | undefined> {
    const dialect = DIALECTS[system];
    if (!dialect || !openSideConnection || !Number.isInteger(backendId)) return undefined;
    const key = JSON.stringify([system, server]);
    if (!this.#sides.has(key)) this.#sides.set(key, openSideConnection());
    clearTimeout(this.#idleTimer);
    this.#inUse++;
    try {
      return await work(dialect, await this.#sides.get(key)!, backendId!);
    } finally {
      if (--this.#inUse === 0) {
        this.#idleTimer = setTimeout(() => void this.close(), IDLE_MS).unref();
      }
    }
  }
}
