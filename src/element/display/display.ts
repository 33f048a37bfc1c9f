// Paints the terminal: at most once a frame, and only when it has something new.
import { models } from '../../models/catalogue.js';
import type { Frame, RenderOptions } from '../../terminal/screen.js';
import { readColours, readPalette, type Colours, type Palette } from './colours.js';
import { Controller } from '../controller.js';
import { crtSource, type MakeCrt } from './crt-source.js';
import { aspectRatioOf, gridOf, MARGIN, scaleFor } from './geometry.js';
import {
  canPaint,
  part,
  prefersStillness,
  report,
  viewOf,
  watchPixelRatio,
  type Host,
} from '../host.js';
import { Picture } from './picture.js';
import { Surface, toPng } from './surface.js';

/** The picture may be this much taller than the tube, to get whole pixels to a dot. */
const STRETCH = 1.1;
/** Milliseconds between paints out of view, which keep it current for a screenshot of the page. */
const UNSEEN_INTERVAL = 250;

export class Display extends Controller<{ crt: boolean }> {
  /** Where the cells are, once they have been painted. */
  picture?: Picture;
  /** What else must keep up with the screen, once a frame. */
  readonly afterPaint: (() => void)[] = [];
  readonly #viewing: () => RenderOptions;
  /** The window that the element was started in. When it is told to stop, it may be in another. */
  #view!: Window;
  #surface?: Surface;
  #isCrtWanted = false;
  #stillness?: MediaQueryList;
  #box?: { width: number; height: number };
  #colours: Colours = [];
  /** Read only when a model with colours needs it. */
  #palette?: Palette;
  #forcedColours?: MediaQueryList;
  /** What the present placement was worked out for. */
  #layout = '';
  #sequence = 0;
  #isInView = false;
  #isFading = false;
  #frameRequest = 0;
  #paintedAt = -Infinity;
  #blinkTimer?: ReturnType<typeof setTimeout>;
  #unseenTimer?: ReturnType<typeof setTimeout>;

  /** `viewing` gives the scroll position and the selection. */
  constructor(host: Host<{ crt: boolean }>, viewing: () => RenderOptions) {
    super(host);
    this.#viewing = viewing;
  }

