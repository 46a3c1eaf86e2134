import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { HostSettings } from './hosts.ts';

const TSX = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;

/** The shop's processes. */
export class Fleet {
  readonly #env: NodeJS.ProcessEnv;
  readonly #members: { name: string; child: ChildProcess; exit: Promise<unknown[]> }[] = [];
  #stopped = false;

  constructor(env: NodeJS.ProcessEnv) {
    this.#env = env;
  }

  /** Resolves with the process's URL once it listens. */
  async start(settings: HostSettings): Promise<string> {
    const { name } = settings;
    if (this.#stopped) throw new Error(`The shop closed before ${name} started`);
    const child = fork(new URL('host-process.ts', import.meta.url), [JSON.stringify(settings)], {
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
