// The selected cells. They are counted in reading order from row 0 (see rows.ts).
import type { Terminal } from '../../terminal/terminal.js';
import { keptRows, readRows, type Row } from './rows.js';

/** The first cell, and the one after the last. */
export type Span = readonly [from: number, to: number];
export type Unit = 'gap' | 'word' | 'line';

const NOTHING: Span = [0, 0];

/** A selection moves with its text, and ends when that text changes or is gone. */
export class Selection {
  readonly #terminal: Terminal;
  #span = NOTHING;
  /** What the first click took. */
  #anchor?: Span;
  #unit: Unit = 'gap';
  #text?: string;
  /** The screen as it was when the span was last known to be right. */
  #seen = { top: 0, columns: 0, lines: [] as string[] };

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  get span(): Span {
    this.#follow();
    return this.#span;
  }

  get text(): string {
    this.#follow();
    return (this.#text ??= this.#read());
  }

  get canExtend(): boolean {
    return !!this.#anchor;
  }

  /** The column is in character widths, with a fraction. */
  begin(row: number, column: number, unit: Unit): void {
    this.#unit = unit;
    this.#anchor = this.#unitAt(row, column);
    this.#select(this.#anchor);
  }

  extend(row: number, column: number): void {
    this.#follow();
    if (!this.#anchor) return;
    const [from, to] = this.#unitAt(row, column);
    this.#select([Math.min(this.#anchor[0], from), Math.max(this.#anchor[1], to)]);
  }

  clear(): void {
    this.#anchor = undefined;
    this.#span = NOTHING;
    this.#text = '';
  }

  /** Takes as much of the span as is kept. */
  #select([from, to]: Span): void {
    const terminal = this.#terminal;
    const { columns } = terminal;
    const [first, end] = keptRows(terminal);
    const span = [Math.max(from, first * columns), Math.min(to, end * columns)] as const;
    if (`${span}` !== `${this.#span}`) this.#text = undefined;
    this.#span = span[0] < span[1] ? span : NOTHING;
    this.#seen = { top: terminal.scrolledOff, columns, lines: terminal.lines() };
  }

  #follow(): void {
    if (this.#span === NOTHING) return;
    const { columns, scrolledOff } = this.#terminal;
    // A power cycle numbers the rows afresh.
    if (columns !== this.#seen.columns || scrolledOff < this.#seen.top) return this.clear();
    const moved = this.#isUnchanged() ? 0 : this.#rowsMoved();
    if (moved === undefined) {
      this.#span = NOTHING;
      this.#text = '';
      return;
    }
    const move = ([from, to]: Span): Span => [from + moved * columns, to + moved * columns];
    this.#anchor &&= move(this.#anchor);
    this.#select(move(this.#span));
  }

  /** Only the rows that were on the screen can have changed. */
  #isUnchanged(): boolean {
    const { top, lines } = this.#seen;
    const [first, end] = this.#rows();
    const [firstKept, endKept] = keptRows(this.#terminal);
    const start = Math.max(first, top, firstKept);
    return readRows(this.#terminal, start, Math.min(end, endKept)).every(
      ({ text }, index) =>
        this.#cut(text, start + index) === this.#cut(lines[start + index - top], start + index),
    );
  }

  /**
   * A host can move rows without scrolling any off: by inserting a line, or within a region. This
   * finds the nearest place where the selected rows are now, and were not before.
   */
  #rowsMoved(): number | undefined {
    const { top, lines: before } = this.#seen;
    const [first, end] = this.#rows();
    if (first < top) return;
    const wanted = before.slice(first - top, end - top);
    const now = this.#terminal.lines();
    const scrolled = this.#terminal.scrolledOff - top;
    const isAt = (lines: string[], row: number): boolean =>
      wanted.every((line, index) => lines[row + index] === line);
    return [...now.keys()]
      .filter((row) => isAt(now, row) && !isAt(before, row + scrolled))
      .map((row) => top + scrolled + row - first)
      .sort((one, other) => Math.abs(one) - Math.abs(other))[0];
  }

  #rows(): [first: number, end: number] {
    const { columns } = this.#terminal;
    return [Math.floor(this.#span[0] / columns), Math.ceil(this.#span[1] / columns)];
  }

  /** The selected part of a row's text. */
  #cut(text: string, row: number): string {
    const start = row * this.#seen.columns;
    return text.slice(Math.max(this.#span[0] - start, 0), this.#span[1] - start);
  }

  #read(): string {
    const [first, end] = this.#rows();
    const lines = [''];
    readRows(this.#terminal, first, end).forEach(({ text, wrapped }, index) => {
      lines[lines.length - 1] += this.#cut(text, first + index);
      if (!wrapped && first + index + 1 < end) lines.push('');
    });
    return lines.map((line) => line.trimEnd()).join('\n');
  }

  #unitAt(row: number, column: number): Span {
    const { columns } = this.#terminal;
    const { length } = this.#row(row)!.text;
    // The characters of a double-width row are twice as wide, and half as many.
    const x = (column * length) / columns;
    if (this.#unit === 'gap') {
      const gap = row * columns + Math.round(x);
      return [gap, gap];
    }
    let first = row;
    let last = row;
    while (this.#row(first - 1)?.wrapped) first--;
    while (this.#row(last)!.wrapped && this.#row(last + 1)) last++;
    const start = first * columns;
    if (this.#unit === 'line') return [start, (last + 1) * columns];
    const rows = readRows(this.#terminal, first, last + 1);
    const line = rows.map(({ text }) => text.padEnd(columns, '\0')).join('');
    const at = (row - first) * columns + Math.min(Math.floor(x), length - 1);
    return [start + line.lastIndexOf(' ', at) + 1, start + `${line} `.indexOf(' ', at)];
  }

  #row(number: number): Row | undefined {
    const [first, end] = keptRows(this.#terminal);
    return number >= first && number < end
      ? readRows(this.#terminal, number, number + 1)[0]
      : undefined;
  }
}