  override hostUpdated(): void {
    super.hostUpdated();
    if (this.#isCrtWanted !== this.host.crt) this.invalidate();
  }

  protected start(signal: AbortSignal): void {
    const { host } = this;
    const view = (this.#view = viewOf(host));
    if (!canPaint(host)) return;
    const probe = part(host, 'probe');
    const followCss = (): void => {
      this.#colours = readColours(probe);
      this.#palette = undefined;
    };
    const recolour = (): void => {
      followCss();
      this.invalidate();
    };
    const resizes = new view.ResizeObserver(([{ contentRect }]) => {
      this.#box = contentRect;
      followCss();
      // Observers run after the frame's callbacks, so waiting would show a frame at the old size.
      this.#paint();
    });
    const sightings = new view.IntersectionObserver((entries) => {
      this.#isInView = entries.at(-1)!.isIntersecting;
      this.#cancel();
      this.invalidate();
    });
    this.#isInView = true;
    this.#stillness = prefersStillness(host);
    this.#stillness.addEventListener('change', this.invalidate, { signal });
    this.#forcedColours = view.matchMedia('(forced-colors: active)');
    this.#forcedColours.addEventListener('change', this.invalidate, { signal });
    // The probe's colours have a transition, which is the one way to hear of a change in CSS.
    probe.addEventListener('transitionend', recolour, { signal });
    host.terminal.watch({ change: this.invalidate }, signal);
    view.addEventListener('beforeprint', () => this.#paint(true), { signal });
    view.addEventListener('afterprint', this.invalidate, { signal });
    watchPixelRatio(view, this.invalidate, signal);
    resizes.observe(part(host, 'tube'));
    sightings.observe(host);
    signal.addEventListener('abort', () => {
      resizes.disconnect();
      sightings.disconnect();
      this.#box = undefined;
      this.#cancel();
      this.#discardSurface();
    });
  }

  readonly invalidate = (): void => {
    if (!this.#box?.width) return;
    if (this.#isInView) {
      this.#frameRequest ||= this.#view.requestAnimationFrame(() => this.#paint());
    } else {
      this.#unseenTimer ??= setTimeout(
        () => this.#paint(),
        this.#paintedAt + UNSEEN_INTERVAL - performance.now(),
      );
    }
  };

  toBlob(): Promise<Blob> {
    this.invalidate();
    return toPng(this.host.terminal, this.#render({}));
  }

  #render(options: RenderOptions): Frame {
    const { terminal } = this.host;
    const [glow, dark] =
      terminal.settings.polarity === 'dark-on-light' ? this.#colours.toReversed() : this.#colours;
    if (this.#box && models[terminal.model].hasColours)
      this.#palette ??= readPalette(part(this.host, 'probe'));
    const monochrome = this.#forcedColours?.matches;
    return terminal.render({ ...options, glow, dark, palette: this.#palette, monochrome });
  }

  /** In a still picture, whatever blinks is lit, and nothing lingers. */
  #paint(isStill = !this.#isInView || this.#stillness!.matches): void {
    this.#cancel();
    if (!this.#box?.width || !this.#box.height) return;
    this.#paintedAt = performance.now();
    const time = isStill ? 0 : this.#paintedAt;
    const frame = this.#render({ ...this.#viewing(), time });
    const surface = this.#currentSurface();
    const isWhole = this.#place(surface, frame) || frame.sequence !== this.#sequence + 1;
    const [top, bottom] = isWhole ? [0, frame.height] : frame.damage;
    this.#sequence = frame.sequence;
    if (top < bottom || this.#isFading) this.#isFading = surface.show(frame, top, bottom, !isStill);
    const paper = surface.isCrt ? '#000' : `rgb(${frame.paper})`;
    // Around the curved picture it is black, whatever the polarity.
    const ink = surface.isCrt ? '#ccc' : `rgb(${frame.ink})`;
    const { style } = part(this.host, 'tube');
    style.setProperty('--paper', paper);
    style.setProperty('--ink', ink);
    for (const follow of this.afterPaint) follow();
    const interval = isStill ? 0 : frame.blinkInterval;
    if (this.#isFading || frame.isMoving) this.invalidate();
    else if (interval) this.#blinkTimer = setTimeout(this.invalidate, interval - (time % interval));
  }

  #currentSurface(): Surface {
    if (this.#isCrtWanted !== this.host.crt) this.#discardSurface();
    this.#isCrtWanted = this.host.crt;
    return this.#surface ?? this.#makeSurface(this.#isCrtWanted ? this.#crtIfLoaded() : undefined);
  }

  /** The look is plain until its code has been fetched. */
  #crtIfLoaded(): MakeCrt | undefined {
    const makeCrt = crtSource();
    if (typeof makeCrt === 'function') return makeCrt;
    const repaint = (): void => {
      this.#discardSurface();
      this.invalidate();
    };
    makeCrt.then(repaint, (error: Error) => report(this.host, error));
    return undefined;
  }

  #makeSurface(makeCrt?: MakeCrt): Surface {
    // After losing WebGL it stays plain: asking again could take the context from another terminal.
    const surface = new Surface(this.host.terminal, makeCrt, () => {
      this.#discardSurface();
      this.#makeSurface();
      this.invalidate();
    });
    part(this.host, 'tube').prepend(surface.canvas);
    return (this.#surface = surface);
  }

  #discardSurface(): void {
    this.#surface?.dispose();
    this.#surface = this.picture = undefined;
    this.#layout = '';
  }

  /** Returns whether it had to move or resize the picture. */
  #place(surface: Surface, frame: Frame): boolean {
    const { model } = this.host.terminal;
    const grid = gridOf(this.host.terminal);
    const pixelRatio = this.#view.devicePixelRatio;
    const boxWidth = this.#box!.width * pixelRatio;
    const boxHeight = this.#box!.height * pixelRatio;
    const layout = `${[model, boxWidth, boxHeight, pixelRatio, frame.width, frame.height, grid.rows, grid.columns]}`;
    if (layout === this.#layout) return false;
    this.#layout = layout;
    const aspectRatio = aspectRatioOf(this.host.terminal);
    const room = 1 - 2 * MARGIN;
    const scaleX = scaleFor(
      Math.min(boxWidth, boxHeight * aspectRatio) * room,
      frame.width,
      grid.columns,
    );
    const height = Math.min(boxHeight * room, ((frame.width * scaleX) / aspectRatio) * STRETCH);
    const scaleY = scaleFor(height, frame.height, grid.rows);
    const left = (boxWidth - frame.width * scaleX) / 2;
    const top = (boxHeight - frame.height * scaleY) / 2;
    surface.place(frame, grid, { scaleX, scaleY, left, top, pixelRatio });
    const box = [left, top, frame.width * scaleX, frame.height * scaleY];
    const cssBox = new DOMRect(...box.map((pixels) => Math.round(pixels) / pixelRatio));
    this.picture = new Picture(cssBox, grid, surface.isCrt);
    const { style } = part(this.host, 'tube');
    style.setProperty('--margin-x', `${cssBox.x}px`);
    style.setProperty('--margin-y', `${cssBox.y}px`);
    return true;
  }

  #cancel(): void {
    this.#view.cancelAnimationFrame(this.#frameRequest);
    clearTimeout(this.#blinkTimer);
    clearTimeout(this.#unseenTimer);
    this.#frameRequest = 0;
    this.#unseenTimer = undefined;
  }
}
