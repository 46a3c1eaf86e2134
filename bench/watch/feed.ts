import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import type { Readable } from 'node:stream';
import { REPORT_USAGE } from '../support/child.ts';

const CONNECTIONS = 4;

export interface Feeding {
  /** Until the last batch was acknowledged. */
  readonly secondsToRecord: number;
  /** Until the receiver had ended too. */
  readonly secondsToEnd: number;
  readonly peakMegabytes: number;
  readonly stdout: string;
}

/** Starts a receiver, posts every batch as fast as it takes them, and then stops it. */
export async function feed(args: readonly string[], batches: readonly Buffer[]): Promise<Feeding> {
  const child = spawn(process.execPath, ['--import', REPORT_USAGE, ...args], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const outputs = Promise.all([text(child.stdout!), text(child.stdio[3] as Readable)]);
  const [greeting] = (await once(child.stderr!, 'data')) as [Buffer];
  const url = /Listening on (\S+),/.exec(greeting.toString())![1]!;

  const agent = new Agent({ keepAlive: true });
  const queue = batches.values();
  const began = performance.now();
  const connection = async () => {
    for (const batch of queue) await post(url, agent, batch);
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
  const secondsToRecord = (performance.now() - began) / 1000;
  agent.destroy();
  child.kill();
  const [stdout, usage] = await outputs;
  const peakMegabytes = (JSON.parse(usage) as NodeJS.ResourceUsage).maxRSS / 1024;
  return {
    secondsToRecord,
    secondsToEnd: (performance.now() - began) / 1000,
    peakMegabytes,
    stdout,
  };
}

function post(url: string, agent: Agent, body: Buffer): Promise<void> {
  const options = { method: 'POST', agent, headers: { 'content-type': 'application/json' } };
  return new Promise((resolve, reject) => {
    const posting = request(url, options, (response) => {
      if (response.statusCode === 200) response.resume().on('end', resolve);
      else reject(new Error(`The receiver answered ${response.statusCode!}`));
    });
    posting.on('error', reject).end(body);
  });
}
