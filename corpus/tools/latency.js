import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const TICK = 4;

/**
 * Most packets leave on the next tick, so that those of several connections arrive together. A few
 * stall, as they do when a network or a server is busy.
 */
function delay() {
  const stall = Math.random() < 0.04 ? Math.random() * 150 : 0;
  return stall + TICK - (Math.floor(performance.now()) % TICK);
}

/** Puts a slow network before a server, since loopback leaves some windows too narrow to hit. */
export async function withLatency(url) {
  const target = new URL(url);
  const port = Number(target.port);
  const proxy = createServer({ noDelay: true }, (near) => {
    const far = connect({ host: target.hostname, port, noDelay: true });
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      let sent = Promise.resolve();
      from.on(
        'data',
        (chunk) => (sent = Promise.all([sent, sleep(delay())]).then(() => to.write(chunk))),
      );
      from.on('close', () => sent.then(() => to.end()));
      from.on('error', () => to.destroy());
    }
  });
  await once(proxy.listen(0, '127.0.0.1').unref(), 'listening');
  target.port = proxy.address().port;
  return target.href;
}
