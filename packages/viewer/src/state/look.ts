// User commands that leave the order unchanged: select, narrow, hide, pan and zoom.
import { plural } from '@repcl/util';
import { relationOf } from './scene.ts';
import type { Store } from './store.ts';
import { NONE, type Axis, type Tab } from './view.ts';

/** With less room than this for each step, a page opens on part of the run. */
const LEGIBLE_STEP_PIXELS = 9;
const OPENING_STEP_PIXELS = 14;

const SPOKEN_RELATIONS = {
  before: 'It must come before the selected event.',
  after: 'It must come after the selected event.',
  either: 'Nothing orders it and the selected event.',
};

export function reveal({ scene, camera }: Store, event: number | undefined): void {
  if (event === undefined || !scene.shown.has(event)) return;
  camera.reveal(scene.placement.x[event]!, scene.heights.rowY[scene.rows.rowOf[event]!]!);
}

export const fitsLegibly = ({ scene, camera }: Store): boolean =>
  scene.steps.length * LEGIBLE_STEP_PIXELS <= camera.plotWidth;

/** Shows everything if that is legible, or else the stretch around some events. */
export function frameEvents(store: Store, events: readonly number[]): void {
  const { camera, scene } = store;
  const { x, events: all } = scene.placement;
  const places = events.map((event) => all.indexOf(event)).filter((place) => place >= 0);
  if (fitsLegibly(store)) {
    camera.show();
  } else {
    const [first, last] = places.length > 0 ? [Math.min(...places), Math.max(...places)] : [0, 0];
    const room = Math.floor(camera.plotWidth / OPENING_STEP_PIXELS);
    const length = Math.min(Math.max(room, last - first + 4), all.length - 1);
    const from = Math.min(Math.max((first + last - length) >> 1, 0), all.length - 1 - length);
    camera.show(x[all[from]!], x[all[from + length]!]);
  }
  for (const event of events.toReversed()) reveal(store, event);
}

interface Choice {
  readonly asSecond?: boolean;
  readonly tab?: Tab;
  /** Leaves the camera where it is. */
  readonly stay?: boolean;
}

/** Makes an event the selected one or, when comparing, the second. */
export function choose(
  store: Store,
  event: number,
  { asSecond = store.view.comparing, tab = 'event', stay = false }: Choice = {},
): void {
  const { run, view } = store;
  const description = `${run.describe(event)}.`;
  if (!store.scene.shown.has(event)) widenTo(store, event);
  if (!asSecond || view.selected === NONE) {
    store.update({ selected: event, compared: NONE, comparing: false, tab }, description);
  } else if (event !== view.selected) {
    const relation = SPOKEN_RELATIONS[relationOf(run, event, view.selected)];
    store.update({ compared: event, tab }, `${description} ${relation}`);
  }
  if (!stay) reveal(store, event);
}

function widenTo(store: Store, event: number): void {
  const hiddenLanes = store.view.hiddenLanes.filter((lane) => lane !== store.run.laneOf[event]);
  store.update({ hiddenLanes });
  if (!store.scene.shown.has(event)) store.update({ around: [] });
  frameEvents(store, [event]);
}

export function toggleComparing(store: Store): void {
  if (store.view.selected === NONE) return;
  if (store.view.comparing) store.update({ comparing: false, compared: NONE }, 'Not comparing.');
  else store.update({ comparing: true }, 'Choose a second event.');
}

/** Clears the compared event if there is one, and otherwise the selected one. */
export function deselect(store: Store): void {
  const { compared, comparing } = store.view;
  if (compared !== NONE || comparing) store.update({ compared: NONE, comparing: false });
  else store.update({ selected: NONE }, 'Nothing is selected.');
}

export function narrowTo(store: Store, around: readonly number[]): void {
  const landmarks = around.length > 0 ? around : store.view.around;
  store.update({ around });
  store.update({}, `Showing ${plural(store.scene.steps.length, 'event')}.`);
  frameEvents(store, landmarks);
}

export function hideLanes(store: Store, hiddenLanes: readonly number[]): void {
  keepingPlace(store, () => store.update({ hiddenLanes }));
}

/** Hides the lanes that have no event in the stretch of the axis that is in sight. */
export function hideIdleLanes(store: Store): void {
  const { lanes, laneOf } = store.run;
  const busy = new Set(eventsInSight(store).map((event) => laneOf[event]!));
  hideLanes(
    store,
    [...lanes.keys()].filter((lane) => !busy.has(lane)),
  );
}

function eventsInSight({ scene: { placement }, camera }: Store): Int32Array {
  const [from, to] = camera.frame.map((x) => placement.firstFrom(placement.events, x));
  return placement.events.subarray(from, to);
}

export function setAxis(store: Store, axis: Axis): void {
  const name = axis === 'order' ? 'replay order' : 'wall clock';
  keepingPlace(store, () => store.update({ axis }, `Arranged by ${name}.`));
}

/** Keeps the same events in sight across a change that moves them. */
function keepingPlace(store: Store, change: () => void): void {
  const inSight = eventsInSight(store);
  const showedAll = inSight.length === store.scene.steps.length;
  change();
  const { shown, placement: moved } = store.scene;
  const xs = Float64Array.from(
    inSight.filter((event) => shown.has(event)),
    (e) => moved.x[e]!,
  ).sort();
  if (showedAll) store.camera.show();
  else if (xs.length > 0) store.camera.show(xs[0], xs.at(-1));
  else frameEvents(store, []);
}

/** The event that keys and searches start from. */
export const currentEvent = ({ view }: Store): number =>
  view.compared === NONE ? view.selected : view.compared;

/** Chooses the next match of the search, or the one before, going round at the ends. */
export function chooseMatch(store: Store, direction: 1 | -1): void {
  const { steps, matches } = store.scene;
  const from = steps.indexOf(currentEvent(store));
  const start = from < 0 && direction < 0 ? 0 : from;
  for (let tried = 1; matches && tried <= steps.length; tried++) {
    const event = steps.at((start + direction * tried) % steps.length)!;
    if (!matches.events[event]) continue;
    choose(store, event, { tab: store.view.tab });
    return;
  }
}
