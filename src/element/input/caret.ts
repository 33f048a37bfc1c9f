// Where the text area is. For the keyboard it sits on the cursor: the browser scrolls to it, an IME
// puts its window beside it, and it shows the text that is being composed. At other times it covers
// the tube, so that the browser's menu offers Copy and Paste anywhere.
import { Controller } from '../controller.js';
import type { Display } from '../display/display.js';
import { clamp, type Grid } from '../display/geometry.js';
import { hasFocus, part, type Host } from '../host.js';
import type { Place } from '../display/picture.js';
import type { Viewport } from '../selection/viewport.js';

/** The font size of composed text, as a share of the row's height. */
const FONT_SIZE = 0.85;
/** In CSS pixels. */
const CARET_WIDTH = 2;

export class Caret extends Controller {
  readonly #viewport: Viewport;
  readonly #display: Display;
  #isForKeyboard = false;

  constructor(host: Host, viewport: Viewport, display: Display) {
    super(host);
    this.#viewport = viewport;
    this.#display = display;
    display.afterPaint.push(() => this.#follow());
  }

  get #input(): HTMLTextAreaElement {
    return part(this.host, 'input');
  }

  protected start(signal: AbortSignal): void {
    const input = this.#input;
    const on = (target: HTMLElement, type: keyof HTMLElementEventMap, listener: () => void): void =>
      target.addEventListener(type, listener, { signal });
    const setComposing = (isComposing: boolean): void => {
      input.classList.toggle('composing', isComposing);
      this.#gather();
    };
    // It waits for a paint, so that the browser first scrolls the whole terminal into view.
    on(input, 'focus', () => {
      this.#isForKeyboard = true;
      this.#display.invalidate();
    });
    for (const type of ['keydown', 'beforeinput', 'input'] as const)
      on(input, type, () => this.#gather());
    on(input, 'compositionstart', () => setComposing(true));
    on(input, 'compositionend', () => setComposing(false));
    on(input, 'blur', () => this.#cover());
    const onPointerDown = ({ button, ctrlKey, pointerType }: PointerEvent): void => {
      const mayOpenMenu = button !== 0 || ctrlKey || pointerType !== 'mouse';
      if (mayOpenMenu && !input.classList.contains('composing')) this.#cover();
    };
    part(this.host, 'tube').addEventListener('pointerdown', onPointerDown, { signal });
    signal.addEventListener('abort', () => {
      input.classList.remove('composing');
      this.#cover();
    });
  }

  #cover(): void {
    this.#isForKeyboard = false;
    this.#input.classList.remove('at-cursor');
    this.#input.style.cssText = '';
  }

  #gather(): void {
    this.#isForKeyboard = hasFocus(this.host);
    this.#follow();
  }

  /** The cursor may be on the status line, or out of view. */
  #cursorPlace(grid: Grid): Place {
    const { terminal } = this.host;
    const { row, column } = terminal.cursor;
    const isWide = row >= 0 && row < terminal.rows && terminal.rowInfo(row).doubleWidth;
    return {
      row: clamp(row + this.#viewport.scroll.back, grid.rows - 1),
      column: clamp(isWide ? 2 * column : column, grid.columns - 1),
    };
  }

  #follow(): void {
    const { picture } = this.#display;
    if (!this.#isForKeyboard || !picture) return;
    const input = this.#input;
    const { style } = input;
    const { x, y } = picture.pointAt(this.#cursorPlace(picture.grid));
    const isComposing = input.classList.contains('composing');
    input.classList.toggle('at-cursor', true);
    style.height = style.lineHeight = `${picture.rowHeight}px`;
    style.fontSize = isComposing ? `${picture.rowHeight * FONT_SIZE}px` : '';
    let width = picture.box.width / picture.grid.columns;
    if (isComposing) {
      style.width = '0';
      width = Math.min(input.scrollWidth + CARET_WIDTH, picture.box.width);
    }
    style.width = `${width}px`;
    // Text that would run off the screen moves left instead. A translation needs no new layout.
    style.translate = `${Math.min(x, picture.box.right - width)}px ${y}px`;
  }
}
