import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePorts } from './free-ports.ts';

const ATTEMPTS = 3;

/**
 * Runs a server until standard input closes, and then removes its folder. The system closes that
 * pipe however we end, so not even SIGKILL leaves a server behind.
 */
const SUPERVISOR = `
  folder=$1 signal=$2; shift 2; exec 3<&0
  "$@" 2>&1 </dev/null & server=$!
  { read -r _ <&3; kill -s "$signal" $server; } >/dev/null 2>&1 & watcher=$!
  wait $server 2>/dev/null; kill $watcher 2>/dev/null; rm -rf "$folder"`;

export interface User {
  readonly uid: number;
  readonly gid: number;
}

export interface ServerRecipe {
  readonly name: string;
  /** The program and its arguments. It may first put files in `folder`, which starts empty. */
  readonly command: (port: number, folder: string) => readonly string[];
  /** What the server logs once it takes connections. */
  readonly ready: RegExp;
  /** The signal that ends it, if SIGKILL would leave something behind. */
  readonly signal?: string;
  readonly user?: User;
}

export interface LocalServer {
  readonly port: number;
  readonly stop: () => Promise<void>;
}

/** Starts a server on a free port, with a temporary folder that goes when the server does. */
export async function startServer(recipe: ServerRecipe): Promise<LocalServer> {
  // These servers cannot pick a port, and another program may take the one that we found free.
  for (let attempt = 1; ; attempt++) {
    try {
      const [port] = await freePorts(1);
      return await startOn(port!, recipe);
    } catch (error) {
      if (attempt === ATTEMPTS) throw error;
    }
  }
}

export function temporaryFolder(name: string, user?: User): string {
  const folder = mkdtempSync(join(tmpdir(), `repcl-${name}-`));
  if (user) chownSync(folder, user.uid, user.gid);
  return folder;
}

async function startOn(port: number, recipe: ServerRecipe): Promise<LocalServer> {
  const { name, ready, signal = 'KILL', user } = recipe;
  const folder = temporaryFolder(name, user);
  const words = ['-c', SUPERVISOR, 'sh', folder, signal, ...recipe.command(port, folder)];
  // In a process group of its own, the supervisor outlives a Ctrl-C and can clean up.
  const child = spawn('sh', words, { ...user, cwd: tmpdir(), detached: true });
  const closed = once(child, 'close');

  let log = '';
  await new Promise<void>((resolve, reject) => {
    const output = child.stdout.setEncoding('utf8');
    output.on('data', function listen(text: string) {
      if (!ready.test((log += text))) return;
      output.off('data', listen);
      resolve();
    });
    closed.then(() => reject(new Error(`${name} did not start:\n${log}`)), reject);
  });
  return {
    port,
    async stop() {
      child.stdin.destroy();
      await closed;
    },
  };
}
