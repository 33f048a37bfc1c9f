// Moving, clearing and editing by field. Esprit II manual, sections 4.2, 4.3 and 4.6.
import { Setting } from '../../ids';
import { ASCII, SEVEN_BITS } from '../../ascii';
import * as report from '../../report';
import * as cursor from '../../screen/cursor';
import * as edit from '../../screen/edit';
import * as fields from '../../screen/fields';
import * as grid from '../../screen/grid';
import * as window from '../../screen/window';
import * as settings from '../../settings';
import * as parser from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import { BACKGROUND, modes } from './modes';

const TAB_STEP = 8;

/** Always true of these terminals, but one that emulates them may have the switch. */
export function scrolls(): boolean {
  return settings.isOn(Setting.AutoScroll);
}

export function enter(cell: i32): void {
  if (modes.inserts) edit.insert(cursor.position(), endOfRun(), 1, cell);
  teletype.print(cell, scrolls());
}

export function deleteCharacter(): void {
  edit.remove(cursor.position(), endOfRun(), 1, ASCII.Space | (cursor.cell() & BACKGROUND));
}

export function isInBackground(): boolean {
  return (cursor.cell() & BACKGROUND) != 0;
}

/** The end of the cursor's field, of either kind, or of its row if that comes first. */
function endOfRun(): i32 {
  return isInBackground()
    ? fields.nextOpen(cursor.position(), cursor.rowEnd(), BACKGROUND)
    : fields.nextGuarded(cursor.position(), cursor.rowEnd(), BACKGROUND);
}

export function left(): void {
  if (cursor.position() > 0) cursor.leftWrapping();
}

export function right(): void {
  if (cursor.position() < window.end() - 1) cursor.rightWrapping();
}

/** Appendix B. */
export function rowOf(code: i32): i32 {
  return min(code & 31, grid.rows - 1);
}

export function columnOf(code: i32): i32 {
  return min(code >= ASCII.Backtick ? code - ASCII.Backtick : code, grid.columns - 1);
}

/** A coordinate out of range stands for the last row or column. */
export function address(columnCode: i32, rowCode: i32): void {
  const isPastEdge = columnCode >= grid.columns && columnCode < ASCII.Backtick;
  if (isPastEdge || (rowCode & 31) >= grid.rows) parser.reject();
  cursor.moveTo(rowOf(rowCode), columnOf(columnCode));
}

export function horizontalTab(): void {
  const stop = (cursor.column | (TAB_STEP - 1)) + 1;
  if (stop < grid.columns) cursor.toColumn(stop);
  else teletype.newLine(false);
}

export function fieldTab(): void {
  if (!toNextField()) report.bell();
}

export function reverseFieldTab(): void {
  const start = fields.previousStart(cursor.position(), BACKGROUND);
  if (start == fields.NONE) report.bell();
  else cursor.toPosition(start);
}

function toNextField(): boolean {
  const start = fields.nextStart(cursor.position(), BACKGROUND);
  if (start != fields.NONE) cursor.toPosition(start);
  return start != fields.NONE;
}

export function toFirstField(): void {
  cursor.toPosition(max(fields.nextOpenWrapping(0, BACKGROUND), 0));
}

/**
 * Goes to the start of the cursor's foreground field, and returns its end.
 * From the background, goes to the next field and returns NONE.
 */
export function selectField(): i32 {
  if (isInBackground()) {
    toNextField();
    return fields.NONE;
  }
  cursor.toPosition(fields.startOf(cursor.position(), BACKGROUND));
  return fields.endOf(cursor.position(), BACKGROUND);
}

export function clearField(): void {
  const end = selectField();
  edit.erase(cursor.position(), end, ASCII.Space);
}

export function clearForeground(): void {
  edit.eraseAll(ASCII.Space, BACKGROUND);
  toFirstField();
}

export function clearTo(end: i32, blank: i32, spared: i32 = 0): void {
  edit.erase(cursor.position(), end, blank, spared);
}

export function fillScreen(cell: i32): void {
  edit.eraseAll(cell);
  cursor.home();
}

export function showCharacterSet(): void {
  for (let row = 0, code = 0; row < grid.rows; row++) {
    for (let column = 0; column < grid.columns; column++, code++) {
      grid.set(row, column, (code & SEVEN_BITS) | BACKGROUND);
    }
  }
  cursor.home();
}

export function insertLine(): void {
  if (modes.isBlock) return;
  edit.insertRow(cursor.row, grid.rows - 1, ASCII.Space);
  cursor.toColumn(0);
}

export function deleteLine(): void {
  if (modes.isBlock) return;
  edit.deleteRow(cursor.row, grid.rows - 1, ASCII.Space);
  cursor.toColumn(0);
}
