import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import pg from 'pg';
import { afterAll, beforeAll } from 'vitest';
import { CLI } from '../support/cli.ts';
import { startPostgres, startRedis } from '../support/databases.ts';

export const SHOP = fileURLToPath(new URL('shop', import.meta.url));
export const binary = (path) =>
  fileURLToPath(new URL(`../../node_modules/${path}`, import.meta.url));

/** Starts `repcl hunt` in the shop's folder. */
export function startHunt(args, variables = {}) {
  const outer = Object.entries(process.env).filter(([name]) => !name.startsWith('VITEST'));
  const env = { ...Object.fromEntries(outer), ...variables };
  const child = spawn(process.execPath, [CLI, 'hunt', ...args], { cwd: SHOP, env });
  const ended = Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)]).then(
    ([[status], stdout, stderr]) => ({ status, stdout, stderr }),
  );
  return { child, ended };
}

/** Gives the shop its databases for one group of tests, and returns a way to hunt it. */
export function useShop() {
  const servers = [];
  beforeAll(async () => {
    servers.push(...(await Promise.all([startPostgres(), startRedis()])));
    const client = new pg.Client(servers[0].url);
    await client.connect();
    await client.query(readFileSync(`${SHOP}/schema.sql`, 'utf8'));
    await client.end();
  });
  afterAll(() => Promise.all(servers.map((server) => server.stop())));
  return (args, variables = {}) =>
    startHunt(args, { DATABASE_URL: servers[0].url, REDIS_URL: servers[1].url, ...variables })
      .ended;
}

export const confirmedIn = ({ findings }) =>
  findings.filter(({ status }) => status === 'confirmed');
