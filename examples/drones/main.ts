// The questions that the paper asks of two drones. Run it with `npx tsx examples/drones/main.ts`.
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { check, loadRecording, runModel, type MeasureRange, type Model } from 'repcl/replay';
import always from './always.model.ts';
import { dronesOver } from './field.ts';
import { fly } from './flight.ts';
import leds from './leds.model.ts';
import mostly from './mostly.model.ts';
import { counting } from './tally.ts';

const POINT = 7;
const fromHere = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const folder = process.argv[2] ?? fromHere('../../out/drones');

async function recorded(name: string, skew: string) {
  await fly(join(folder, name), skew);
  return loadRecording([join(folder, name)]);
}

const recording = await recorded('spans.jsonl', '50ms');
const byTheClocks = Array.from({ length: recording.size }, (_, index) => recording.event(index))
  .filter(({ kind }) => kind === 'start')
  .sort((a, b) => a.time - b.time)
  .map(({ id }) => id);

/** What a log sorted by time would have shown: the measure after each step. */
const logged = <State>(model: Model<State>) =>
  runModel(recording, model, byTheClocks).steps.flatMap((step) => step.model?.measure ?? []);
const range = (found: MeasureRange | null | undefined) =>
  `${found!.least.value} to ${found!.greatest.value}`;

const floor = check(recording, always);
console.log(
  `Two drones made ${floor.search.events} moves and spoke once. Their clocks agree to 50 ms.\n`,
);
console.log(`Coverage stays at 50% or more: ${floor.verdict}`);
console.log(
  `  minimum: ${floor.measure!.all!.least.value}% in some order, ${Math.min(...logged(always))}% by the clocks`,
);

const most = check(recording, mostly);
console.log(
  `Coverage is 75% in three quarters of the steps: ${most.verdict} in ${most.violation?.orders ?? 'no'} orders`,
);
console.log(
  `  steps at 75%: ${range(most.measure?.final)}, and ${logged(mostly).at(-1)!} by the clocks`,
);

console.log(`Steps after which sector ${POINT} is covered`);
for (const [drones, name] of [
  [1, 'one drone'],
  [2, 'both'],
] as const) {
  const model = counting((positions) => dronesOver(POINT, positions) === drones);
  console.log(
    `  by ${name}: ${range(check(recording, model).measure?.final)}, and ${logged(model).at(-1)!} by the clocks`,
  );
}

// A bound longer than the flight leaves only messages to give order, as a vector clock would.
const timeless = await recorded('timeless.jsonl', '1h');
console.log("A's green LED comes on before B's white one, with no message between them");
console.log(`  with elapsed time: ${check(recording, leds).verdict}`);
console.log(`  by messages alone: ${check(timeless, leds).verdict}`);

const [spans, model] = [join(folder, 'spans.jsonl'), fromHere('mostly.model.ts')].map((path) =>
  relative('.', path),
);
console.log(`\nSee the order that fails:\n  node dist/cli.mjs check ${spans!} --model ${model!}`);
