import { fork } from 'node:child_process';
import { once } from 'node:events';
import { compare, decode } from 'repcl/clock';
import { expect, onTestFinished, test, vi } from 'vitest';

const CALLS = 100;

function launch(app, settings) {
  const path = new URL(`fixtures/${app}`, import.meta.url);
  const child = fork(path, [JSON.stringify(settings)], { execArgv: [] });
  onTestFinished(() => child.kill());
  const spans = [];
  child.on('message', ({ span }) => span && spans.push(span));
  return { child, spans };
}

const order = (a, b) => compare(decode(a), decode(b));

test.each([
  { clientApp: 'app.cjs', serverApp: 'app.mjs', repclFirst: false },
  { clientApp: 'app.cjs', serverApp: 'app.mjs', repclFirst: true },
  { clientApp: 'app.mjs', serverApp: 'app.cjs', repclFirst: false },
  { clientApp: 'app.mjs', serverApp: 'app.cjs', repclFirst: true },
])(
  'a server 6 ms behind starts within each call: $clientApp to $serverApp, repcl first $repclFirst',
  async ({ clientApp, serverApp, repclFirst }) => {
    const server = launch(serverApp, { repclFirst, lag: 6 });
    const [{ url }] = await once(server.child, 'message');
    const client = launch(clientApp, { repclFirst, url, calls: CALLS });
    await vi.waitUntil(() => client.spans.length + server.spans.length === 2 * CALLS, 100_000);

    for (const served of server.spans) {
      const call = client.spans.find((span) => span['url.full'] === url + served['url.path']);
      expect(order(call['repcl.start'], served['repcl.start'])).toBe('before');
      expect(order(served['repcl.start'], call['repcl.end'])).toBe('before');
      expect(served['repcl.receive'].split(':')[1]).toBe(call['repcl.send']);
      expect(call['repcl.receive'].split(':')[1]).toBe(served['repcl.send']);
      expect([call['repcl.damage'], served['repcl.damage']]).toEqual([undefined, undefined]);
    }
  },
);
