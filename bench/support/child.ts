import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../dist/cli.mjs', import.meta.url));

export interface Cost {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly peakMegabytes: number;
  readonly status: number | null;
}

/** Loaded into the child, which reports its own usage on a pipe as it exits. */
export const REPORT_USAGE = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

/** Runs Node with these arguments, discarding standard output, and returns what that cost. */
export function costOfNode(...args: string[]): Cost {
  const began = performance.now();
  const { output, status, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_USAGE, ...args],
    {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
      encoding: 'utf8',
    },
  );
  const seconds = (performance.now() - began) / 1000;
  if (status === 2 || !output[3]) throw new Error(`node ${args.join(' ')} failed:\n${stderr}`);
  const usage = JSON.parse(output[3]) as NodeJS.ResourceUsage;
  const cpuSeconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return { seconds, cpuSeconds, peakMegabytes: usage.maxRSS / 1024, status };
}
