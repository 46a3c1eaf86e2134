import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

const TSX = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;

/** Processes that each run `entry`, with their settings as JSON in its argument. */
export class Fleet<Settings extends { readonly name: string }> {
  readonly #entry: URL;
  readonly #env: NodeJS.ProcessEnv;
  readonly #members: { name: string; child: ChildProcess; exit: Promise<unknown[]> }[] = [];
  #stopped = false;

  constructor(entry: URL, env: NodeJS.ProcessEnv) {
    this.#entry = entry;
    this.#env = withDefaults(env);
  }

  /** Resolves with the process's URL once it listens. */
  async start(settings: Settings): Promise<string> {
    const { name } = settings;
    if (this.#stopped) throw new Error(`The fleet stopped before ${name} started`);
    const child = fork(this.#entry, [JSON.stringify(settings)], {
      env: this.#env,
      execArgv: ['--import', TSX],
    });
    const exit = once(child, 'exit');
    this.#members.push({ name, child, exit });
    const [url] = (await Promise.race([once(child, 'message'), exit])) as unknown[];
    if (typeof url !== 'string') throw new Error(`${name} exited before it listened`);
    return url;
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    for (const { child } of this.#members) if (child.connected) child.disconnect();
    const exits = await Promise.all(this.#members.map(({ exit }) => exit));
    const failed = this.#members.filter((_, i) => exits[i]![0] !== 0).map(({ name }) => name);
    if (failed.length > 0) throw new Error(`These processes failed: ${failed.join(', ')}`);
  }
}

/** Left alone, the SDK would export to a collector on this machine that nobody asked for. */
function withDefaults(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const endpoint = env.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT ?? env.OTEL_EXPORTER_OTLP_ENDPOINT;
  return {
    OTEL_TRACES_EXPORTER: endpoint ? 'otlp' : 'none',
    OTEL_METRICS_EXPORTER: 'none',
    OTEL_LOGS_EXPORTER: 'none',
    OTEL_NODE_RESOURCE_DETECTORS: 'env',
    ...env,
  };
}
