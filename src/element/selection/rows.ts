// Rows by number. They count from the first that ever scrolled off, so a row keeps its number while
// more arrive.
import type { Terminal } from '../../terminal/terminal.js';

export interface Row {
  text: string;
  /** The text ran over the end of this row into the next. */
  wrapped: boolean;
}

/** The numbers of the oldest row that is kept, and of the one after the screen's last. */
export function keptRows({ history, scrolledOff, rows }: Terminal): [first: number, end: number] {
  return [scrolledOff - history.length, scrolledOff + rows];
}

/** The rows from `first` up to `end`, all of which must be kept. */
export function readRows(terminal: Terminal, first: number, end: number): Row[] {
  const { scrolledOff } = terminal;
  const rows: Row[] = [];
  while (first + rows.length < end) {
    const next = first + rows.length;
    const scrolledBack = Math.max(scrolledOff - next, 0);
    const top = scrolledOff - scrolledBack;
    terminal.lines(scrolledBack).forEach((text, row) => {
      if (top + row >= next && top + row < end)
        rows.push({ text, wrapped: terminal.rowInfo(row, scrolledBack).wrapped });
    });
  }
  return rows;
}
