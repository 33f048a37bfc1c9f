// What the person is looking at: the scroll position and the selection. Lines are numbered from the
// first that ever scrolled off, so that both hold their place while more arrive.
import { models } from '../models/catalogue.js';
import type { RenderOptions } from '../terminal/screen.js';
import { Controller } from './controller.js';
import { part, viewOf, type Host } from './host.js';

export class Viewport extends Controller {
  readonly #onChange: () => void;
  /** The line at the top of the view, or infinity while the view follows the screen. */
  #top = Infinity;
  /** Cells, counted from line 0: the first, and the one after the last. */
  #selection: [number, number] = [0, 0];
  #selectedText = '';

  constructor(host: Host, onChange: () => void) {
    super(host);
    this.#onChange = onChange;
  }

  get scrolledBack(): number {
    const { length, total } = this.host.terminal.history;
    return Math.max(Math.min(total - this.#top, length), 0);
  }

  set scrolledBack(rows: number) {
    const { length, total } = this.host.terminal.history;
    this.#top = rows >= 1 && length ? total - Math.min(Math.floor(rows), length) : Infinity;
    this.#onChange();
  }

  /** The selected text. A selection ends when the text under it changes. */
  get text(): string {
    if (this.#selectedText && this.#read() !== this.#selectedText) this.#select(0, 0);
    return this.#selectedText;
  }

  get options(): RenderOptions {
    const { scrolledBack } = this;
    if (!this.text) return { scrolledBack };
    const first = this.#firstCell();
    return { scrolledBack, selection: [this.#selection[0] - first, this.#selection[1] - first] };
  }

  /** Returns to the screen, as typing does. */
  follow(): void {
    if (this.#selectedText) this.#select(0, 0);
    if (this.scrolledBack) this.scrolledBack = 0;
  }

  deselect(): void {
    this.#select(0, 0);
  }

  protected start(signal: AbortSignal): void {
    const { host } = this;
    let unusedRows = 0;
    const onWheel = (event: WheelEvent): void => {
      const before = this.scrolledBack;
      if (event.ctrlKey || before === (event.deltaY < 0 ? host.terminal.history.length : 0)) return;
      event.preventDefault();
      unusedRows -= event.deltaMode
        ? event.deltaY
        : (event.deltaY * host.terminal.rows) / host.clientHeight;
      this.scrolledBack = before + Math.trunc(unusedRows);
      unusedRows %= 1;
    };
    // A power cycle numbers the lines afresh.
    const onSettings = (): void => {
      if (this.#top >= host.terminal.history.total) this.#top = Infinity;
    };
    host.terminal.addEventListener('settings', onSettings, { signal });
    host.addEventListener('wheel', onWheel, { signal, passive: false });
    host.addEventListener(
      'mousedown',
      (event) => this.#drag(event, host.shadowRoot!.querySelector('canvas'), signal),
      { signal },
    );
  }

  #drag(press: MouseEvent, canvas: HTMLElement | null, signal: AbortSignal): void {
    if (press.button || !canvas) return;
    press.preventDefault();
    const { host } = this;
    host.focus({ preventScroll: true });
    const anchor = this.#spanAt(press, canvas, press.detail);
    const extend = (event: MouseEvent): void => {
      const span = this.#spanAt(event, canvas, press.detail);
      this.#select(Math.min(anchor[0], span[0]), Math.max(anchor[1], span[1]));
    };
    const view = viewOf(host);
    extend(press);
    view.addEventListener('mousemove', extend, { signal });
    view.addEventListener('mouseup', () => view.removeEventListener('mousemove', extend), {
      signal,
      once: true,
    });
  }

  /** One click is the nearest gap between cells, two are a word, and three a line. */
  #spanAt({ clientX, clientY }: MouseEvent, canvas: HTMLElement, clicks: number): [number, number] {
    const { model, rows, columns } = this.host.terminal;
    const box = canvas.getBoundingClientRect();
    const shownRows = rows + +models[model].hasStatusLine;
    const row = Math.max(
      Math.min(Math.floor(((clientY - box.top) / box.height) * shownRows), rows - 1),
      0,
    );
    const x = Math.max(Math.min(((clientX - box.left) / box.width) * columns, columns), 0);
    const start = this.#firstCell() + row * columns;
    if (clicks > 2) return [start, start + columns];
    if (clicks < 2) return [start + Math.round(x), start + Math.round(x)];
    const line = this.#line(start / columns);
    const column = Math.floor(x);
    return [start + line.lastIndexOf(' ', column) + 1, start + `${line} `.indexOf(' ', column)];
  }

  #firstCell(): number {
    const { history, columns } = this.host.terminal;
    return (history.total - this.scrolledBack) * columns;
  }

  #line(number: number): string {
    const { terminal } = this.host;
    const { length, total } = terminal.history;
    const age = total - number;
    return age > length ? '' : (terminal.lines(age)[Math.max(-age, 0)] ?? '');
  }

  #read(): string {
    const { columns } = this.host.terminal;
    const [from, to] = this.#selection;
    const lines: string[] = [];
    for (let start = from - (from % columns); start < to && from < to; start += columns) {
      lines.push(
        this.#line(start / columns)
          .slice(Math.max(from - start, 0), to - start)
          .trimEnd(),
      );
    }
    return lines.join('\n');
  }

  #select(from: number, to: number): void {
    const hadText = this.#selectedText;
    this.#selection = [from, to];
    this.#selectedText = this.#read();
    if (!hadText && !this.#selectedText) return;
    // With the text selected in the text area, the browser's own menu offers to copy it.
    const input = part<HTMLTextAreaElement>(this.host, 'input');
    input.value = this.#selectedText;
    input.setSelectionRange(0, input.value.length);
    this.#onChange();
  }
}
