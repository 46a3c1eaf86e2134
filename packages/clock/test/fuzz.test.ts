// `npm run fuzz` runs these for longer. FC_SEED picks other cases, and FUZZ_RUNS how many.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, encode, ReplayClock, StampError } from '../src/index.ts';

const numRuns = Number(process.env.FUZZ_RUNS ?? 10_000);
const NO_TIMEOUT = 0;
const frozen = JSON.parse(readFileSync(new URL('frozen/stamps-v1.json', import.meta.url), 'utf8'));

/** Mostly small, but of every width up to `bits`. */
const upTo = (bits) =>
  fc
    .tuple(fc.integer({ min: 1, max: bits }), fc.bigInt(0n, 2n ** 53n - 1n))
    .map(([width, value]) => Number(BigInt.asUintN(width, value)));

const timestamps = fc
  .record({
    interval: fc.constantFrom(1, 8, 1000, 1500, 10_000_000, 3_599_999_999, 3_600_000_000),
    epsilon: upTo(30).map((n) => n + 1),
    excessSkew: fc.boolean(),
    floorCounter: fc.oneof(fc.constant(0), upTo(32)),
    own: fc.nat(),
    ids: fc.oneof(
      ...[6, 53].map((bits) => fc.array(upTo(bits), { minLength: 1, maxLength: 40, size: 'max' })),
    ),
    positions: fc.array(fc.tuple(upTo(30), upTo(32)), { minLength: 1 }),
  })
  .map(({ floorCounter, own, ids, positions, ...settings }) => {
    const mx = Math.floor(1.8e15 / settings.interval);
    const depth = Math.min(settings.epsilon, mx);
    const entries = [...new Set(ids)]
      .sort((a, b) => a - b)
      .map((process, i) => {
        const [offset, counter] = positions[i % positions.length];
        return { process, epoch: i === 0 ? mx : mx - (offset % depth), counter: counter || 1 };
      });
    const floor = { epoch: mx - depth, counter: floorCounter };
    return { ...settings, process: entries[own % entries.length].process, mx, floor, entries };
  });

const seeds = [...frozen.map(({ stamp }) => stamp), ...fc.sample(timestamps, 200).map(encode)];

function editBits(stamp, edit) {
  const bits = [...Buffer.from(stamp, 'base64url')].map((b) => b.toString(2).padStart(8, '0'));
  const bytes = edit(bits.join('')).match(/.{8}/g) ?? [];
  return Buffer.from(bytes.map((byte) => parseInt(byte, 2))).toString('base64url');
}

const splice = (text, at, length, insert) =>
  text.slice(0, at % (text.length + 1)) + insert + text.slice((at % (text.length + 1)) + length);

const MUTATIONS = {
  setBit: (stamp, at, n) => editBits(stamp, (bits) => splice(bits, at, 1, String(n % 2))),
  insertBit: (stamp, at, n) => editBits(stamp, (bits) => splice(bits, at, 0, String(n % 2))),
  deleteBit: (stamp, at) => editBits(stamp, (bits) => `${splice(bits, at, 1, '')}0`),
  fill: (stamp, at, n) => splice(stamp, at, n % 8, (n & 8 ? 'A' : '_').repeat(n % 8)),
  setCharacter: (stamp, at, n) =>
    splice(stamp, at, 1, String.fromCharCode(n % (n & 1 ? 128 : 65_536))),
  cutOff: (stamp, at) => splice(stamp, at, Infinity, ''),
  crossOver: (stamp, at, n) => splice(stamp, at, Infinity, seeds[n % seeds.length].slice(at % 64)),
};

test('every timestamp decodes from its stamp', { timeout: NO_TIMEOUT }, () => {
  fc.assert(
    fc.property(timestamps, (timestamp) => {
      expect(decode(encode(timestamp))).toEqual(timestamp);
    }),
    { numRuns: numRuns / 20 },
  );
});

test('a mutant is refused, or encodes back to the same string', { timeout: NO_TIMEOUT }, () => {
  const mutation = fc.tuple(fc.constantFrom(...Object.keys(MUTATIONS)), fc.nat(), fc.nat());
  const mutants = fc
    .tuple(fc.constantFrom(...seeds), fc.array(mutation, { minLength: 1, maxLength: 3 }))
    .map(([seed, steps]) =>
      steps.reduce((text, [name, ...by]) => MUTATIONS[name](text, ...by), seed),
    );
  const clock = new ReplayClock({ now: () => 1.8e15 });
  let decoded = 0;
  const unlessRefused = (work) => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof StampError)) throw error;
    }
  };
  fc.assert(
    fc.property(mutants, (mutant) => {
      const timestamp = unlessRefused(() => decode(mutant));
      if (!timestamp) return;
      decoded++;
      expect(encode(timestamp)).toBe(mutant);
      const received = unlessRefused(() => clock.receiveStamp(mutant));
      if (received) expect(encode(decode(received))).toBe(received);
    }),
    { numRuns },
  );
  expect(decoded).toBeGreaterThan(numRuns / 20);
});
