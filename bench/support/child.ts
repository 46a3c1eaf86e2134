import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../dist/cli.mjs', import.meta.url));

export interface Cost {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly peakMegabytes: number;
  readonly status: number | null;
}

/**
 * Loaded into the child, which reports its own usage on a pipe as it exits. On Linux `maxRSS` starts
 * from the size of the parent, so the peak is taken from /proc.
 */
export const REPORT_USAGE = `data:text/javascript,${encodeURIComponent(`
  import { readFileSync, writeSync } from 'node:fs';
  process.on('exit', () => {
    const usage = process.resourceUsage();
    if (process.platform === 'linux') {
      usage.maxRSS = parseInt(readFileSync('/proc/self/status', 'utf8').split('VmHWM:')[1]);
    }
    writeSync(3, JSON.stringify(usage));
  });`)}`;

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
