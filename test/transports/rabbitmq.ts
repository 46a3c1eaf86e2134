import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { freePorts } from '../../examples/support/free-ports.ts';

/** Debian's script on PATH becomes the `rabbitmq` user, and runs the system's own broker. */
export const RABBITMQ = ['/usr/lib/rabbitmq/bin', ...process.env.PATH.split(delimiter)]
  .map((folder) => join(folder, 'rabbitmq-server'))
  .find((path) => existsSync(path));

/** Starts a broker that listens on loopback alone, and keeps all its files in a temporary folder. */
export async function startRabbitMq() {
  if (!RABBITMQ) throw new Error('rabbitmq-server is not installed');
  const home = mkdtempSync(join(tmpdir(), 'repcl-rabbitmq-'));
  const [port, distributionPort, mapperPort] = (await freePorts(3)).map(String);
  writeFileSync(join(home, 'plugins'), '[].');
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    LANG: 'C.UTF-8',
    ERL_EPMD_ADDRESS: '127.0.0.1',
    ERL_EPMD_PORT: mapperPort,
    RABBITMQ_NODENAME: 'repcl@localhost',
    RABBITMQ_NODE_IP_ADDRESS: '127.0.0.1',
    RABBITMQ_NODE_PORT: port,
    RABBITMQ_DIST_PORT: distributionPort,
    RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS: '-kernel inet_dist_use_interface {127,0,0,1}',
    RABBITMQ_CONF_ENV_FILE: join(home, 'absent'),
    RABBITMQ_CONFIG_FILE: join(home, 'absent'),
    RABBITMQ_ENABLED_PLUGINS_FILE: join(home, 'plugins'),
    RABBITMQ_MNESIA_BASE: home,
    RABBITMQ_LOG_BASE: home,
    RABBITMQ_LOGS: '-',
  };
  // Left to itself, Erlang would start this port mapper as a daemon that outlives the test.
  const mapper = spawn('epmd', { env, stdio: 'ignore' });
  const broker = spawn(RABBITMQ, {
    env,
    cwd: home,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const closed = once(broker, 'close');
  async function stop() {
    if (broker.exitCode === null) process.kill(-broker.pid, 'SIGKILL');
    mapper.kill();
    await closed;
    rmSync(home, { recursive: true, maxRetries: 3 });
  }

  const log = [];
  for await (const line of createInterface(broker.stdout)) {
    log.push(line);
    if (!line.includes('Server startup complete')) continue;
    setImmediate(() => broker.stdout.resume());
    return { url: `amqp://127.0.0.1:${port}`, stop };
  }
  await stop();
  throw new Error(`RabbitMQ did not start:\n${log.join('\n')}`);
}
