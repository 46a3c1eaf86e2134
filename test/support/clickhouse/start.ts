import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { startServer } from '../../../examples/support/local-server.ts';

/** The folder in which `npm install chdb` was run. At 558 MB, it is no dependency of the project. */
const HOME = process.env.CHDB_HOME;

/** For `describe.skipIf`. Never true in CI, where starting the engine then fails the test. */
export const lacksClickHouse = !process.env.CI && HOME === undefined;

export interface ClickHouse {
  readonly url: string;
  /** Runs a statement that returns no rows. */
  readonly run: (statement: string) => Promise<void>;
  readonly stop: () => Promise<void>;
}

export async function startClickHouse(): Promise<ClickHouse> {
  if (HOME === undefined) throw new Error('CHDB_HOME is not set: see CONTRIBUTING.md');
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
  const script = fileURLToPath(new URL('server.ts', import.meta.url));
  const { port, stop } = await startServer({
    name: 'clickhouse',
    command: (port, folder) => [
      process.execPath,
      '--import',
      tsx,
      script,
      HOME,
      folder,
      String(port),
    ],
    ready: /Ready/,
  });
  const url = `http://127.0.0.1:${port}`;
  async function run(statement: string): Promise<void> {
    const response = await fetch(url, {
      method: 'POST',
      body: statement,
      headers: { connection: 'close' },
    });
    const text = await response.text();
    if (!response.ok) throw new Error(text);
  }
  return { url, run, stop };
}
