import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** The program that opens a file on this desktop, if there is a desktop. */
function opener({ platform, env } = process): string | undefined {
  if (env.BROWSER) return env.BROWSER === 'none' ? undefined : env.BROWSER;
  if (env.CI || !process.stdout.isTTY) return undefined;
  if (platform === 'win32') return 'explorer.exe';
  if (platform === 'darwin') return env.SSH_CONNECTION ? undefined : 'open';
  return env.DISPLAY || env.WAYLAND_DISPLAY ? 'xdg-open' : undefined;
}

/** Resolves to whether a program was started. It does not wait for the browser. */
export async function openInBrowser(path: string): Promise<boolean> {
  const program = opener();
  if (program === undefined) return false;
  const child = spawn(program, [path], { detached: true, stdio: 'ignore' });
  child.unref();
  return once(child, 'spawn').then(
    () => true,
    () => false,
  );
}
