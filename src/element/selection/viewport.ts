// What the person is looking at: the scroll position and the selection.
import type { RenderOptions } from '../../terminal/screen.js';
import { Controller } from '../controller.js';
import { clamp } from '../display/geometry.js';
import { part, type Host } from '../host.js';
import type { Place } from '../display/picture.js';
import { Selection, type Unit } from './selection.js';

/** As much of the selection as the text area is given. */
const LONGEST_SAMPLE = 2000;

export class Viewport extends Controller {
  readonly #onChange: () => void;
  /** The number of the row at the top of the view, or infinity while the view follows the screen. */
  #top = Infinity;
  #selection?: Selection;

  constructor(host: Host, onChange: () => void) {
    super(host);
    this.#onChange = onChange;
  }

  get scrolledBack(): number {
    if (this.#top === Infinity) return 0;
    const { history, scrolledOff } = this.host.terminal;
    return clamp(scrolledOff - this.#top, history.length);
  }

  set scrolledBack(rows: number) {
    const { history, scrolledOff } = this.host.terminal;
    const back = clamp(Math.floor(rows), history.length);
    this.#top = back ? scrolledOff - back : Infinity;
    this.#onChange();
  }

  /** The selected text. */
  get text(): string {
    return this.#selection?.text ?? '';
  }

  get options(): RenderOptions {
    const { scrolledBack } = this;
    if (!this.text) return { scrolledBack };
    const first = this.#firstRow() * this.host.terminal.columns;
    const [from, to] = this.#selection!.span;
    return { scrolledBack, selection: [from - first, to - first] };
  }

  /** Whether there is more to see that way. Back, into the scrollback, is positive. */
  canScroll(rows: number): boolean {
    const end = rows > 0 ? this.host.terminal.history.length : 0;
    return rows !== 0 && this.scrolledBack !== end;
  }

  /** Returns to the screen, as typing does. */
  follow(): void {
    this.deselect();
    if (this.scrolledBack) this.scrolledBack = 0;
  }

  /** Begins a selection at a place in the view. */
  select(place: Place, unit: Unit): void {
    this.#selection ??= new Selection(this.host.terminal);
    this.#selection.begin(...this.#locate(place), unit);
    this.#selectionChanged();
  }

  /** Moves the selection's free end. With no selection, it begins one. */
  extend(place: Place): void {
    if (!this.#selection?.canExtend) return this.select(place, 'gap');
    this.#selection.extend(...this.#locate(place));
    this.#selectionChanged();
  }

  deselect(): void {
    if (!this.#selection) return;
    this.#selection = undefined;
    this.#selectionChanged();
  }

  protected start(signal: AbortSignal): void {
    const { terminal } = this.host;
    // A power cycle numbers the rows afresh.
    const onChange = (): void => {
      if (this.#top < Infinity && this.#top >= terminal.scrolledOff) this.#top = Infinity;
    };
    terminal.watch({ change: onChange }, signal);
  }

  #firstRow(): number {
    return this.host.terminal.scrolledOff - this.scrolledBack;
  }

  /** The row's number, and the column. Well above the screen is its start, and well below its end. */
  #locate({ row, column }: Place): [row: number, column: number] {
    const { rows, columns } = this.host.terminal;
    const x = row < -1 ? 0 : row > rows + 1 ? columns : column;
    return [this.#firstRow() + clamp(Math.floor(row), rows - 1), clamp(x, columns)];
  }

  #selectionChanged(): void {
    const input = part<HTMLTextAreaElement>(this.host, 'input');
    // With some text selected in the text area, the browser's own menus offer to copy.
    if (!input.classList.contains('composing')) {
      input.value = this.text.slice(0, LONGEST_SAMPLE);
      input.setSelectionRange(0, input.value.length);
    }
    this.#onChange();
  }
}
