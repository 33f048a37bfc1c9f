// The canvases that a frame is shown on.
import type { Frame } from '../terminal/screen.js';
import { sweep, tailFor, type Beam } from './beam.js';
import { makeCrt, type Crt } from './crt.js';
import { repeatFor, type Grid } from './geometry.js';

/** In device pixels. */
export interface Placement {
  scaleX: number;
  scaleY: number;
  left: number;
  top: number;
  pixelRatio: number;
}

export class Surface {
  readonly canvas = document.createElement('canvas');
  /** One pixel to a scan line, where the visible canvas needs more. */
  #lines?: HTMLCanvasElement;
  readonly #crt?: Crt;
  #beam!: Beam;
  #picture!: ImageData;

  /** Falls back to the plain look. `onLost` is called if the canvas has to be made again. */
  constructor(wantsCrt: boolean, onLost?: () => void) {
    if (wantsCrt && !(this.#crt = makeCrt(this.canvas)))
      this.canvas = document.createElement('canvas');
    this.canvas.part.add('screen');
    this.canvas.ariaHidden = 'true';
    this.canvas.addEventListener(this.#crt ? 'webglcontextlost' : 'contextrestored', () => {
      if (this.canvas.parentNode) onLost?.();
    });
  }

  get isCrt(): boolean {
    return !!this.#crt;
  }

  /** Clears the canvas. */
  place(frame: Frame, grid: Grid, { scaleX, scaleY, left, top, pixelRatio }: Placement): void {
    const { width, height } = frame;
    const isWhole = !(scaleX % 1 || scaleY % 1);
    const tail = tailFor(scaleX, scaleY, grid);
    if (this.#crt) {
      this.resize(frame, grid, { across: 1, tail }, 1);
      this.canvas.width = Math.round(width * scaleX);
      this.canvas.height = Math.round(height * scaleY);
    } else if (isWhole) {
      // The browser repeats pixels for nothing, and half dots are fine enough for the beam.
      this.resize(frame, grid, { across: scaleX % 2 ? scaleX : 2, tail }, 1);
    } else {
      this.resize(frame, grid, { across: repeatFor(scaleX), tail }, repeatFor(scaleY));
    }
    const css = (pixels: number): string => `${Math.round(pixels) / pixelRatio}px`;
    Object.assign(this.canvas.style, {
      left: css(left),
      top: css(top),
      width: css(width * scaleX),
      height: css(height * scaleY),
      imageRendering: isWhole ? 'pixelated' : 'auto',
    });
  }

  /** Gives each dot `across` by `down` of the canvas's own pixels. */
  resize(
    { width, height }: Frame,
    grid: Grid,
    beam: Pick<Beam, 'across' | 'tail'>,
    down: number,
  ): void {
    this.#beam = { ...beam, cellWidth: width / grid.columns, cellHeight: height / grid.rows };
    this.#picture = new ImageData(width * beam.across, height);
    this.canvas.width = width * beam.across;
    this.canvas.height = height * down;
  }

  /** Shows the lines of dots from `top` up to `bottom`. Returns whether it needs another frame. */
  show(frame: Frame, top: number, bottom: number, persists: boolean): boolean {
    const picture = this.#picture;
    const count = bottom - top;
    sweep(frame, this.#beam, picture, top, bottom);
    if (this.#crt) return this.#crt(count ? picture : undefined, frame.paper, persists);
    const { canvas } = this;
    const { width, height } = picture;
    const down = canvas.height / height;
    const lines = down === 1 ? canvas : (this.#lines ??= document.createElement('canvas'));
    if (lines.width !== width || lines.height !== height) Object.assign(lines, { width, height });
    lines.getContext('2d', { alpha: false })?.putImageData(picture, 0, 0, 0, top, width, count);
    const context = canvas.getContext('2d', { alpha: false });
    if (down === 1 || !context) return false;
    context.imageSmoothingEnabled = false;
    context.drawImage(lines, 0, top, width, count, 0, top * down, width, count * down);
    return false;
  }

  dispose(): void {
    this.canvas.remove();
    // A page may have only a few WebGL contexts.
    if (this.#crt)
      this.canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')?.loseContext();
  }
}

/** A PNG of the frame, in the tube's proportions and with whole pixels to a dot. */
export function toPng(frame: Frame, grid: Grid, aspectRatio: number): Promise<Blob> {
  const surface = new Surface(false);
  const { width, height } = frame;
  const across = Math.ceil(1000 / width);
  const down = Math.round((width * across) / aspectRatio / height);
  surface.resize(frame, grid, { across, tail: tailFor(across, down, grid) }, down);
  surface.show(frame, 0, height, false);
  return new Promise((resolve, reject) =>
    surface.canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error('The browser could not make a PNG.')),
    ),
  );
}
