// The mouse selects, or points at a form's field, and its wheel moves through the scrollback.
import { Controller } from '../controller.js';
import type { Display } from '../display/display.js';
import { part, type Host } from '../host.js';
import type { Point } from '../display/picture.js';
import { pointOf } from './point.js';
import { Touch } from './touch.js';
import type { Viewport } from './viewport.js';

/** Milliseconds between steps, while a drag is past the edge. */
const SCROLL_INTERVAL = 50;
const UNITS = ['gap', 'word', 'line'] as const;

export class Pointer extends Controller<{ readonly: boolean }> {
  readonly #viewport: Viewport;
  readonly #display: Display;
  readonly #touch: Touch;
  #point: Point = { x: 0, y: 0 };
  /** The primary button of a mouse or a pen, while it is down. */
  #pressed?: PointerEvent;
  #scrollTimer?: ReturnType<typeof setTimeout>;

  constructor(host: Host<{ readonly: boolean }>, viewport: Viewport, display: Display) {
    super(host);
    this.#viewport = viewport;
    this.#display = display;
    this.#touch = new Touch(host, viewport, display);
  }

  protected start(signal: AbortSignal): void {
    const tube = part(this.host, 'tube');
    const options = { signal, passive: false };
    tube.addEventListener('pointerdown', (event) => this.#down(event, tube), options);
    tube.addEventListener('mousedown', (event) => this.#click(event), options);
    tube.addEventListener('click', (event) => this.#pointAtField(event), options);
    tube.addEventListener('pointermove', (event) => this.#move(event), options);
    tube.addEventListener('lostpointercapture', () => this.#end(), options);
    tube.addEventListener('pointerup', () => this.#end(), options);
    tube.addEventListener('wheel', (event) => this.#wheel(event), options);
    signal.addEventListener('abort', () => this.#end());
  }

  #down(event: PointerEvent, tube: HTMLElement): void {
    this.#end();
    this.#point = pointOf(event);
    if (event.button || !event.isPrimary || isOnSlotted(event) || event.pointerType === 'touch')
      return;
    this.#pressed = event;
    if (event.isTrusted) tube.setPointerCapture(event.pointerId);
  }

  /** Only a mouse event counts clicks. It follows the pointer event, or a tap. */
  #click(event: MouseEvent): void {
    if (event.button || isOnSlotted(event)) return;
    event.preventDefault();
    this.host.focus({ preventScroll: true });
    const place = this.#display.picture?.placeAt(this.#point);
    if (!place || this.#touch.isLongPress) return;
    if (event.shiftKey) this.#viewport.extend(place);
    else this.#viewport.select(place, UNITS[Math.min(event.detail || 1, UNITS.length) - 1]);
  }

  /** A click that has selected nothing moves the cursor, if the terminal's mode allows it. */
  #pointAtField(event: MouseEvent): void {
    const place = this.#display.picture?.placeAt(this.#point);
    if (!place || isOnSlotted(event) || this.host.readonly || this.#viewport.text) return;
    const row = Math.floor(place.row) - this.#viewport.scroll.back;
    this.host.terminal.pointAt(row, Math.floor(place.column));
  }

  #move(event: PointerEvent): void {
    if (event.pointerId !== this.#pressed?.pointerId) return;
    this.#point = pointOf(event);
    this.#drag();
  }

  /** Past the top or the bottom it scrolls: the farther, the faster. */
  #drag(): void {
    const { picture } = this.#display;
    if (!picture) return;
    const place = picture.placeAt(this.#point);
    const beyond = place.row < 0 ? -place.row : Math.min(picture.grid.rows - place.row, 0);
    if (!this.#scrollTimer && this.#viewport.scroll.canMove(beyond)) {
      this.#viewport.scroll.back += Math.sign(beyond) * Math.ceil(Math.abs(beyond));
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
  }

  #wheel(event: WheelEvent): void {
    const { picture } = this.#display;
    if (event.ctrlKey || !picture) return;
    const rows = event.deltaMode ? event.deltaY : event.deltaY / picture.rowHeight;
    if (this.#viewport.scroll.move(-rows)) event.preventDefault();
  }
}

/** Whether it is on something that the page has put in the notice, such as a button. */
function isOnSlotted({ target, currentTarget }: Event): boolean {
  return !(currentTarget as Node).contains(target as Node);
}
