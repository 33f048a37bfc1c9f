// The H19's screen. The 25th row is a window of its own, which commands do not leave or enter,
// unless they give the cursor an address.
import * as archive from '../../../archive';
import { ASCII } from '../../../ascii';
import * as cursor from '../../../screen/cursor';
import * as edit from '../../../screen/edit';
import * as grid from '../../../screen/grid';
import * as window from '../../../screen/window';

export const STATUS_ROW = 24;

/** How much an erase takes. These are ANSI's parameters too. */
export const enum Extent {
  ToEnd,
  FromStart,
  Whole,
}

export let showsStatusRow = false;
let savedRow = 0;
let savedColumn = 0;

export function isOnStatusRow(): boolean {
  return cursor.row == STATUS_ROW;
}

/** Called whenever the cursor may have gone to the 25th row, or left it. */
export function followCursor(): void {
  if (isOnStatusRow()) window.set(STATUS_ROW, STATUS_ROW, 0, grid.columns - 1);
  else window.set(0, STATUS_ROW - 1, 0, grid.columns - 1);
}

/** A cursor that is on the row stays there, unseen, when the row goes off. */
export function showStatusRow(shows: boolean): void {
  if (shows && !showsStatusRow) grid.clearRow(grid.rowAddress(STATUS_ROW), ASCII.Space);
  showsStatusRow = shows;
}

export function saveCursor(): void {
  savedRow = cursor.row;
  savedColumn = cursor.column;
}

export function restoreCursor(): void {
  cursor.moveTo(savedRow, savedColumn);
  followCursor();
}

export function eraseInScreen(extent: Extent): void {
  erase(extent, 0, window.end());
  if (extent == Extent.Whole && !isOnStatusRow()) cursor.home();
}

export function eraseInRow(extent: Extent): void {
  erase(extent, cursor.rowStart(), cursor.rowEnd());
}

function erase(extent: Extent, start: i32, end: i32): void {
  const from = extent == Extent.ToEnd ? cursor.position() : start;
  edit.erase(from, extent == Extent.FromStart ? cursor.position() + 1 : end, ASCII.Space);
}

export function insertRows(count: i32): void {
  shiftRows(count, edit.insertRow);
}

export function deleteRows(count: i32): void {
  shiftRows(count, edit.deleteRow);
}

/** On the 25th row the firmware corrupts the screen. Here nothing happens. */
function shiftRows(count: i32, shift: (top: i32, bottom: i32, blank: i32) => void): void {
  if (isOnStatusRow()) return;
  for (let left = min(count, STATUS_ROW - cursor.row); left > 0; left--) {
    shift(cursor.row, window.bottom(), ASCII.Space);
  }
  cursor.toColumn(0);
}

export function insertSpace(): void {
  edit.insert(cursor.position(), cursor.rowEnd(), 1, ASCII.Space);
}

export function deleteCharacters(count: i32): void {
  edit.remove(cursor.position(), cursor.rowEnd(), min(count, grid.columns), ASCII.Space);
}

export function reset(): void {
  savedRow = savedColumn = 0;
  restoreCursor();
  showStatusRow(false);
  eraseInScreen(Extent.Whole);
}

export function archiveScreen(): void {
  archive.section('vt52 h19 screen');
  showsStatusRow = archive.flag(showsStatusRow);
  savedRow = archive.number(savedRow, STATUS_ROW);
  savedColumn = archive.number(savedColumn, grid.columns - 1);
  followCursor();
}
