// What the person is looking at: a scroll position, and a selection that is made by places in view.
import type { RenderOptions } from '../../terminal/screen.js';
import { clamp } from '../display/geometry.js';
import type { Place } from '../display/picture.js';
import type { Host } from '../host.js';
import { offerSample } from './sample.js';
import { ScrollPosition } from './scroll-position.js';
import { Selection, type Unit } from './selection.js';

export class Viewport {
  readonly scroll: ScrollPosition;
  readonly #host: Host;
  readonly #onChange: () => void;
  #selection?: Selection;

  constructor(host: Host, onChange: () => void) {
    this.scroll = new ScrollPosition(host, onChange);
    this.#host = host;
    this.#onChange = onChange;
  }

  /** The selected text. */
  get text(): string {
    return this.#selection?.text ?? '';
  }

  get options(): RenderOptions {
    const scrolledBack = this.scroll.back;
    if (!this.text) return { scrolledBack };
    const first = this.scroll.firstRow * this.#host.terminal.columns;
    const [from, to] = this.#selection!.span;
    return { scrolledBack, selection: [from - first, to - first] };
  }

  /** Returns to the screen, as typing does. */
  follow(): void {
    this.deselect();
    if (this.scroll.back) this.scroll.back = 0;
  }

  /** Begins a selection at a place in the view. */
  select(place: Place, unit: Unit): void {
    this.#selection ??= new Selection(this.#host.terminal);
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

  /** The row's number, and the column. Well above the screen is its start, and well below its end. */
  #locate({ row, column }: Place): [row: number, column: number] {
    const { rows, columns } = this.#host.terminal;
    const x = row < -1 ? 0 : row > rows + 1 ? columns : column;
    return [this.scroll.firstRow + clamp(Math.floor(row), rows - 1), clamp(x, columns)];
  }

  #selectionChanged(): void {
    offerSample(this.#host, this.text);
    this.#onChange();
  }
}
