// How far the view has moved back into the scrollback. It stays on its text while more arrives.
import { Controller } from '../controller.js';
import { clamp } from '../display/geometry.js';
import type { Host } from '../host.js';

export class ScrollPosition extends Controller {
  readonly #onChange: () => void;
  /** The number of the row at the top of the view, or infinity while the view follows the screen. */
  #top = Infinity;
  /** The part of a row that the wheel or a swipe has yet to make whole. */
  #unusedRows = 0;

  constructor(host: Host, onChange: () => void) {
    super(host);
    this.#onChange = onChange;
  }

  /** How many rows of scrollback are in view. */
  get back(): number {
    if (this.#top === Infinity) return 0;
    const { history, scrolledOff } = this.host.terminal;
    return clamp(scrolledOff - this.#top, history.length);
  }

  set back(rows: number) {
    const { history, scrolledOff } = this.host.terminal;
    const back = clamp(Math.floor(rows), history.length);
    this.#top = back ? scrolledOff - back : Infinity;
    this.#onChange();
  }

  /** The number of the row at the top of the view. */
  get firstRow(): number {
    return this.host.terminal.scrolledOff - this.back;
  }

  /** Whether there is more to see that way. Back, into the scrollback, is positive. */
  canMove(rows: number): boolean {
    const end = rows > 0 ? this.host.terminal.history.length : 0;
    return rows !== 0 && this.back !== end;
  }

  /** Takes fractions of a row. Returns false at the ends, where it is the page's turn to scroll. */
  move(rows: number): boolean {
    if (!this.canMove(rows)) return false;
    this.#unusedRows += rows;
    this.back += Math.trunc(this.#unusedRows);
    this.#unusedRows %= 1;
    return true;
  }

  protected start(signal: AbortSignal): void {
    const { terminal } = this.host;
    // A power cycle numbers the rows afresh.
    const change = (): void => {
      if (this.#top < Infinity && this.#top >= terminal.scrolledOff) this.#top = Infinity;
    };
    terminal.watch({ change }, signal);
  }
}
