// The canvases that a frame is shown on.
import { MOST_ACROSS, type Beam } from '../../terminal/beam.js';
import type { Frame } from '../../terminal/screen.js';
import type { Terminal } from '../../terminal/terminal.js';
import type { MakeCrt } from './crt-source.js';
import type { Crt } from './crt.js';
import { aspectRatioOf, gridOf, repeatFor, tailFor, type Grid } from './geometry.js';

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
  readonly #terminal: Terminal;
  /** One pixel to a scan line. It is the visible canvas, unless that needs more. */
  #lines!: HTMLCanvasElement;
  readonly #crt?: Crt;
  #beam!: Beam;

  /** Falls back to the plain look. `onLost` is called if the canvas has to be made again. */
  constructor(terminal: Terminal, makeCrt?: MakeCrt, onLost?: () => void) {
    this.#terminal = terminal;
    if (makeCrt && !(this.#crt = makeCrt(this.canvas)))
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
      this.#beam = { across: 1, tail };
      this.canvas.width = Math.round(width * scaleX);
      this.canvas.height = Math.round(height * scaleY);
    } else if (isWhole) {
      // The browser repeats pixels for nothing, and half dots are fine enough for the beam.
      const across = scaleX % 2 ? scaleX : 2;
      this.resize(frame, { across: tail ? across : 1, tail }, 1);
    } else {
      this.resize(frame, { across: repeatFor(scaleX), tail }, repeatFor(scaleY));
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

  /** Gives each dot the beam's `across` by `down` of the canvas's own pixels. */
  resize({ width, height }: Frame, { across, tail }: Beam, down: number): void {
    this.#beam = { across: Math.min(across, MOST_ACROSS), tail };
    this.canvas.width = width * this.#beam.across;
    this.canvas.height = height * down;
    this.#lines = down === 1 ? this.canvas : document.createElement('canvas');
    if (down !== 1) Object.assign(this.#lines, { width: this.canvas.width, height });
  }

  /** Shows the frame's lines from `top` up to `bottom`. Returns whether it needs another frame. */
  show(frame: Frame, top: number, bottom: number, persists: boolean): boolean {
    const bands = this.#terminal.sweep(this.#beam, [top, bottom]);
    if (this.#crt) return this.#crt(bands, frame, persists);
    const { canvas } = this;
    const lines = this.#lines;
    for (const band of bands) {
      const image = new ImageData(band.data, band.width);
      lines.getContext('2d', { alpha: false })?.putImageData(image, 0, band.top);
    }
    const context = canvas.getContext('2d', { alpha: false });
    if (lines === canvas || !context) return false;
    const { width } = canvas;
    const down = canvas.height / lines.height;
    const count = bottom - top;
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

/** A PNG of the terminal's last frame, in the tube's proportions and with whole pixels to a dot. */
export function toPng(terminal: Terminal, frame: Frame): Promise<Blob> {
  const surface = new Surface(terminal);
  const aspectRatio = aspectRatioOf(terminal);
  const { width, height } = frame;
  const across = Math.ceil(1000 / width);
  const down = Math.round((width * across) / aspectRatio / height);
  surface.resize(frame, { across, tail: tailFor(across, down, gridOf(terminal)) }, down);
  surface.show(frame, 0, height, false);
  return new Promise((resolve, reject) =>
    surface.canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error('The browser could not make a PNG.')),
    ),
  );
}
