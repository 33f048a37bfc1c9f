// The cursor. It is always on the screen; a move that would leave it says what happens instead.
import { RowFlag } from '../abi';
import * as archive from '../archive';
import * as grid from './grid';
import * as window from './window';

export let row = 0;
export let column = 0;

// @inline
export function moveTo(newRow: i32, newColumn: i32): void {
  assert(u32(newRow) < u32(grid.rows) && u32(newColumn) < u32(grid.columns));
  row = newRow;
  column = newColumn;
}

export function toRow(newRow: i32): void {
  moveTo(newRow, column);
}

// @inline
export function toColumn(newColumn: i32): void {
  moveTo(row, newColumn);
}

export function home(): void {
  moveTo(window.top, window.left);
}

export function position(): i32 {
  return window.positionOf(row, column);
}

export function toPosition(target: i32): void {
  moveTo(window.top + target / window.width, window.left + (target % window.width));
}

export function rowStart(): i32 {
  return window.rowStart(row);
}

export function rowEnd(): i32 {
  return window.rowStart(row + 1);
}

export function isInLastRow(): boolean {
  return row == window.bottom();
}

// @inline
export function isInLastColumn(): boolean {
  return column == window.right();
}

export function cell(): i32 {
  return grid.get(row, column);
}

export function setCell(value: i32): void {
  grid.put(grid.rowAddress(row) + column * 2, value);
}

/** Notes that text runs on from the end of this row, if that is the screen's edge. */
export function markWrapped(): void {
  if (window.left == 0) grid.setFlags(row, grid.flagsOf(row) | RowFlag.Wrapped);
}

export function upStopping(): void {
  if (row > window.top) row--;
}

export function downStopping(): void {
  if (row < window.bottom()) row++;
}

export function leftStopping(): void {
  if (column > window.left) column--;
}

export function rightStopping(): void {
  if (column < window.right()) column++;
}

export function upWrapping(): void {
  row = row > window.top ? row - 1 : window.bottom();
}

export function downWrapping(): void {
  row = window.rowBelow(row);
}

/** From the start of a row to the end of the one above, and from the first cell to the last. */
export function leftWrapping(): void {
  if (column > window.left) {
    column--;
  } else {
    column = window.right();
    upWrapping();
  }
}

/** From the end of a row to the start of the next, and from the last cell to the first. */
export function rightWrapping(): void {
  if (column < window.right()) {
    column++;
  } else {
    column = window.left;
    downWrapping();
  }
}

export function archivePosition(): void {
  archive.section('cursor');
  row = archive.number(row, grid.rows - 1);
  column = archive.number(column, grid.columns - 1);
}
