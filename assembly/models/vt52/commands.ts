// The VT52's command set, for every terminal that has it. A terminal extends the class with its
// limits: the methods that are abstract, and whichever others it does differently.
import { ASCII } from '../../ascii';
import * as report from '../../report';
import * as cursor from '../../screen/cursor';
import * as edit from '../../screen/edit';
import * as grid from '../../screen/grid';
import * as window from '../../screen/window';
import * as express from '../../parser/express';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import * as teletype from '../../screen/teletype';

const ADDRESSABLE_ROWS = 24;
const TAB_WIDTH = 8;
const LAST_TAB_STOP = 72;

export abstract class Vt52Commands {
  /** Shows a printable character, in the set that is selected, and moves on. */
  abstract print(code: i32): void;

  abstract selectGraphics(isOn: boolean): void;

  abstract selectAlternateKeypad(isOn: boolean): void;

  abstract identify(): void;

  receive(code: i32): void {
    if (code == ASCII.DEL) return;
    if (code < ASCII.Space) return this.control(code);
    // prettier-ignore
    switch (parser.take()) {
      case State.Escape: this.escape(code); break;
      case State.Address: parser.hold(code, State.AddressEnd); break;
      case State.AddressEnd: this.address(parser.held - ASCII.Space, code - ASCII.Space); break;
      default: this.print(code);
    }
  }

  /** A control code acts even within a sequence, which then goes on. */
  control(code: i32): void {
    // prettier-ignore
    switch (code) {
      case ASCII.NUL: break;
      case ASCII.BEL: report.bell(); break;
      case ASCII.BS: this.left(); break;
      case ASCII.HT: this.tab(); break;
      case ASCII.LF: this.lineFeed(); break;
      case ASCII.CR: this.carriageReturn(); break;
      case ASCII.ESC: parser.expect(State.Escape); break;
      default: parser.reject();
    }
  }

  escape(code: i32): void {
    // prettier-ignore
    switch (code) {
      case ASCII.A: this.up(); break;
      case ASCII.B: this.down(); break;
      case ASCII.C: this.right(); break;
      case ASCII.D: this.left(); break;
      case ASCII.F: this.selectGraphics(true); break;
      case ASCII.G: this.selectGraphics(false); break;
      case ASCII.H: this.address(0, 0); break;
      case ASCII.I: this.reverseLineFeed(); break;
      case ASCII.J: this.eraseToEndOfScreen(); break;
      case ASCII.K: this.eraseToEndOfRow(); break;
      case ASCII.Y: parser.expect(State.Address); break;
      case ASCII.Z: this.identify(); break;
      case ASCII.Equals: this.selectAlternateKeypad(true); break;
      case ASCII.Greater: this.selectAlternateKeypad(false); break;
      default: parser.reject();
    }
  }

  /** A coordinate that is past the edge stays as it is. */
  address(row: i32, column: i32): void {
    const isRow = u32(row) < u32(this.addressableRows());
    const isColumn = u32(column) < u32(grid.columns);
    if (!isRow || !isColumn) parser.reject();
    cursor.moveTo(isRow ? row : cursor.row, isColumn ? column : cursor.column);
  }

  addressableRows(): i32 {
    return ADDRESSABLE_ROWS;
  }

  up(): void {
    cursor.upStopping();
  }

  down(): void {
    cursor.downStopping();
  }

  right(): void {
    cursor.rightStopping();
  }

  left(): void {
    cursor.leftStopping();
  }

  tab(): void {
    if (cursor.column < LAST_TAB_STOP) cursor.toColumn((cursor.column + TAB_WIDTH) & -TAB_WIDTH);
    else cursor.rightStopping();
  }

  carriageReturn(): void {
    cursor.toColumn(0);
  }

  lineFeed(): void {
    teletype.lineFeed();
  }

  reverseLineFeed(): void {
    if (cursor.row == window.top) edit.insertRow(window.top, window.bottom(), ASCII.Space);
    else this.up();
  }

  eraseToEndOfScreen(): void {
    edit.erase(cursor.position(), window.end(), ASCII.Space);
  }

  eraseToEndOfRow(): void {
    edit.erase(cursor.position(), cursor.rowEnd(), ASCII.Space);
  }
}

/**
 * Whether this code after ESC starts the sequence again. `modernHost` must then go on holding the
 * ESC, or a CSI that followed would get through, and turn hold screen on.
 */
export function restartsEscape(code: i32): boolean {
  return code == ASCII.ESC;
}

/** Teaches the express path ESC Y. */
export function learnAddressing(): void {
  express.learnAddressing(
    ASCII.ESC,
    ASCII.Y,
    express.Order.RowFirst,
    (code: i32): i32 => coordinateOf(code, ADDRESSABLE_ROWS),
    (code: i32): i32 => coordinateOf(code, grid.columns),
  );
}

function coordinateOf(code: i32, limit: i32): i32 {
  return u32(code - ASCII.Space) < u32(limit) ? code - ASCII.Space : express.UNKNOWN;
}
