import { spawnSync } from 'node:child_process';
import { startServer } from '../support/local-server.ts';

export const HOW_TO_INSTALL =
  'This example needs redis-server on your PATH. Install it with ' +
  '`sudo apt-get install redis-server` on Debian or Ubuntu, or `brew install redis` on macOS.';

export interface RedisServer {
  readonly url: string;
  readonly port: number;
  readonly stop: () => Promise<void>;
}

export const hasRedis = (): boolean => spawnSync('redis-server', ['--version']).status === 0;

/** Starts an empty Redis on loopback, which saves nothing to disk. */
export async function startRedis(): Promise<RedisServer> {
  if (!hasRedis()) throw new Error(HOW_TO_INSTALL);
  const server = await startServer({
    name: 'redis',
    command: (port, folder) => [
      'redis-server',
      ...['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--dir', folder],
    ],
    ready: /ready to accept connections/i,
  });
  return { ...server, url: `redis://127.0.0.1:${server.port}` };
}
