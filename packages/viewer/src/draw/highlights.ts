// What is drawn over the run: the playhead, the front line, the selection and a finding's flags.
import { RULER_HEIGHT } from '../layout/camera.ts';
import type { Flag } from '../state/findings.ts';
import { NONE } from '../state/view.ts';
import type { Pen } from './pen.ts';

const FLAG = { height: 18, drop: 10, padding: 7, gap: 3 };

export function drawPlayhead(pen: Pen): void {
  const { view, stepsDone } = pen.scene;
  if (view.axis !== 'order' || stepsDone === 0) return;
  const x = Math.min(pen.camera.canvasX(stepsDone - 0.5), pen.camera.canvasX(stepsDone - 1) + 24);
  pen.box(pen.palette.accent, Math.round(x) - 1, RULER_HEIGHT, 2, pen.camera.height);
}

export function drawFrontLine(pen: Pen): void {
  const { context, palette, scene } = pen;
  const radius = scene.heights.compact ? 6.5 : 8;
  for (const event of scene.frontLine) {
    const [x, y] = pen.pointOf(event);
    pen.disc(x, y, radius, palette.accent, palette.ground);
    context.beginPath();
    context.moveTo(x - 0.3 * radius, y - 0.48 * radius);
    context.lineTo(x + 0.52 * radius, y);
    context.lineTo(x - 0.3 * radius, y + 0.48 * radius);
    pen.paint(palette.onAccent);
  }
}

export function drawRings(pen: Pen, hovered: number): void {
  const { view, shown } = pen.scene;
  for (const event of new Set([hovered, view.selected, view.compared])) {
    if (!shown.has(event)) continue;
    const isChosen = event === view.selected || event === view.compared;
    const colour = isChosen ? pen.palette.text : pen.palette.muted;
    pen.disc(...pen.pointOf(event), 9.5, undefined, colour, isChosen ? 2 : 1);
  }
}

/** Each flag hangs under its event, and lower still if an earlier one is in the way. */
export function drawFlags(pen: Pen, flags: readonly Flag[]): void {
  const { context, palette, scene, camera } = pen;
  const { selected, compared } = scene.view;
  const pair = compared === NONE ? [] : [selected, compared];
  const letters = pair.map((event, i): Flag => ({ event, label: 'AB'[i]! }));
  const taken: { left: number; right: number; top: number }[] = [];
  pen.setFont(11, 600, 'center');

  for (const flag of [...letters, ...flags]) {
    if (!scene.shown.has(flag.event)) continue;
    const [x, y] = pen.pointOf(flag.event);
    if (x < camera.gutter || x > camera.width) continue;
    const width = context.measureText(flag.label).width + 2 * FLAG.padding;
    const left = Math.min(Math.max(x - width / 2, camera.gutter + 2), camera.width - width - 2);
    const place = { left, right: left + width + FLAG.gap, top: y + FLAG.drop };
    const collides = (other: typeof place) =>
      other.left < place.right &&
      left < other.right &&
      Math.abs(other.top - place.top) < FLAG.height + FLAG.gap;
    while (taken.some(collides)) place.top += FLAG.gap;
    taken.push(place);

    const colour = letters.includes(flag) ? palette.text : palette.danger;
    pen.box(colour, x - 0.75, y + 4, 1.5, place.top - y - 3);
    context.beginPath();
    context.roundRect(left, place.top, width, FLAG.height, 4);
    pen.paint(colour);
    pen.write(flag.label, palette.ground, left + width / 2, place.top + FLAG.height / 2 + 0.5);
  }
}
