// A swipe moves through the scrollback. A long press selects a word, and a drag from there more.
import { Controller } from '../controller.js';
import type { Display } from '../display/display.js';
import type { Point } from '../display/picture.js';
import { part, type Host } from '../host.js';
import { pointOf } from './point.js';
import { offerSample } from './sample.js';
import type { Viewport } from './viewport.js';

/** Milliseconds. */
const LONG_PRESS = 500;
/** CSS pixels that a finger may stray, and still be at rest. */
const SLOP = 8;

export class Touch extends Controller {
  /** Whether the latest press, of any pointer, has been a finger's long press. */
  isLongPress = false;
  readonly #viewport: Viewport;
  readonly #display: Display;
  /** The one finger that is down. */
  #finger?: { id: number; start: Point; point: Point };
  /** Whether the finger's last move was the terminal's, and so must not move the page. */
  #hasTakenMove = false;
  #pressTimer?: ReturnType<typeof setTimeout>;

  constructor(host: Host, viewport: Viewport, display: Display) {
    super(host);
    this.#viewport = viewport;
    this.#display = display;
  }

  protected start(signal: AbortSignal): void {
    const tube = part(this.host, 'tube');
    const options = { signal, passive: false };
    const onTouchMove = (event: TouchEvent): void => {
      if (this.#hasTakenMove && event.cancelable) event.preventDefault();
    };
    const onContextMenu = (): void => {
      // The browser's own long press may be the quicker, and it moves the text area's selection.
      if (this.#pressTimer) this.#selectWord();
      else if (this.isLongPress) offerSample(this.host, this.#viewport.text);
    };
    tube.addEventListener('pointerdown', (event) => this.#down(event), options);
    tube.addEventListener('pointermove', (event) => this.#move(event), options);
    tube.addEventListener('pointerup', () => this.#end(), options);
    tube.addEventListener('pointercancel', () => this.#end(), options);
    tube.addEventListener('touchmove', onTouchMove, options);
    tube.addEventListener('contextmenu', onContextMenu, options);
    signal.addEventListener('abort', () => this.#end());
  }

  #down(event: PointerEvent): void {
    this.#end();
    this.isLongPress = false;
    // A second finger makes a pinch.
    if (event.pointerType !== 'touch' || !event.isPrimary) return;
    const point = pointOf(event);
    this.#finger = { id: event.pointerId, start: point, point };
    this.#pressTimer = setTimeout(() => this.#selectWord(), LONG_PRESS);
  }

  #selectWord(): void {
    const place = this.#display.picture?.placeAt(this.#finger!.start);
    this.#stopTimer();
    this.isLongPress = true;
    if (place) this.#viewport.select(place, 'word');
  }

  #move(event: PointerEvent): void {
    const { picture } = this.#display;
    const finger = this.#finger;
    if (event.pointerId !== finger?.id || !picture) return;
    const { start, point: previous } = finger;
    const point = (finger.point = pointOf(event));
    const hasStrayed = Math.hypot(point.x - start.x, point.y - start.y) > SLOP;
    if (hasStrayed) this.#stopTimer();
    if (this.isLongPress) {
      this.#hasTakenMove = true;
      this.#viewport.extend(picture.placeAt(hasStrayed ? point : start));
    } else if (point.y !== previous.y) {
      this.#hasTakenMove = this.#viewport.scroll.move((point.y - previous.y) / picture.rowHeight);
    }
  }

  #stopTimer(): void {
    clearTimeout(this.#pressTimer);
    this.#pressTimer = undefined;
  }

  #end(): void {
    this.#stopTimer();
    this.#finger = undefined;
    this.#hasTakenMove = false;
  }
}
