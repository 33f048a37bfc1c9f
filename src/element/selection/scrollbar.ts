// The scrollbar. It is there while the scrollback holds anything.
import { html } from 'lit';
import { Controller } from '../controller.js';
import type { Display } from '../display/display.js';
import { part, type Host } from '../host.js';
import { pointOf } from './point.js';
import type { ScrollPosition } from './scroll-position.js';

/** As a share of the track: enough to take hold of, however long the scrollback. */
const SHORTEST_THUMB = 0.1;

export const scrollbar = html`<div
  class="scrollbar"
  part="scrollbar"
  role="scrollbar"
  aria-label="Scrollback"
  aria-controls="text"
  hidden
>
  <div class="thumb" part="thumb"></div>
</div>`;

export class Scrollbar extends Controller {
  readonly #scroll: ScrollPosition;
  /** The thumb as it was last shown, in shares of the track. */
  #thumb = { top: 0, size: 1 };
  /** The pointer that drags the thumb, and how far down the thumb it has taken hold. */
  #grip?: { id: number; offset: number };

  constructor(host: Host, scroll: ScrollPosition, display: Display) {
    super(host);
    this.#scroll = scroll;
    display.afterPaint.push(() => this.#show());
  }

  get #track(): HTMLElement {
    return part(this.host, 'scrollbar');
  }

  protected start(signal: AbortSignal): void {
    const track = this.#track;
    // A press here neither selects nor takes the focus, which would raise a phone's keyboard.
    const keepToItself = (event: Event): void => {
      event.preventDefault();
      event.stopPropagation();
    };
    track.addEventListener('mousedown', keepToItself, { signal });
    track.addEventListener('pointerdown', (event) => this.#take(event), { signal });
    track.addEventListener('pointermove', (event) => this.#drag(event), { signal });
    for (const type of ['pointerup', 'pointercancel'])
      track.addEventListener(type, () => (this.#grip = undefined), { signal });
  }

  #show(): void {
    const { history, rows } = this.host.terminal;
    const size = Math.max(rows / (rows + history.length), SHORTEST_THUMB);
    const position = history.length ? 1 - this.#scroll.back / history.length : 0;
    const top = position * (1 - size);
    if (top === this.#thumb.top && size === this.#thumb.size) return;
    this.#thumb = { top, size };
    this.#track.hidden = !history.length;
    this.#track.setAttribute('aria-valuenow', `${Math.round(100 * position)}`);
    const { style } = part(this.host, 'thumb');
    style.top = `${100 * top}%`;
    style.height = `${100 * size}%`;
  }

  /** A press beside the thumb brings its middle there. */
  #take(event: PointerEvent): void {
    event.stopPropagation();
    if (event.button) return;
    const { top, size } = this.#thumb;
    const offset = this.#shareAt(event) - top;
    const isOnThumb = offset >= 0 && offset <= size;
    this.#grip = { id: event.pointerId, offset: isOnThumb ? offset : size / 2 };
    if (event.isTrusted) this.#track.setPointerCapture(event.pointerId);
    this.#drag(event);
  }

  #drag(event: PointerEvent): void {
    if (event.pointerId !== this.#grip?.id) return;
    const position = (this.#shareAt(event) - this.#grip.offset) / (1 - this.#thumb.size);
    this.#scroll.back = Math.round((1 - position) * this.host.terminal.history.length);
  }

  #shareAt(event: PointerEvent): number {
    return pointOf(event).y / this.#track.clientHeight;
  }
}
