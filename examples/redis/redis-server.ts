import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { freePorts } from '../support/free-ports.ts';

const ATTEMPTS = 5;

export const HOW_TO_INSTALL =
  'This example needs redis-server on your PATH. Install it with ' +
  '`sudo apt-get install redis-server` on Debian or Ubuntu, or `brew install redis` on macOS.';

export interface RedisServer {
  readonly url: string;
  stop(): Promise<void>;
}

export const hasRedis = (): boolean => spawnSync('redis-server', ['--version']).status === 0;

/** Starts an empty Redis on loopback, which saves nothing to disk. */
export async function startRedis(): Promise<RedisServer> {
  if (!hasRedis()) throw new Error(HOW_TO_INSTALL);
  // Redis cannot pick a port, and another program may take the one that we found free.
  for (let attempt = 1; ; attempt++) {
    try {
      const [port] = await freePorts(1);
      return await startOn(port!);
    } catch (error) {
      if (attempt === ATTEMPTS) throw error;
    }
  }
}

async function startOn(port: number): Promise<RedisServer> {
  const settings = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--dir', tmpdir()];
  const child = spawn('redis-server', [...settings, '--dbfilename', `repcl-${port}.rdb`], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const kill = () => void child.kill();
  process.once('exit', kill);
  const closed = once(child, 'close').finally(() => process.off('exit', kill));

  let log = '';
  await new Promise<void>((resolve, reject) => {
    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      if (/ready to accept connections/i.test((log += text))) resolve();
    });
    closed.then(() => reject(new Error(`redis-server did not start:\n${log}`)), reject);
  });
  return {
    url: `redis://127.0.0.1:${port}`,
    async stop() {
      kill();
      await closed;
    },
  };
}
