// What the two generations of the console share.
import { Setting } from '../../ids';
import { ASCII } from '../../ascii';
import * as report from '../../report';
import * as cursor from '../../screen/cursor';
import * as edit from '../../screen/edit';
import * as grid from '../../screen/grid';
import * as settings from '../../settings';
import { Family } from '../family';
import { codeWithArrows } from '../shared/control-arrows';
import * as express from '../../parser/express';
import { keyboard } from '../../keyboard';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';

/** The last row that scrolls. */
export const BOTTOM = 23;

export abstract class Console extends Family {
  configure(): void {
    express.learnAddressing(ASCII.ESC, ASCII.Equals, express.Order.RowFirst, rowOf, columnOf);
    express.learnMove(ASCII.FF, express.Move.Right);
    express.learnMove(ASCII.VT, express.Move.Up);
    express.setRegion(0, BOTTOM, grid.columns - 1);
  }

  press(key: i32, modifiers: i32): void {
    keyboard.type(codeWithArrows(key, modifiers));
  }

  protected control(code: i32): void {
    // prettier-ignore
    switch (code) {
      case ASCII.BEL: report.bell(); break;
      case ASCII.VT: if (cursor.row <= BOTTOM) cursor.upStopping(); break;
      case ASCII.CR: cursor.toColumn(0); break;
      case ASCII.CAN: eraseTo(cursor.rowEnd()); break;
      case ASCII.ESC: parser.expect(State.Escape); break;
      case ASCII.RS: cursor.home(); break;
      default: this.showOrIgnore(code);
    }
  }

  /** The last ROM, 81-478c, ignores the codes that the earlier ones display. */
  private showOrIgnore(code: i32): void {
    if (settings.isOn(Setting.ControlGlyphs)) this.print(code);
    else if (code != ASCII.NUL) parser.reject();
  }

  hearsFlowControl(): boolean {
    return !settings.isOn(Setting.ControlGlyphs) && super.hearsFlowControl();
  }
}

/** A coordinate, or UNKNOWN if it lies outside the screen. */
export function rowOf(code: i32): i32 {
  return coordinateOf(code, grid.rows);
}

export function columnOf(code: i32): i32 {
  return coordinateOf(code, grid.columns);
}

function coordinateOf(code: i32, count: i32): i32 {
  return u32(code - ASCII.Space) < u32(count) ? code - ASCII.Space : express.UNKNOWN;
}

export function isOnScreen(rowCode: i32, columnCode: i32): boolean {
  return rowOf(rowCode) != express.UNKNOWN && columnOf(columnCode) != express.UNKNOWN;
}

export function eraseTo(end: i32): void {
  edit.erase(cursor.position(), end, ASCII.Space);
}

/** The last row that ESC E and ESC R shift. The 25th row is edited by itself. */
function lastEditedRow(): i32 {
  return max(cursor.row, BOTTOM);
}

export function insertRow(): void {
  edit.insertRow(cursor.row, lastEditedRow(), ASCII.Space);
  cursor.toColumn(0);
}

export function deleteRow(): void {
  edit.deleteRow(cursor.row, lastEditedRow(), ASCII.Space);
  cursor.toColumn(0);
}
