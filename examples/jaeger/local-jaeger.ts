// Runs Jaeger 1.x's `jaeger-all-in-one` from PATH, with every port on loopback.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePorts } from '../support/free-ports.ts';

const PROGRAM = 'jaeger-all-in-one';
const HOST = '127.0.0.1';
const START_UP_MS = 60_000;
/** Jaeger opens these whether or not anything uses them. */
const UNUSED_LISTENERS = [
  'admin.http.host-port',
  'collector.http-server.host-port',
  'http-server.host-port',
  'processor.jaeger-binary.server-host-port',
  'processor.jaeger-compact.server-host-port',
  'processor.zipkin-compact.server-host-port',
];

export interface LocalJaeger {
  /** The address of its page. */
  readonly url: string;
  /** The variables that make a service export to it. */
  readonly env: Record<string, string>;
  readonly stop: () => Promise<void>;
}

export const hasLocalJaeger = (): boolean => spawnSync(PROGRAM, ['version']).status === 0;

export async function startLocalJaeger({
  basePath = '',
  flags = [],
}: { basePath?: string; flags?: string[] } = {}): Promise<LocalJaeger> {
  // Jaeger dials some of its own listeners by the address it was given, so port 0 will not do.
  const [page, zipkin, query, collector] = (await freePorts(4)).map((port) => `${HOST}:${port}`);
  const child = spawn(
    PROGRAM,
    [
      `--query.http-server.host-port=${page!}`,
      `--query.grpc-server.host-port=${query!}`,
      `--query.base-path=${basePath || '/'}`,
      `--collector.zipkin.host-port=${zipkin!}`,
      `--collector.grpc-server.host-port=${collector!}`,
      ...UNUSED_LISTENERS.map((flag) => `--${flag}=${HOST}:0`),
      '--log-level=error',
      ...flags,
    ],
    // Otherwise Jaeger traces itself, to whatever listens on its agent's usual port.
    { env: { ...process.env, JAEGER_DISABLED: 'true' }, stdio: ['ignore', 'ignore', 'pipe'] },
  );
  let log = '';
  child.stderr.on('data', (chunk: Buffer) => (log += chunk.toString()));
  await once(child, 'spawn');
  const closed = once(child, 'close');
  const stop = async () => {
    child.kill('SIGKILL');
    await closed;
  };

  const url = `http://${page!}${basePath}`;
  const deadline = Date.now() + START_UP_MS;
  while (!(await answers(`${url}/api/services`))) {
    if (child.exitCode !== null || Date.now() > deadline) {
      await stop();
      throw new Error(`${PROGRAM} did not start:\n${log}`);
    }
    await sleep(50);
  }
  // Release 1.31, which conda-forge has, is older than Jaeger's OTLP receiver.
  const env = {
    OTEL_TRACES_EXPORTER: 'zipkin',
    OTEL_EXPORTER_ZIPKIN_ENDPOINT: `http://${zipkin!}/api/v2/spans`,
  };
  return { url, env, stop };
}

const answers = (url: string) =>
  fetch(url).then(
    ({ ok }) => ok,
    () => false,
  );
