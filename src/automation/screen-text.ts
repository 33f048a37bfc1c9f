// The screen as text: to search, and to show in an error.
import type { Terminal } from '../terminal/terminal.js';

/** Rows without the blanks at their ends. One that has wrapped is joined to the next. */
export function paragraphs(terminal: Terminal, lines: string[]): string {
  const joined = lines.map((line, row) => (terminal.rowInfo(row).wrapped ? line : `${line}\n`));
  return joined.join('').replace(/ +$/gm, '');
}

/** From the start of the cursor's line, which may have wrapped. */
export function textBeforeCursor(terminal: Terminal): string {
  const { row, column } = terminal.cursor;
  const lines = terminal.lines();
  let text = (lines[row] ?? terminal.statusLine ?? '').slice(0, column);
  for (let above = row - 1; above in lines && terminal.rowInfo(above).wrapped; above--)
    text = lines[above] + text;
  return text;
}

export function describeScreen(terminal: Terminal): string {
  const { cursor, statusLine, keyboardLocked } = terminal;
  const rows = terminal.lines().map((line) => line.trimEnd());
  return [
    `The cursor is at row ${cursor.row}, column ${cursor.column}.`,
    keyboardLocked ? ' The keyboard is locked.' : '',
    ` The screen:\n${rows.join('\n').trimEnd() || '(blank)'}`,
    statusLine?.trim() ? `\nThe status line: ${statusLine.trim()}` : '',
  ].join('');
}
