import xterm from '@xterm/headless';
import { ESC } from '../../support/table.js';

export const CSI = `${ESC}[`;
/** Rows and columns count from 0. */
export const to = (row, column) => `${CSI}${row + 1};${column + 1}H`;
export const margins = (top, bottom) => `${CSI}${top + 1};${bottom + 1}r`;
export const set = (mode) => `${CSI}${mode}h`;
export const reset = (mode) => `${CSI}${mode}l`;

const trimmed = (line) => line.trimEnd();

function marksOf(attributes) {
  return attributes.reduce((bits, isOn) => 2 * bits + +!!isOn, 0).toString(16);
}

function describe(rows, columns, textAt, attributesAt, cursor) {
  const each = (length, read) => Array.from({ length }, (_, index) => read(index));
  return {
    lines: each(rows, (row) => trimmed(textAt(row))),
    looks: each(rows, (row) =>
      each(columns, (column) => marksOf(attributesAt(row, column))).join(''),
    ),
    cursor,
  };
}

/** The text, the four attributes of each cell as a hexadecimal digit, and the cursor. */
export function screenOf(terminal) {
  const lines = terminal.lines();
  const attributesAt = (row, column) => {
    const { bright, underline, blink, reverse } = terminal.cell(row, column);
    return [bright, underline, blink, reverse];
  };
  return describe(terminal.rows, terminal.columns, (row) => lines[row], attributesAt, terminal.at);
}

/** xterm.js, for a second opinion. */
export class Peer {
  constructor({ rows = 24, columns = 80 } = {}) {
    this.terminal = new xterm.Terminal({
      cols: columns,
      rows,
      scrollback: 0,
      allowProposedApi: true,
      logLevel: 'off',
      // This lets DECCOLM act.
      windowOptions: { setWinLines: true },
    });
  }

  write(data) {
    return new Promise((resolve) => this.terminal.write(data, resolve));
  }

  /** It keeps a deferred wrap as a cursor beyond the last column. */
  get defersWrap() {
    return this.terminal.buffer.active.cursorX === this.terminal.cols;
  }

  get screen() {
    const { rows, cols } = this.terminal;
    const buffer = this.terminal.buffer.active;
    const attributesAt = (row, column) => {
      const cell = buffer.getLine(row).getCell(column);
      return [cell.isBold(), cell.isUnderline(), cell.isBlink(), cell.isInverse()];
    };
    const cursor = [buffer.cursorY, Math.min(buffer.cursorX, cols - 1)];
    const textAt = (row) => buffer.getLine(row).translateToString(false, 0, cols);
    return describe(rows, cols, textAt, attributesAt, cursor);
  }
}
