import { setTimeout as sleep } from 'node:timers/promises';
import { Router } from 'express';
import { conflict, found } from '../http.js';
import { knex } from '../stores/mysql.js';
import { redis } from '../stores/redis.js';

export const router = Router();

/** Stands in for the handshake with a search engine. */
const connectToSearch = () => sleep(40);

async function index(id) {
  await connectToSearch();
  const team = await knex('teams').where({ id }).first('name', 'motto');
  await redis.hset('search:teams', id, JSON.stringify(team));
}

export function startWorker() {
  const listener = redis.duplicate();
  const next = () => listener.brpop('queue:reindex', 0).catch(() => null);
  const done = (async () => {
    for (let job; (job = await next());) await index(job[1]);
  })();
  return {
    async close() {
      listener.disconnect();
      await done;
    },
  };
}

const teamOf = (db, req) => db('teams').where({ id: req.params.id });

async function archive(trx, team) {
  const { count } = await trx('projects')
    .where({ team_id: found(team).id })
    .count({ count: '*' })
    .first();
  if (count > 0) throw conflict('The team still has projects');
  await trx('teams').where({ id: team.id }).update({ status: 'archived' });
}

async function addProject(trx, team, name) {
  if (found(team).status !== 'active') throw conflict('The team is archived');
  const [id] = await trx('projects').insert({ team_id: team.id, name });
  return { id };
}

async function change(trx, req, fields) {
  await teamOf(trx, req).update(fields);
  await trx('team_history').insert({
    team_id: req.params.id,
    user_id: req.userId,
    note: JSON.stringify(fields),
  });
}

router.post('/teams', async (req, res) => {
  const [id] = await knex('teams').insert({ name: req.body.name });
  res.status(201).json({ id });
});

router.post('/teams/:id/archive', async (req, res) => {
  await knex.transaction(async (trx) => archive(trx, await teamOf(trx, req).first()));
  res.sendStatus(204);
});

router.post('/teams/:id/projects', async (req, res) => {
  const add = async (trx) => addProject(trx, await teamOf(trx, req).first(), req.body.name);
  res.status(201).json(await knex.transaction(add));
});

router.post('/teams/:id/close', async (req, res) => {
  await knex.transaction(async (trx) => archive(trx, await teamOf(trx, req).forUpdate().first()));
  res.sendStatus(204);
});

router.post('/teams/:id/imports', async (req, res) => {
  const add = async (trx) =>
    addProject(trx, await teamOf(trx, req).forShare().first(), req.body.name);
  res.status(201).json(await knex.transaction(add));
});

router.put('/teams/:id/name', async (req, res) => {
  await knex.transaction(async (trx) => {
    await change(trx, req, { name: req.body.name });
    await redis.lpush('queue:reindex', req.params.id);
  });
  res.sendStatus(204);
});

router.put('/teams/:id/motto', async (req, res) => {
  await knex.transaction((trx) => change(trx, req, { motto: req.body.motto }));
  await redis.lpush('queue:reindex', req.params.id);
  res.sendStatus(204);
});

router.get('/search/teams/:id', async (req, res) => {
  res.json(JSON.parse(found(await redis.hget('search:teams', req.params.id))));
});
