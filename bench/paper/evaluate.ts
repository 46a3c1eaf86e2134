// Redraws the charts and tables of docs/evaluation.md:
// `npm run evaluate -- [--out FOLDER] [--messages N] [EXPERIMENT...]`.
import { parseArgs } from 'node:util';
import { claims } from './experiments/claims.ts';
import { feasibility } from './experiments/feasibility.ts';
import { fidelity } from './experiments/fidelity.ts';
import { partial } from './experiments/partial.ts';
import { scale } from './experiments/scale.ts';
import { sweeps } from './experiments/sweeps.ts';
import { Lab } from './lab.ts';

const EXPERIMENTS = new Map(
  Object.entries({ sweeps, feasibility, claims, fidelity, partial, scale }),
);

const { values, positionals } = parseArgs({
  options: { out: { type: 'string', default: 'out/evaluation' }, messages: { type: 'string' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !EXPERIMENTS.has(name));
if (unknown !== undefined) {
  const names = [...EXPERIMENTS.keys()].join(', ');
  console.error(`There is no experiment "${unknown}". Choose from: ${names}.`);
  process.exit(2);
}

const lab = new Lab(
  values.out,
  values.messages === undefined ? undefined : Number(values.messages),
);
for (const [name, experiment] of EXPERIMENTS) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  const before = process.cpuUsage();
  experiment(lab);
  const { user, system } = process.cpuUsage(before);
  console.log(`${name}: ${((user + system) / 1e6).toFixed(0)} s of CPU time`);
}
console.log(`The charts and their data are in ${values.out}`);
