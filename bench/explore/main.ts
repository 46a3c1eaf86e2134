// What `explore` costs on a real PostgreSQL, beside running the same actors in turn as many times.
import { explore } from 'repcl/test';
import { openSql, type Query } from '../../test/explore/sql.ts';
import { startPostgres } from '../../test/support/databases.ts';
import { compare, report } from '../support/compare.ts';

const server = await startPostgres();
const sql = openSql('postgresql', server.url);
await sql.query('CREATE TABLE accounts AS SELECT generate_series(1, 4) AS id, 10 AS n');

let runs = 0;
const setup = () => (runs++, sql.query('UPDATE accounts SET n = 10'));
const check = async () => (await sql.query('SELECT sum(n) FROM accounts')).length === 1;

async function take(query: Query, id: number): Promise<void> {
  const [row] = await query(`SELECT n FROM accounts WHERE id = ${id}`);
  await query(`UPDATE accounts SET n = ${Number(row!.n) - 1} WHERE id = ${id}`);
}

const takeFrom =
  (...ids: number[]) =>
  () =>
    sql.transaction(async (query) => {
      for (const id of ids) await take(query, id);
    });

async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

const CASES = [
  { name: 'four statements, BEGIN and COMMIT included', actor: takeFrom(1) },
  { name: 'four statements between BEGIN and COMMIT', actor: takeFrom(1, 2) },
];

for (const { name, actor } of CASES) {
  const exploreOnce = () => explore({ setup, actors: { ann: actor, bob: actor }, check });
  runs = 0;
  const { verdict, orders } = await exploreOnce();
  const runsOfOne = runs;
  async function inTurn() {
    for (let i = 0; i < runsOfOne; i++)
      for (const step of [setup, actor, actor, check]) await step();
  }
  await compare({
    name: `Two transactions on the same rows, ${name}: ${verdict} in ${orders} orders, ${runs} runs`,
    work: () => millisecondsOf(exploreOnce),
    baseline: () => millisecondsOf(inTurn),
    unit: 'ms',
    rounds: 7,
    atMost: 5,
  });
}

const actors = { a: takeFrom(1), b: takeFrom(2), c: takeFrom(3), d: takeFrom(4) };
const { orders } = await explore({ setup, actors, check });
report('Four actors on different rows', orders, 'orders', 10);

await sql.end();
await server.stop();
