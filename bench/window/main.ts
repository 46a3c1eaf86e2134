// What `repcl races --window` costs beside `repcl races`, and whether its memory follows the length.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, costOfNode } from '../support/child.ts';
import { compare, report } from '../support/compare.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { writeWorkload } from '../support/workload.ts';

const folder = temporaryFolder();
const inWindows = (file: string) => costOfNode(CLI, 'races', file, '--window', '10s');

const short = writeWorkload(join(folder, 'short.jsonl'), { spans: 300_000 });
let shortPeak = 0;
await compare({
  name: 'races --window on 300,000 spans, against races on the whole',
  work() {
    const { cpuSeconds, peakMegabytes } = inWindows(short);
    shortPeak = peakMegabytes;
    return cpuSeconds;
  },
  baseline: () => costOfNode(CLI, 'races', short).cpuSeconds,
  unit: 's',
  rounds: 3,
  atMost: 1.5,
});
rmSync(short);

const { peakMegabytes } = inWindows(
  writeWorkload(join(folder, 'long.jsonl'), { spans: 3_000_000 }),
);
report('peak memory at 3,000,000 spans', peakMegabytes, 'MB', 500);
report('the same, against 300,000 spans', peakMegabytes / shortPeak, 'times', 1.3);
