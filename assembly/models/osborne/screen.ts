// Video memory, which is a ring of 32 rows of 128 cells, and the window that shows a part of it.
// The grid turns with the ring, so that its row 0 is always the row that the host calls 0.
import { Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII } from '../../ascii';
import * as cursor from '../../screen/cursor';
import * as edit from '../../screen/edit';
import * as grid from '../../screen/grid';
import * as history from '../../screen/history';
import * as settings from '../../settings';

export const MEMORY_ROWS = 32;
export const MEMORY_COLUMNS = 128;
export const ROWS = 24;
/** Where text wraps, however wide the window is. */
export const LINE_LENGTH = 80;
const BOTTOM = ROWS - 1;

/** Where in memory the window's top left is. */
let firstRow = 0;
export let firstColumn = 0;
/** How far down the keys have slid the picture from there. */
export let slidRows = 0;

function inRing(row: i32): i32 {
  return row & (MEMORY_ROWS - 1);
}

/** The cursor keeps its place in memory. */
export function placeWindow(row: i32, column: i32): void {
  cursor.toRow(inRing(cursor.row + firstRow - row));
  while (firstRow != row) lowerWindow();
  firstColumn = column;
}

function lowerWindow(): void {
  grid.rotateAll();
  firstRow = inRing(firstRow + 1);
}

export function slide(rows: i32, columns: i32): void {
  const furthest = MEMORY_COLUMNS - settings.get(Setting.Columns);
  slidRows = inRing(slidRows + rows);
  firstColumn = max(min(min(firstColumn, furthest) + columns, furthest), 0);
}

/** Any output does this. */
export function slideBackToRow(): void {
  slidRows = 0;
}

export function slideBack(): void {
  slidRows = firstColumn = 0;
}

export function clear(): void {
  edit.eraseAll(ASCII.Space);
  firstRow = 0;
  cursor.home();
}

export function print(cell: i32): void {
  cursor.setCell(cell);
  if (cursor.column == LINE_LENGTH - 1) cursor.markWrapped();
  right();
}

/** A cursor that was addressed beyond the line runs on through memory. */
export function right(): void {
  if (cursor.column != LINE_LENGTH - 1) return cursor.rightWrapping();
  cursor.toColumn(0);
  lineFeed();
}

export function left(): void {
  if (cursor.column > 0) return cursor.leftStopping();
  cursor.toColumn(LINE_LENGTH - 1);
  up();
}

export function up(): void {
  cursor.toRow(cursor.row > 0 ? cursor.row - 1 : BOTTOM);
}

export function lineFeed(): void {
  if (cursor.row != BOTTOM || cursor.column > LINE_LENGTH) return cursor.downWrapping();
  history.push(grid.rowAddress(0));
  lowerWindow();
  grid.clearRow(grid.rowAddress(BOTTOM), ASCII.Space);
}

export function eraseToEndOfLine(): void {
  const end = cursor.column < LINE_LENGTH ? cursor.rowStart() + LINE_LENGTH : cursor.rowEnd();
  edit.erase(cursor.position(), end, ASCII.Space);
  edit.unwrap(cursor.row);
}

export function insertRow(): void {
  if (cursor.row < ROWS) edit.insertRow(cursor.row, BOTTOM, ASCII.Space);
  cursor.toColumn(0);
}

export function deleteRow(): void {
  if (cursor.row < ROWS) edit.deleteRow(cursor.row, BOTTOM, ASCII.Space);
  cursor.toColumn(0);
}

export function archiveWindow(): void {
  firstRow = archive.number(firstRow, MEMORY_ROWS - 1);
  firstColumn = archive.number(firstColumn, MEMORY_COLUMNS - 1);
  slidRows = archive.number(slidRows, MEMORY_ROWS - 1);
}
