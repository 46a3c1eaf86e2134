// Sends through each build in turn, and reads the stamps with each build of the clock.
import { createRequire } from 'node:module';
import { defaultTextMapSetter, ROOT_CONTEXT } from '@opentelemetry/api';
import * as esm from 'repcl';
import * as esmClock from 'repcl/clock';

const require = createRequire(import.meta.url);
const [cjs, cjsClock] = [require('repcl'), require('repcl/clock')];

function send({ RepClPropagator }, options) {
  const headers = {};
  new RepClPropagator(options).inject(ROOT_CONTEXT, headers, defaultTextMapSetter);
  return headers.repcl;
}

const first = esmClock.decode(send(esm));
const second = cjsClock.decode(send(cjs));
const third = esmClock.decode(send(esm));
const mixed = esmClock.decode(send(esm, { clock: new cjsClock.ReplayClock({ id: 7 }) }));
console.log(
  JSON.stringify({
    processes: new Set([first.process, second.process, third.process]).size,
    orders: [esmClock.compare(first, second), cjsClock.compare(second, third)],
    ownClockFromOtherBuild: mixed.process,
  }),
);
