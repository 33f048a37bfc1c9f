// What changes the cells: text, erasing, inserting and deleting, and the sizes of rows.
// A new blank has no attributes, but for any colour of ground. Like a move, each of these ends a deferred wrap.
import { RowFlag } from '../../abi';
import { Setting } from '../../ids';
import { ASCII } from '../../ascii';
import * as report from '../../report';
import * as cursor from '../../screen/cursor';
import * as edit from '../../screen/edit';
import * as grid from '../../screen/grid';
import * as window from '../../screen/window';
import * as settings from '../../settings';
import * as parser from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import * as motion from './motion';
import * as printer from './printer';
import { modes } from './state';

const MARGIN_BELL_DISTANCE = 8;

/** The parameter of ED and EL. */
export const enum Extent {
  ToEnd,
  FromStart,
  All,
}

/** False only if no row is of double size. It saves looking at them all. */
let mayHaveWideRows = true;

export function print(cellCode: i32): void {
  const wraps = settings.isOn(Setting.AutoWrap);
  if (motion.isWrapDeferred && wraps) {
    cursor.markWrapped();
    lineFeed(ASCII.LF);
    motion.toColumn(0);
  }
  if (modes.inserts) insertCharacters(1);
  cursor.setCell(cellCode | teletype.pen);
  const room = motion.lastColumnOf(cursor.row) - cursor.column;
  if (room == MARGIN_BELL_DISTANCE && modes.isTyping && settings.isOn(Setting.MarginBell))
    report.bell();
  if (room > 0) cursor.rightStopping();
  motion.deferWrap(room <= 0 && wraps);
}

/** LF, VT or FF. */
export function lineFeed(code: i32): void {
  printer.leaveRow(code);
  motion.index();
  if (settings.isOn(Setting.AutoCarriageReturn)) motion.toColumn(0);
  modes.isTyping = false;
}

/** Returns whether the extent is a known one. */
function eraseWithin(start: i32, end: i32, extent: Extent): boolean {
  const here = cursor.position();
  // prettier-ignore
  switch (extent) {
    case Extent.ToEnd: edit.erase(here, end, teletype.blankOnGround()); break;
    case Extent.FromStart: edit.erase(start, here + 1, teletype.blankOnGround()); break;
    case Extent.All: edit.erase(start, end, teletype.blankOnGround()); break;
    default: parser.reject(); return false;
  }
  motion.deferWrap(false);
  return true;
}

export function eraseInLine(extent: Extent): void {
  eraseWithin(cursor.rowStart(), cursor.rowEnd(), extent);
}

/** A row that is erased whole returns to single size. */
export function eraseInDisplay(extent: Extent): void {
  if (!eraseWithin(0, window.end(), extent)) return;
  const isInLastColumn = cursor.column == motion.lastColumnOf(cursor.row);
  const first = extent == Extent.ToEnd ? cursor.row + i32(cursor.column > 0) : 0;
  const end = extent == Extent.FromStart ? cursor.row + i32(isInLastColumn) : grid.rows;
  for (let row = first; row < end; row++) grid.setFlags(row, RowFlag.None);
}

/** The position after the last cell that the cursor's row shows. */
function shownEnd(): i32 {
  return cursor.rowStart() + motion.lastColumnOf(cursor.row) + 1;
}

export function eraseCharacters(count: i32): void {
  edit.erase(
    cursor.position(),
    min(cursor.position() + count, shownEnd()),
    teletype.blankOnGround(),
  );
  motion.deferWrap(false);
}

export function insertCharacters(count: i32): void {
  edit.insert(cursor.position(), shownEnd(), count, teletype.blankOnGround());
  motion.deferWrap(false);
}

export function deleteCharacters(count: i32): void {
  edit.remove(cursor.position(), shownEnd(), count, teletype.blankOnGround());
  motion.deferWrap(false);
}

/** IL and DL act only within the margins. */
export function insertLines(count: i32): void {
  if (cursor.row < motion.top || cursor.row > motion.bottom) return;
  repeat(edit.insertRow, cursor.row, count);
  motion.toColumn(0);
}

export function deleteLines(count: i32): void {
  if (cursor.row < motion.top || cursor.row > motion.bottom) return;
  repeat(edit.deleteRow, cursor.row, count);
  motion.toColumn(0);
}

export function scrollUp(count: i32): void {
  repeat(edit.scrollUp, motion.top, count);
}

export function scrollDown(count: i32): void {
  repeat(edit.insertRow, motion.top, count);
}

/** Shifts the rows from `top` to the bottom margin. The cursor may then be on a narrower row. */
function repeat(shift: (top: i32, bottom: i32, blank: i32) => void, top: i32, count: i32): void {
  for (count = min(count, motion.bottom + 1 - top); count > 0; count--) {
    shift(top, motion.bottom, teletype.blankOnGround());
  }
  motion.toColumn(cursor.column);
}

/** DECDHL, DECDWL and DECSWL. The right half of a row that is doubled is lost. */
export function setRowSize(size: RowFlag): void {
  grid.setFlags(cursor.row, size);
  edit.erase(shownEnd(), cursor.rowEnd(), teletype.blankOnGround());
  motion.toColumn(cursor.column);
  suspectWideRows();
}

export function suspectWideRows(): void {
  mayHaveWideRows = true;
}

// @inline
export function hasWideRows(): boolean {
  return mayHaveWideRows && findWideRow();
}

function findWideRow(): boolean {
  for (let row = 0; row < grid.rows; row++) if (grid.flagsOf(row) & RowFlag.Wide) return true;
  mayHaveWideRows = false;
  return false;
}

/** Fills the screen, and leaves it with rows of single size, no margins and the cursor at home. */
export function fillScreen(cell: i32): void {
  for (let row = 0; row < grid.rows; row++) grid.clearRow(grid.rowAddress(row), cell);
  motion.clearMargins();
}
