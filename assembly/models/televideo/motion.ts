// Moving the cursor. In protect mode it never rests on a marked cell.
import { Setting } from '../../ids';
import { ASCII, EIGHT_BITS } from '../../ascii';
import * as cursor from '../../screen/cursor';
import * as edit from '../../screen/edit';
import * as fields from '../../screen/fields';
import * as grid from '../../screen/grid';
import * as tabs from '../../screen/tabs';
import * as window from '../../screen/window';
import * as settings from '../../settings';
import * as parser from '../../parser/parser';
import { MARK, modes } from './modes';
import * as scrolling from './scrolling';

export function isOnGuardedCell(): boolean {
  return modes.protects && (cursor.cell() & MARK) != 0;
}

export function slideForward(): void {
  if (isOnGuardedCell()) goTo(fields.nextOpenWrapping(cursor.position(), MARK));
}

function slideBack(): void {
  if (!isOnGuardedCell()) return;
  const before = fields.previousOpen(cursor.position(), MARK);
  goTo(before != fields.NONE ? before : fields.previousOpen(window.end(), MARK));
}

function goTo(position: i32): void {
  if (position != fields.NONE) cursor.toPosition(position);
}

export function home(): void {
  cursor.home();
  slideForward();
}

export function address(rowCode: i32, columnCode: i32): void {
  cursor.moveTo(coordinate(rowCode, grid.rows), coordinate(columnCode, grid.columns));
  slideForward();
}

function coordinate(code: i32, limit: i32): i32 {
  const value = (code - ASCII.Space) & EIGHT_BITS;
  if (value >= limit) parser.reject();
  return value % limit;
}

export function left(): void {
  cursor.leftWrapping();
  slideBack();
}

export function up(): void {
  cursor.upWrapping();
  slideBack();
}

export function down(): void {
  cursor.downStopping();
  slideForward();
}

export function right(): void {
  if (cursor.isInLastColumn() && settings.isOn(Setting.AutoWrap)) return newLine();
  cursor.rightStopping();
  slideForward();
}

export function carriageReturn(): void {
  if (settings.isOn(Setting.AutoLineFeed)) return newLine();
  cursor.toColumn(0);
  slideForward();
}

export function newLine(): void {
  cursor.toColumn(0);
  lineFeed();
}

export function lineFeed(): void {
  const below = scrolling.nextFree(cursor.row, 1);
  if (below != scrolling.NONE) cursor.toRow(below);
  else if (flips()) flip();
  else if (modes.protects) cursor.toRow(0);
  else if (reaches(scrolling.lastFree())) scrolling.scrollUp();
  slideForward();
}

export function reverseLineFeed(): void {
  const above = scrolling.nextFree(cursor.row, -1);
  if (modes.protects) up();
  else if (above != scrolling.NONE) cursor.toRow(above);
  else if (reaches(scrolling.firstFree())) scrolling.scrollDown();
}

/** Goes to the row, if there is one. */
function reaches(row: i32): boolean {
  if (row != scrolling.NONE) cursor.toRow(row);
  return row != scrolling.NONE;
}

export function flips(): boolean {
  return modes.flips && grid.pages > 1;
}

function flip(): void {
  showPage(grid.page + 1);
  edit.eraseAll(ASCII.Space, modes.guard);
  cursor.home();
}

/** Counts round the pages that there are. */
export function showPage(page: i32): void {
  grid.showPage((page + grid.pages) % grid.pages);
}

export function turnPage(step: i32): void {
  showPage(grid.page + step);
  slideForward();
}

export function tab(): void {
  if (modes.protects) return nextField();
  const stop = tabs.next(cursor.column, window.right());
  if (stop != tabs.NONE) cursor.toColumn(stop);
}

export function nextField(): void {
  if (!modes.protects) return;
  const start = fields.nextStart(cursor.position(), MARK);
  if (start == fields.NONE) home();
  else cursor.toPosition(start);
}

export function backTab(): void {
  if (modes.protects) goTo(fields.previousStart(cursor.position(), MARK));
  else if (modes.is950) cursor.toColumn(max(tabs.previous(cursor.column), 0));
}
