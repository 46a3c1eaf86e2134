// A shop whose requests are known to be racy or safe, with or without stamps.
import { manualClock, span } from '../support/spans.ts';

export const NOON = Date.UTC(2026, 0, 1, 12) * 1000;
export const SECOND = 1_000_000;

const read = (table, id, lock = '') => `SELECT n FROM ${table} WHERE id = ${id}${lock}`;
const write = (table, id) => `UPDATE ${table} SET n = ${id + 7} WHERE id = ${id}`;

export const ROUTES = {
  racy: (id) => [read('stock', id), write('stock', id)],
  locked: (id) => ['BEGIN', read('wallets', id, ' FOR UPDATE'), write('wallets', id), 'COMMIT'],
  loop: (id) => Array.from({ length: 1 + (id % 4) }, (_, i) => read('items', id + i)),
  cache: (id) => [`GET visits:${id}`, `SET visits:${id} [1 other arguments]`],
  health: () => [],
};

/** Each request is `{ route, id, at, replica, statements }`, with `at` in milliseconds from noon. */
export function shop(requests, { stamps = false } = {}) {
  const clocks = [1, 2].map((id) => manualClock(id));
  return requests.flatMap(({ route, id, at, replica = 0, statements = ROUTES[route](id) }, n) => {
    const traceId = (n + 1).toString(16).padStart(32, '0');
    let now = NOON / 1000 + at;
    const tick = () => [++now * 1000, clocks[replica].at(now).stamp()];
    const within = (parentSpanId, fields, children?) => {
      const { spanId } = span();
      const [start, first] = tick();
      const inner = children?.(spanId) ?? [];
      const [end, last] = tick();
      const attributes = {
        ...fields.attributes,
        ...(stamps && { 'repcl.start': first, 'repcl.end': last }),
      };
      const resource = { 'service.name': 'shop' };
      return [
        span({ ...fields, traceId, spanId, parentSpanId, start, end, attributes, resource }),
        ...inner,
      ];
    };
    const query = (text) => ({
      name: text.split(' ')[0],
      kind: 'client',
      attributes: {
        'db.system.name': /^[GS]ET /.test(text) ? 'redis' : 'postgresql',
        'db.query.text': text,
      },
    });
    const attributes = { 'http.request.method': 'POST', 'url.path': `/${route}/${id}` };
    return within(undefined, { name: 'POST', kind: 'server', attributes }, (root) => [
      ...within(root, { name: 'middleware' }),
      ...within(root, { name: 'handler' }, (handler) =>
        statements.flatMap((text) => within(handler, query(text))),
      ),
    ]);
  });
}

/** Requests to every route in turn, each long after the one before. */
export const inTurn = (count) =>
  Array.from({ length: count }, (_, i) => ({
    route: Object.keys(ROUTES)[i % 5],
    id: i + 1,
    at: 100 * i,
  }));
