import { expect, test } from 'vitest';
import { ReplayClock, wordCount } from '../../packages/clock/src/index.ts';
import { seededRandom } from '../../packages/replay/src/index.ts';

/** Words in each send's and receive's stamp, as 64 processes each send 160 messages a second. */
function stampSizes(options, skew, idOf) {
  const random = seededRandom(2023);
  const pick = () => Math.floor(random() * 64);
  let time = Date.now() * 1000;
  const clocks = Array.from({ length: 64 }, (_, i) => {
    const lead = (skew * i) / 63;
    return new ReplayClock({ ...options, id: idOf(i), now: () => time + lead });
  });
  return Array.from({ length: 20_000 }).flatMap(() => {
    time -= (Math.log(1 - random()) * 1e6) / (64 * 160);
    const sender = pick();
    const sent = clocks[sender].stamp();
    const receiver = (sender + 1 + (pick() % 63)) % 64;
    return [sent, clocks[receiver].receiveStamp(sent)].map(wordCount);
  });
}

const meanOf = (sizes) => sizes.reduce((sum, size) => sum + size) / sizes.length;

test("at the paper's headline setting, the mean is at most 2.5 words and p99 at most 4", () => {
  const sizes = stampSizes({ skew: '1ms', interval: '8us' }, 1000, (i) => i).sort((a, b) => a - b);
  expect(meanOf(sizes)).toBeLessThanOrEqual(2.5);
  expect(sizes[Math.ceil(sizes.length * 0.99)]).toBeLessThanOrEqual(4);
});

test('with random ids and default settings, the mean is about 6 words', () => {
  expect(meanOf(stampSizes({}, 10_000, () => undefined))).toBeCloseTo(6, 0);
});
