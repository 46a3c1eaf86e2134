import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

export const programOnPath = (...names: string[]): string | undefined =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

/** Playwright downloads no browser: this is the one on PATH, if any. */
export const CHROMIUM = programOnPath('chromium', 'chromium-browser');

/** Starts a browser that calls nobody, and could not find them if it tried. */
export function launchChromium(): Promise<Browser> {
  if (CHROMIUM === undefined) throw new Error('This needs chromium on PATH.');
  return chromium.launch({
    executablePath: CHROMIUM,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-domain-reliability',
      '--disable-sync',
      '--no-pings',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
