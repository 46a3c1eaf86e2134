// Dragging, pinching, the wheel and clicks, on the canvas.
import type { Camera } from '../layout/camera.ts';

/** A press that moves further than this is a drag. */
const CLICK_SLOP = 4;
const THUMB_REACH = 14;
const PIXELS_PER_LINE = 32;
const ZOOM_PER_PIXEL = 0.006;
const MOST_WHEEL_PIXELS = 60;

export interface PointerHandlers {
  click(canvasX: number, canvasY: number, keys: MouseEvent): void;
  /** With no point, the pointer has left or is dragging. */
  hover(point?: readonly [canvasX: number, canvasY: number]): void;
}

export const wheelPixels = (delta: number, mode: number): number =>
  mode === WheelEvent.DOM_DELTA_PIXEL ? delta : delta * PIXELS_PER_LINE;

export function followPointer(canvas: HTMLElement, camera: Camera, on: PointerHandlers): void {
  const pressed = new Map<number, PointerEvent>();
  let travel = 0;
  let holdsThumb = false;

  canvas.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    travel = pressed.size === 0 ? 0 : Infinity;
    holdsThumb = camera.scrolls && event.offsetX > camera.width - THUMB_REACH;
    pressed.set(event.pointerId, event);
    canvas.setPointerCapture(event.pointerId);
  });

  canvas.addEventListener('pointermove', (event) => {
    const before = pressed.get(event.pointerId);
    if (before) drag(before, event);
    else on.hover([event.offsetX, event.offsetY]);
  });

  function drag(before: PointerEvent, event: PointerEvent): void {
    const [right, down] = [event.clientX - before.clientX, event.clientY - before.clientY];
    pressed.set(event.pointerId, event);
    travel += Math.hypot(right, down);
    if (travel <= CLICK_SLOP) return;
    on.hover();
    const other = [...pressed.values()].find(({ pointerId }) => pointerId !== event.pointerId);
    if (other) pinch(before, event, other.clientX);
    else if (holdsThumb) camera.dragScrollThumb(down);
    else camera.panBy(-right, -down);
  }

  function pinch(before: PointerEvent, event: PointerEvent, fixedX: number): void {
    const gap = ({ clientX }: PointerEvent) => Math.max(Math.abs(clientX - fixedX), 20);
    camera.zoomBy(gap(event) / gap(before), fixedX - canvas.getBoundingClientRect().left);
  }

  canvas.addEventListener('pointerup', (event) => {
    if (pressed.delete(event.pointerId) && travel <= CLICK_SLOP) {
      on.click(event.offsetX, event.offsetY, event);
    }
  });
  canvas.addEventListener('pointercancel', ({ pointerId }) => pressed.delete(pointerId));
  canvas.addEventListener('pointerleave', () => on.hover());

  const onWheel = (event: WheelEvent) => {
    event.preventDefault();
    on.hover();
    const right = wheelPixels(event.deltaX, event.deltaMode);
    const down = wheelPixels(event.deltaY, event.deltaMode);
    // A pinch on a trackpad arrives as the wheel with Ctrl.
    if (event.ctrlKey || event.metaKey) {
      const pixels = Math.sign(down) * Math.min(Math.abs(down), MOST_WHEEL_PIXELS);
      camera.zoomBy(Math.exp(-pixels * ZOOM_PER_PIXEL), event.offsetX);
    } else if (event.shiftKey || !camera.scrolls) {
      camera.panBy(right + down, 0);
    } else {
      camera.panBy(right, down);
    }
  };
  canvas.addEventListener('wheel', onWheel, { passive: false });
}
