import { useLayoutEffect, useRef } from 'preact/hooks';
import { Minimap } from '../draw/minimap.ts';
import { Surface } from '../draw/surface.ts';
import type { Store } from '../state/store.ts';
import { Legend } from './legend.tsx';
import type { Props } from './parts.tsx';

/** The minimap and the legend, under the swimlanes. */
export function Overview({ store }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => mount(canvas.current!, store), [store]);
  return (
    <div class="overview">
      <canvas ref={canvas} role="img" aria-label="Minimap of the whole run" />
      <Legend store={store} />
    </div>
  );
}

function mount(canvas: HTMLCanvasElement, store: Store): void {
  const minimap = new Minimap();
  const surface = new Surface(canvas, {
    resize: (width, height) => Object.assign(minimap, { width, height }),
    draw: (context, palette) => minimap.draw(context, palette, store.scene, store.camera),
  });
  store.changed.listen(surface.redraw);
  store.cameraMoved.listen(surface.redraw);

  const goTo = ({ offsetX }: PointerEvent) =>
    store.camera.centreOn(minimap.axisX(store.scene.placement, offsetX));
  canvas.addEventListener('pointerdown', (event) => {
    canvas.setPointerCapture(event.pointerId);
    goTo(event);
  });
  canvas.addEventListener('pointermove', (event) => {
    if (canvas.hasPointerCapture(event.pointerId)) goTo(event);
  });
}
