// Writing, erasing, inserting and deleting. The pen is write-protect: the mark, or nothing.
import { Setting } from '../../ids';
import { ASCII } from '../../ascii';
import * as cursor from '../../screen/cursor';
import * as edit from '../../screen/edit';
import * as fields from '../../screen/fields';
import * as grid from '../../screen/grid';
import * as tabs from '../../screen/tabs';
import * as window from '../../screen/window';
import * as settings from '../../settings';
import * as teletype from '../../screen/teletype';
import { MARK, modes } from './modes';
import * as motion from './motion';
import * as scrolling from './scrolling';

/** Stores a character or an attribute cell. A page that is all protected takes none. */
export function enter(cell: i32): void {
  if (motion.isOnGuardedCell()) return;
  if (modes.inserts) insertCharacter();
  cursor.setCell(cell | teletype.pen);
  if (cursor.isInLastColumn() && settings.isOn(Setting.AutoWrap)) cursor.markWrapped();
  motion.right();
}

export function protect(): void {
  modes.protects = true;
  motion.slideForward();
}

export function clearUnprotected(blank: i32): void {
  edit.eraseAll(blank, modes.guard);
  motion.home();
}

export function clearAll(blank: i32): void {
  modes.protects = false;
  teletype.setPen(0);
  clearUnprotected(blank);
}

export function clearToMarks(): void {
  modes.protects = false;
  clearUnprotected(ASCII.Space | MARK);
}

export function eraseRow(blank: i32): void {
  eraseTo(endOfField(cursor.rowEnd()), blank);
}

export function erasePage(blank: i32): void {
  eraseTo(window.end(), blank);
}

function eraseTo(end: i32, blank: i32): void {
  edit.erase(cursor.position(), end, blank | teletype.pen, modes.guard);
  motion.slideForward();
}

export function insertCharacter(): void {
  if (!motion.isOnGuardedCell()) edit.insert(cursor.position(), endOfEdit(), 1, modes.fill);
}

export function deleteCharacter(): void {
  if (!motion.isOnGuardedCell()) edit.remove(cursor.position(), endOfEdit(), 1, modes.fill);
}

function endOfEdit(): i32 {
  return endOfField(modes.editsPage ? window.end() : cursor.rowEnd());
}

function endOfField(limit: i32): i32 {
  return modes.protects ? fields.nextGuarded(cursor.position(), limit, MARK) : limit;
}

export function insertRow(): void {
  if (!mayMoveRows()) return;
  scrolling.insertRow(cursor.row, modes.fill);
  cursor.toColumn(0);
}

export function deleteRow(): void {
  if (!mayMoveRows()) return;
  scrolling.deleteRow(cursor.row, modes.fill);
  cursor.toColumn(0);
}

function mayMoveRows(): boolean {
  return !modes.protects && !scrolling.isLocked(cursor.row);
}

/** In protect mode a tab stop is a column of marked spaces, down from the cursor. */
export function setTab(): void {
  if (!modes.protects) return tabs.set(cursor.column);
  for (let row = cursor.row; row < grid.rows; row++) {
    if (!(grid.get(row, cursor.column) & MARK)) grid.set(row, cursor.column, ASCII.Space | MARK);
  }
  motion.slideForward();
}
