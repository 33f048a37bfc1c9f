// The escape commands that change the screen: section 3.5.1.
import { ASCII } from '../../ascii';
import * as cursor from '../../screen/cursor';
import * as edit from '../../screen/edit';
import * as grid from '../../screen/grid';
import * as window from '../../screen/window';
import * as parser from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import { display, HIGHLIGHT } from './display';

export function eraseToEndOfLine(): void {
  if (display.isOnScreen) edit.erase(cursor.position(), cursor.rowEnd(), teletype.inkedSpace());
}

export function eraseToEndOfFrame(): void {
  if (display.isOnScreen) edit.erase(cursor.position(), window.end(), teletype.inkedSpace());
}

export function insertLine(): void {
  if (display.isInRollWindow) edit.insertRow(cursor.row, display.rollBottom, teletype.inkedSpace());
}

export function deleteLine(): void {
  if (display.isInRollWindow) edit.deleteRow(cursor.row, display.rollBottom, teletype.inkedSpace());
}

export function openLine(): void {
  if (!display.isInRollWindow) return;
  edit.insert(cursor.position(), endOfRollWindow(), window.width, teletype.inkedSpace());
}

export function closeLine(): void {
  if (!display.isInRollWindow) return;
  edit.remove(cursor.position(), endOfRollWindow(), window.width, teletype.inkedSpace());
}

function endOfRollWindow(): i32 {
  return window.rowStart(display.rollBottom + 1);
}

/** The field runs from the cursor to x, y, round the end of the screen if need be. */
export function editField(inserts: boolean, x: i32, y: i32): void {
  if (x >= window.width || y >= window.height) return parser.reject();
  if (!display.isOnScreen) return;
  const first = cursor.position();
  let last = y * window.width + x;
  if (last < first) last += window.end();
  const blank = ASCII.Space | (window.get(inserts ? first : last) & HIGHLIGHT);
  if (inserts) edit.insert(first, last + 1, 1, blank);
  else edit.remove(first, last + 1, 1, blank);
}

export function duplicate(code: i32, count: i32): void {
  for (; count > 0; count--) display.print(code);
}

export function markUnderCursor(highlight: i32): void {
  if (display.isOnScreen) cursor.setCell((cursor.cell() & ~HIGHLIGHT) | highlight);
}

export function firstScrolledRow(): i32 {
  return display.isSubscreen ? display.rollTop : display.scrollStart;
}

export function lastScrolledRow(): i32 {
  return display.isSubscreen ? display.rollBottom : display.scrollEnd;
}

export function scrollSideways(toLeft: boolean): void {
  const blank = teletype.inkedSpace();
  for (let row = firstScrolledRow(); row <= lastScrolledRow(); row++) {
    const start = window.rowStart(row);
    if (toLeft) edit.remove(start, start + window.width, 1, blank);
    else edit.insert(start, start + window.width, 1, blank);
  }
}

/** Fills the cell that a sideways scroll left blank. */
export function fillEdge(toLeft: boolean, row: i32, code: i32): void {
  if (row < firstScrolledRow() || row > lastScrolledRow()) return;
  grid.set(row, toLeft ? window.right() : window.left, code | teletype.pen);
}
