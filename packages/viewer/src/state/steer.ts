// User commands that change the order, or the position of the replay in it.
import { reveal } from './look.ts';
import { isLegal } from './sequence.ts';
import type { Store } from './store.ts';
import type { Move } from './view.ts';

/** Replays an event of the front line, after whatever it waits for among the events not shown. */
export function replayNext(store: Store, event: number): void {
  const { run, view, sequence } = store.scene;
  const between = sequence.events.subarray(view.cursor, sequence.stepOf[event]);
  const overtaken = between.filter((other) => !run.order.precedes(other, event));
  const moves =
    overtaken.length > 0 ? [...view.moves, [event, overtaken[0]!] as const] : view.moves;
  const cursor = view.cursor + between.length - overtaken.length + 1;
  store.steer({ moves, cursor }, `Replayed ${run.describe(event)}.`);
  reveal(store, event);
}

/** Replays the present order up to and including an event, forwards or back. */
export function runTo(store: Store, event: number): void {
  const cursor = store.scene.sequence.stepOf[event]! + 1;
  store.steer({ cursor }, `Replayed up to ${store.run.describe(event)}.`);
  reveal(store, event);
}

export function step(store: Store): void {
  const { steps, stepsDone } = store.scene;
  if (stepsDone < steps.length) replayNext(store, steps[stepsDone]!);
}

export function stepBack(store: Store): void {
  const { steps, stepsDone } = store.scene;
  if (stepsDone > 1) runTo(store, steps[stepsDone - 2]!);
  else rewind(store);
}

export function rewind(store: Store): void {
  if (store.view.cursor > 0) store.steer({ cursor: 0 }, 'Nothing has replayed.');
  reveal(store, store.scene.steps[0]);
}

export function finish(store: Store): void {
  store.steer({ cursor: store.run.size }, 'Everything has replayed.');
  reveal(store, store.scene.steps.at(-1));
}

export function togglePlay(store: Store): void {
  const { steps, stepsDone } = store.scene;
  store.playing = !store.playing;
  if (store.playing && stepsDone === steps.length) store.update({ cursor: 0 });
}

/** One tick of playback. It stops at the end, and where the model fails. */
export function playOn(store: Store): void {
  const { judgement } = store;
  const stopAt = judgement instanceof Error ? undefined : judgement?.failedStep?.event;
  const { steps, stepsDone, sequence } = store.scene;
  const event = steps[stepsDone];
  if (event !== undefined) store.update({ cursor: sequence.stepOf[event]! + 1 });
  if (event === stopAt || stepsDone + 1 >= steps.length) store.playing = false;
  reveal(store, event);
}

export function shuffle(store: Store, seed = nextSeed(store)): void {
  store.steer({ base: seed, moves: [] }, `Shuffled with seed ${seed}.`);
}

const nextSeed = ({ view }: Store) => (typeof view.base === 'number' ? view.base + 1 : 1);

export function putBefore(store: Store, move: Move): void {
  const { run, view } = store;
  if (!isLegal(run.order, move)) return;
  const [first, second] = move.map((event) => run.describe(event));
  store.steer({ moves: [...view.moves, move] }, `Put ${first!} before ${second!}.`);
}
