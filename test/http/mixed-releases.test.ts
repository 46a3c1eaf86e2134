// frozen/calls-0.1.0.json is a transcript of release 0.1.0: callers, a middle service and a callee.
// Today's plugin takes the middle's place.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { order } from '../register/launch.ts';
import calls from './frozen/calls-0.1.0.json' with { type: 'json' };

test("a service of 0.1.0 and one of today order each other's calls", async () => {
  const script = join(import.meta.dirname, 'fixtures/middle.cjs');
  const { stdout } = await promisify(execFile)(process.execPath, [script], { env: {} });
  const results = JSON.parse(stdout);

  // Since the headers are the same, 0.1.0 would receive them just as the transcript has it.
  expect(results).toEqual(calls.map(({ middle }) => middle));
  for (const [i, { client, server }] of results.entries()) {
    const { callerRequest, calleeReceive, calleeResponse, callerReceive } = calls[i];
    const chain = [
      ...[callerRequest, server['repcl.start'], client['repcl.start'], calleeReceive],
      ...[calleeResponse, client['repcl.end'], server['repcl.send'], callerReceive],
    ];
    expect(chain.slice(1).map((next, at) => order(chain[at], next))).toEqual(
      Array(7).fill('before'),
    );
  }
});
