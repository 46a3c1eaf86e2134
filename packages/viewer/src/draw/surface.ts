import { readPalette, type Palette } from './palette.ts';

export interface Painter {
  resize(width: number, height: number): void;
  draw(context: CanvasRenderingContext2D, palette: Palette): void;
}

/** Keeps a canvas sharp and in the present theme, and draws it at most once a frame. */
export class Surface {
  readonly #context: CanvasRenderingContext2D;
  readonly #painter: Painter;
  #palette: Palette | undefined;
  #isDue = false;

  constructor(canvas: HTMLCanvasElement, painter: Painter) {
    this.#context = canvas.getContext('2d', { alpha: false })!;
    this.#painter = painter;
    this.#fit();
    new ResizeObserver(() => {
      // Resizing blanks a canvas, so waiting for the next frame would flicker.
      this.#fit();
      this.#draw();
    }).observe(canvas);
    new MutationObserver(() => {
      this.#palette = undefined;
      this.redraw();
    }).observe(document.documentElement, { attributeFilter: ['data-theme'] });
  }

  readonly redraw = (): void => {
    if (this.#isDue) return;
    this.#isDue = true;
    requestAnimationFrame(() => {
      this.#isDue = false;
      this.#draw();
    });
  };

  #fit(): void {
    const { canvas } = this.#context;
    const { clientWidth, clientHeight } = canvas;
    canvas.width = Math.round(clientWidth * devicePixelRatio);
    canvas.height = Math.round(clientHeight * devicePixelRatio);
    this.#context.scale(devicePixelRatio, devicePixelRatio);
    this.#palette = undefined;
    this.#painter.resize(clientWidth, clientHeight);
  }

  #draw(): void {
    if (this.#context.canvas.width === 0 || this.#context.canvas.height === 0) return;
    this.#painter.draw(this.#context, (this.#palette ??= readPalette(this.#context)));
  }
}
