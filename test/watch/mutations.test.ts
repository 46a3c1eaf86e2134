// `npm run fuzz` runs these for longer. FC_SEED picks other cases, and FUZZ_RUNS how many.
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/cli.ts';
import { ENCODINGS, GZIP, sdkSpans, spansIn } from './bodies.ts';
import { SMALL_HEAP, startWatch } from './watching.ts';

const { path } = scratchFolder();
/** A request costs a hundred times what a stamp does, and the two share this setting. */
const numRuns = Math.ceil(Number(process.env.FUZZ_RUNS ?? 20_000) / 40);
const NO_TIMEOUT = 0;

const WORDS = [
  '{',
  '[',
  '}',
  ']',
  ',',
  '"',
  '\\',
  '\n',
  'null',
  '-1',
  '1e999',
  '{},',
  '"__proto__":1,',
];
const BYTES = [[0], [0x0a, 0], [0x12, 0], [0x0b], [0x80], [0xff, 0xff, 0xff, 0xff, 0x0f]];
const VALUES = [null, '', 'zz', -1, 1e30, true, [], [null], [{}], {}, { values: [{}] }];

const edit = fc.record({
  at: fc.noBias(fc.nat()),
  remove: fc.oneof(fc.constant(undefined), fc.nat(3), fc.nat(200)),
  insert: fc.oneof(
    fc.constantFrom(...WORDS, ...BYTES),
    fc.uint8Array({ minLength: 1, maxLength: 2 }),
  ),
  times: fc.oneof(
    { arbitrary: fc.constant(1), weight: 30 },
    { arbitrary: fc.constantFrom(600, 300_000), weight: 1 },
  ),
});

/** Without `remove`, an edit overwrites, which keeps protobuf's lengths right. */
function edited(bytes, { at, remove, insert, times }) {
  const unit = Buffer.from(insert);
  const from = at % bytes.length;
  const rest = bytes.subarray(from + (remove ?? unit.length));
  return Buffer.concat([bytes.subarray(0, from), Buffer.alloc(unit.length * times, unit), rest]);
}

/** Valid JSON, with one value anywhere in it swapped for another. */
function withValue(json, at, value) {
  const document = JSON.parse(json);
  let count = 0;
  JSON.stringify(document, (_, old) => (count++, old));
  let left = at % count;
  return JSON.stringify(document, (_, old) => (left-- === 0 ? value : old));
}

test.each(ENCODINGS)(
  'mutated $name is taken or refused under a small heap, and all that is taken can be read',
  async ({ name, headers, serializer }) => {
    const seed = Buffer.from(serializer.serializeRequest(sdkSpans(3)));
    const edits = fc
      .array(edit, { minLength: 1, maxLength: 3 })
      .map((all) => all.reduce(edited, seed));
    const swaps = fc
      .tuple(fc.noBias(fc.nat()), fc.constantFrom(...VALUES))
      .map(([at, value]) => withValue(seed, at, value));
    const bodies = name === 'JSON' ? fc.oneof(edits, swaps) : edits;

    const { post, stop } = await startWatch(['--out', `${path}/${name}.jsonl`], SMALL_HEAP);
    const outcomes = new Set();
    await fc.assert(
      fc.asyncProperty(bodies, fc.boolean(), async (body, zips) => {
        const reply = await (zips
          ? post(gzipSync(body), { ...headers, ...GZIP })
          : post(body, headers));
        const text = await reply.text();
        expect([200, 400, 413]).toContain(reply.status);
        if (reply.status === 400) expect(text).toContain('not a batch of OTLP spans');
        outcomes.add(reply.status !== 200 ? 'refused' : text.length > 2 ? 'partial' : 'taken');
      }),
      { numRuns, endOnFailure: true },
    );
    const { summary } = await stop();
    expect(summary.error).toBeNull();
    expect(await spansIn(summary.file)).toHaveLength(summary.spans);
    expect(outcomes).toEqual(new Set(['taken', 'partial', 'refused']));
  },
  NO_TIMEOUT,
);
