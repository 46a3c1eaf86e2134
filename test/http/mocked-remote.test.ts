import { once } from 'node:events';
import { createRequire } from 'node:module';
import { text } from 'node:stream/consumers';
import { http as route, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import * as repcl from 'repcl';
import { compare, decode, encode, ReplayClock } from 'repcl/clock';
import { afterAll, expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const spans = [];
require('./fixtures/telemetry.cjs').startTelemetry(repcl, { onSpan: (span) => spans.push(span) });
const http = require('node:http');

// Started before the tracing, msw would lose every header that instrumentation-http injects.
const remote = setupServer();
remote.listen({ onUnhandledRequest: 'error' });
afterAll(() => remote.close());

const STOCK_URL = 'http://127.0.0.1/stock';

/** Calls a remote side that runs a clock, and that passes its stamp through `deliver`. */
async function call(deliver) {
  const clock = new ReplayClock();
  let question, answer;
  remote.use(
    route.get(STOCK_URL, ({ request }) => {
      question = request.headers.get('repcl');
      clock.receive(decode(question));
      answer = encode(clock.send());
      return HttpResponse.text('7', { headers: deliver(answer) });
    }),
  );
  const [response] = await once(http.get(STOCK_URL), 'response');
  expect(await text(response)).toBe('7');
  const span = spans.pop();
  expect(span['repcl.send']).toBe(question);
  const end = decode(span['repcl.end']);
  return { span, answer, end, heardOfRemote: end.entries.some((e) => e.process === clock.id) };
}

test('an answer with a good stamp is received before the client span ends', async () => {
  const { span, answer, end } = await call((stamp) => ({ repcl: stamp }));
  const [receive, sent] = span['repcl.receive'].split(':');
  expect(sent).toBe(answer);
  expect(compare(decode(answer), decode(receive))).toBe('before');
  expect(compare(decode(receive), end)).toBe('before');
  expect(span['repcl.damage']).toBeUndefined();
});

test('an answer with no stamp is no event and no damage', async () => {
  const { span, heardOfRemote } = await call(() => ({}));
  expect([span['repcl.receive'], span['repcl.damage']]).toEqual([undefined, undefined]);
  expect(heardOfRemote).toBe(false);
});

test('an answer with a damaged stamp is refused, and the client span says so', async () => {
  const { span, heardOfRemote } = await call((stamp) => ({ repcl: stamp.slice(0, -3) }));
  expect(span['repcl.receive']).toBeUndefined();
  expect(span['repcl.damage']).toBe('refused-malformed=1');
  expect(heardOfRemote).toBe(false);
});
