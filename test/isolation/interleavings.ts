// What a real server lets two transactions do. Nothing here uses repcl.
import { setTimeout as sleep } from 'node:timers/promises';
import { isRefusal } from './sessions.ts';
import { REFUSED } from './transactions.ts';

export const AUTOCOMMIT = 'no transaction';

/** Runs one side, and calls `turn` before each step. BEGIN takes no snapshot or lock, so it is no step. */
export async function runSide(store, session, { transaction, level }, me, turn = () => {}) {
  const step = async (statement) => (await turn(), session.query(statement));
  const inTransaction = level !== AUTOCOMMIT;
  let result;
  try {
    if (transaction.first) await step(transaction.first);
    if (inTransaction) for (const statement of session.begin(level)) await session.query(statement);
    const body = transaction.body(me, store);
    let next = body.next();
    while (!next.done) next = body.next(await step(next.value));
    result = next.value ?? 'done';
    if (inTransaction) await step([result === REFUSED ? 'ROLLBACK' : 'COMMIT']);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    await session.query(['ROLLBACK']);
    await session.query(session.unlockAll);
    return REFUSED;
  }
  if (transaction.last) await step(transaction.last);
  return result;
}

export async function reset({ observer }, { table, rows }) {
  await observer.query([`DELETE FROM ${table}`]);
  if (rows) await observer.query([`INSERT INTO ${table} VALUES ${rows}`]);
}

async function outcome({ observer }, shape, results) {
  const { rows } = await observer.query([`SELECT * FROM ${shape.table} ORDER BY id`]);
  return JSON.stringify({ results, rows });
}

/** A side that the server refused must have left no trace, so it may be missing from a serial order. */
async function serialOutcomes(server, { shape, sides }) {
  const outcomes = new Set();
  for (const order of [[0, 1], [1, 0], [0], [1]]) {
    await reset(server, shape);
    const results = [REFUSED, REFUSED];
    for (const me of order)
      results[me] = await runSide(server.store, server.sessions[me], sides[me], me);
    outcomes.add(await outcome(server, shape, results));
  }
  return outcomes;
}

/** Runs both sides one step at a time. `choose` says which goes next when both can. */
async function interleave(server, { shape, sides }, choose) {
  await reset(server, shape);
  let wake = () => {};
  const actors = sides.map((side, me) => {
    const actor = { me, session: server.sessions[me] };
    const turn = () => new Promise((go) => ((actor.go = go), wake()));
    actor.result = runSide(server.store, actor.session, side, me, turn).finally(
      () => ((actor.ended = true), wake()),
    );
    return actor;
  });

  const order = [];
  while (!actors.every(({ ended }) => ended)) {
    const busy = actors.filter(({ go, ended }) => !go && !ended);
    const ready = actors.filter(({ go }) => go);
    if (busy.length > 0) {
      // Most statements answer at once. Of a slow one, only the server knows whether it waits.
      const answered = await Promise.race([
        new Promise((resolve) => (wake = () => resolve(true))),
        sleep(1),
      ]);
      if (answered || ready.length === 0 || !(await server.observer.seesWaiting(busy[0].session)))
        continue;
    }
    const actor = ready.length === 1 ? ready[0] : ready[choose()];
    const { go } = actor;
    actor.go = undefined;
    order.push(actor.me);
    go();
  }
  const results = await Promise.all(actors.map(({ result }) => result));
  return { order: order.join(''), outcome: await outcome(server, shape, results) };
}

/** Tries every interleaving, until one ends as no serial order does. */
export async function findAnomaly(server, pair) {
  const serial = await serialOutcomes(server, pair);
  let tried = 0;
  for (let choices = []; ;) {
    let depth = 0;
    const run = await interleave(server, pair, () => (choices[depth++] ??= 0));
    tried++;
    if (!serial.has(run.outcome)) return { anomaly: run, tried };
    const last = choices.slice(0, depth).lastIndexOf(0);
    if (last < 0) return { tried };
    choices = [...choices.slice(0, last), 1];
  }
}
