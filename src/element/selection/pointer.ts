// The mouse selects. The wheel and a swipe move through the scrollback.
import { Controller } from '../controller.js';
import type { Display } from '../display/display.js';
import { part, type Host } from '../host.js';
import type { Point } from '../display/picture.js';
import type { Viewport } from './viewport.js';

/** Milliseconds between steps, while a drag is past the edge. */
const SCROLL_INTERVAL = 50;
const UNITS = ['gap', 'word', 'line'] as const;

export class Pointer extends Controller {
  readonly #viewport: Viewport;
  readonly #display: Display;
  #point: Point = { x: 0, y: 0 };
  /** The pointer that is down: the primary button of a mouse or pen, or one finger. */
  #pressed?: PointerEvent;
  /** Whether the last move of a finger went through the scrollback. */
  #isSwiping = false;
  /** The part of a row that the wheel or a swipe has yet to make whole. */
  #unusedRows = 0;
  #scrollTimer?: ReturnType<typeof setTimeout>;

  constructor(host: Host, viewport: Viewport, display: Display) {
    super(host);
    this.#viewport = viewport;
    this.#display = display;
  }

  protected start(signal: AbortSignal): void {
    const tube = part(this.host, 'tube');
    const options = { signal, passive: false };
    const onTouchMove = (event: TouchEvent): void => {
      if (this.#isSwiping && event.cancelable) event.preventDefault();
    };
    tube.addEventListener('pointerdown', (event) => this.#down(event, tube), options);
    tube.addEventListener('mousedown', (event) => this.#click(event), options);
    tube.addEventListener('pointermove', (event) => this.#move(event), options);
    tube.addEventListener('lostpointercapture', () => this.#end(), options);
    tube.addEventListener('pointerup', () => this.#end(), options);
    tube.addEventListener('touchmove', onTouchMove, options);
    tube.addEventListener('wheel', (event) => this.#wheel(event), options);
    signal.addEventListener('abort', () => this.#end());
  }

  #down(event: PointerEvent, tube: HTMLElement): void {
    this.#end();
    this.#point = pointOf(event);
    // A second finger makes a pinch.
    if (event.button || !event.isPrimary) return;
    this.#pressed = event;
    if (event.pointerType !== 'touch' && event.isTrusted) tube.setPointerCapture(event.pointerId);
  }

  /** Only a mouse event counts clicks. It follows the pointer event, or a tap. */
  #click(event: MouseEvent): void {
    const place = this.#display.picture?.placeAt(this.#point);
    if (event.button || !place) return;
    event.preventDefault();
    this.host.focus({ preventScroll: true });
    if (event.shiftKey) this.#viewport.extend(place);
    else this.#viewport.select(place, UNITS[Math.min(event.detail || 1, UNITS.length) - 1]);
  }

  #move(event: PointerEvent): void {
    const { picture } = this.#display;
    if (event.pointerId !== this.#pressed?.pointerId || !picture) return;
    const previous = this.#point;
    this.#point = pointOf(event);
    if (event.pointerType !== 'touch') return this.#drag();
    const rows = (this.#point.y - previous.y) / picture.rowHeight;
    if (rows) this.#isSwiping = this.#scroll(rows);
  }

  /** Past the top or the bottom it scrolls: the farther, the faster. */
  #drag(): void {
    const { picture } = this.#display;
    if (!picture) return;
    const place = picture.placeAt(this.#point);
    const beyond = place.row < 0 ? -place.row : Math.min(picture.grid.rows - place.row, 0);
    if (!this.#scrollTimer && this.#viewport.canScroll(beyond)) {
      this.#viewport.scrolledBack += Math.sign(beyond) * Math.ceil(Math.abs(beyond));
      this.#scrollTimer = setTimeout(() => {
        this.#scrollTimer = undefined;
        this.#drag();
      }, SCROLL_INTERVAL);
    }
    this.#viewport.extend(place);
  }

  #end(): void {
    clearTimeout(this.#scrollTimer);
    this.#scrollTimer = this.#pressed = undefined;
    this.#isSwiping = false;
  }

  #wheel(event: WheelEvent): void {
    const { picture } = this.#display;
    if (event.ctrlKey || !picture) return;
    const rows = event.deltaMode ? event.deltaY : event.deltaY / picture.rowHeight;
    if (this.#scroll(-rows)) event.preventDefault();
  }

  /** Returns false at the ends of the scrollback, where it is the page's turn. */
  #scroll(rows: number): boolean {
    if (!this.#viewport.canScroll(rows)) return false;
    this.#unusedRows += rows;
    this.#viewport.scrolledBack += Math.trunc(this.#unusedRows);
    this.#unusedRows %= 1;
    return true;
  }
}

/** The browser takes CSS transforms out of an offset. Whatever takes pointer events fills the tube. */
function pointOf(event: PointerEvent): Point {
  // It leaves CSS zoom in.
  const zoom = (event.currentTarget as HTMLElement).currentCSSZoom ?? 1;
  return { x: event.offsetX / zoom, y: event.offsetY / zoom };
}
