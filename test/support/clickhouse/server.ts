// ClickHouse's real engine, from `chdb`, behind as much of its HTTP interface as the client uses.
// Arguments: the folder where chdb is installed, a folder for data, and a port.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

interface Session {
  query(sql: string): string;
  queryStreamBind(
    sql: string,
    params: object,
    options: object,
  ): AsyncIterable<{ raw(): Uint8Array }> & { cancel(): void };
}

const [home, folder, port] = process.argv.slice(2) as [string, string, string];
const chdb = createRequire(join(home, 'index.js'))('chdb') as {
  Session: new (path: string) => Session;
};
const session = new chdb.Session(folder);

const unescaped = (value: string) =>
  value.replace(
    /\\(.)/gs,
    (_, letter: string) => ({ n: '\n', r: '\r', t: '\t' })[letter] ?? letter,
  );

/** The client escapes each parameter, and so does chdb. */
function paramsOf(query: string, search: URLSearchParams): object {
  const pairs = [...query.matchAll(/\{(\w+):(Array)?[\w()]+\}/g)].map(([, name, isList]) => {
    const value = search.get(`param_${name!}`) ?? '';
    const items = [...value.matchAll(/'((?:[^'\\]|\\.)*)'/gs)].map(([, item]) => unescaped(item!));
    return [name!, isList ? items : unescaped(value)] as const;
  });
  return Object.fromEntries(pairs);
}

async function answer(request: IncomingMessage, response: ServerResponse, query: string) {
  const { searchParams } = new URL(request.url!, 'http://localhost');
  const format = searchParams.get('default_format');
  if (format === null) return void response.end(session.query(query));
  const settings = searchParams.has('readonly') ? ' SETTINGS readonly = 1' : '';
  const stream = session.queryStreamBind(query + settings, paramsOf(query, searchParams), {
    format,
  });
  const closed = once(response, 'close');
  try {
    for await (const chunk of stream) {
      if (response.destroyed) return;
      if (!response.write(chunk.raw())) await Promise.race([once(response, 'drain'), closed]);
    }
    response.end();
  } finally {
    stream.cancel();
  }
}

// A session runs one query at a time.
let queue = Promise.resolve();
createServer((request, response) => {
  queue = queue
    .then(async () => answer(request, response, await text(request)))
    .catch((error: unknown) => {
      if (!response.headersSent) response.writeHead(500);
      response.end(`${(error as Error).message}\n`);
    });
}).listen(Number(port), '127.0.0.1', () => console.log('Ready'));
