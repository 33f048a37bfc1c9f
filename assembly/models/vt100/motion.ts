// The margins, and every move of the cursor. A move ends a deferred wrap, as on DEC's later terminals.
import { RowFlag } from '../../abi';
import * as archive from '../../archive';
import * as cursor from '../../screen/cursor';
import * as edit from '../../screen/edit';
import * as grid from '../../screen/grid';
import * as tabs from '../../screen/tabs';
import { blankOnGround } from '../../screen/teletype';
import { Direction } from '../../video/slide';
import * as express from '../../parser/express';
import * as parser from '../../parser/parser';
import * as flowControl from './flow-control';

/** The first and the last row that scroll. */
export let top = 0;
export let bottom = 0;
/** DECOM: addresses count from the top margin, and stay within the margins. */
export let isRelative = false;
/** The last column has been written, and the next character will start a new row. */
export let isWrapDeferred = false;
/** The size that the margins were set for. */
let rows = 0;
let columns = 0;

// @inline
export function deferWrap(defers: boolean): void {
  isWrapDeferred = defers;
}

// @inline
export function lastColumnOf(row: i32): i32 {
  return (grid.flagsOf(row) & RowFlag.Wide ? grid.columns >> 1 : grid.columns) - 1;
}

/** Stops at the ends of the row, which may be of double width. */
// @inline
function moveTo(row: i32, column: i32): void {
  cursor.moveTo(row, max(min(column, lastColumnOf(row)), 0));
  isWrapDeferred = false;
}

export function toColumn(column: i32): void {
  moveTo(cursor.row, column);
}

/** The row that addresses count from. */
// @inline
export function origin(): i32 {
  return isRelative ? top : 0;
}

// @inline
export function address(row: i32, column: i32): void {
  moveTo(min(origin() + row, isRelative ? bottom : grid.rows - 1), column);
}

/** A margin stops a cursor that meets it, and the screen's edge one that is already beyond. */
export function up(count: i32): void {
  moveTo(max(cursor.row - count, cursor.row >= top ? top : 0), cursor.column);
}

export function down(count: i32): void {
  moveTo(min(cursor.row + count, cursor.row <= bottom ? bottom : grid.rows - 1), cursor.column);
}

/** In the last column it does nothing, so that the character there is not lost. */
export function tab(): void {
  const last = lastColumnOf(cursor.row);
  const stop = tabs.next(cursor.column, last);
  cursor.toColumn(stop == tabs.NONE ? last : stop);
}

export function index(): void {
  if (cursor.row == bottom) {
    flowControl.noteScroll(top, bottom, Direction.Up);
    edit.scrollUp(top, bottom, blankOnGround());
  }
  down(1);
}

export function reverseIndex(): void {
  if (cursor.row == top) {
    flowControl.noteScroll(top, bottom, Direction.Down);
    edit.insertRow(top, bottom, blankOnGround());
  }
  up(1);
}

export function setRelative(relative: boolean): void {
  isRelative = relative;
  address(0, 0);
}

/** DECSTBM. The least region is two rows. */
export function setMargins(first: i32, last: i32): void {
  last = min(last, grid.rows - 1);
  if (first >= last) return parser.reject();
  top = first;
  bottom = last;
  shareRegion();
  address(0, 0);
}

export function clearMargins(): void {
  setMargins(0, grid.rows - 1);
}

/** Opens the margins, if the screen has another size, and leaves the cursor where it is. */
export function followSize(): void {
  if (rows == grid.rows && columns == grid.columns) return;
  rows = grid.rows;
  columns = grid.columns;
  top = 0;
  bottom = rows - 1;
  toColumn(cursor.column);
}

export function shareRegion(): void {
  express.setRegion(top, bottom, grid.columns - 1);
}

export function archiveMargins(): void {
  archive.section('vt100 margins');
  bottom = max(archive.number(bottom, grid.rows - 1), 1);
  top = archive.number(top, bottom - 1);
  isRelative = archive.flag(isRelative);
  isWrapDeferred = archive.flag(isWrapDeferred);
  shareRegion();
}
