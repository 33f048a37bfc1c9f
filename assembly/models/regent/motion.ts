// Cursor movement. Display Terminal Guide, "Cursor Control Codes"; Regent 200 manual, section 4.
import { Setting } from '../../ids';
import { ASCII } from '../../ascii';
import * as cursor from '../../screen/cursor';
import * as fields from '../../screen/fields';
import * as grid from '../../screen/grid';
import * as window from '../../screen/window';
import * as settings from '../../settings';
import * as parser from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import * as attributes from './attributes';
import { GUARD } from './attributes';
import { has, modes, Trait } from './modes';

function homePosition(): i32 {
  return modes.scrolls ? window.rowStart(grid.rows - 1) : 0;
}

export function home(): void {
  cursor.toPosition(homePosition());
}

export function lineFeed(): void {
  // Asking brings the protection of the row that leaves for the scrollback up to date.
  if (modes.scrolls && cursor.isInLastRow() && attributes.isFormatted()) attributes.noteChange();
  teletype.lineFeed(modes.scrolls);
}

export function newLine(): void {
  cursor.toColumn(0);
  lineFeed();
}

export function carriageReturn(): void {
  cursor.toColumn(0);
  if (settings.isOn(Setting.AutoLineFeed)) lineFeed();
}

export function forward(): void {
  if (!cursor.isInLastColumn()) cursor.rightStopping();
  else if (has(Trait.Status)) carriageReturn();
  else advance();
}

/** The move after a character. */
export function advance(): void {
  if (!cursor.isInLastColumn()) cursor.rightStopping();
  else if (settings.isOn(Setting.AutoWrap)) newLine();
  else if (has(Trait.Series200)) carriageReturn();
}

export function rowOf(code: i32): i32 {
  return u32(code - ASCII.Space) < u32(grid.rows) ? code - ASCII.Space : 0;
}

export function columnOf(code: i32): i32 {
  return u32(code - ASCII.Space) < u32(grid.columns) ? code - ASCII.Space : 0;
}

export function address(rowCode: i32, columnCode: i32): void {
  cursor.moveTo(rowOf(rowCode), columnOf(columnCode));
  const isExact = cursor.row + ASCII.Space == rowCode && cursor.column + ASCII.Space == columnCode;
  if (!isExact) parser.reject();
}

export function addressVertically(code: i32): void {
  const row = code & 31;
  if (row < grid.rows) cursor.toRow(row);
  else parser.reject();
}

/** The code is the column in binary-coded decimal. */
export function addressHorizontally(code: i32): void {
  const column = 10 * (code >> 4) + (code & 15);
  if (column < grid.columns) cursor.toColumn(column);
  else parser.reject();
}

/** The tab stops are the first cell of each variable field, and Home. */
export function tab(): void {
  attributes.isFormatted();
  const here = cursor.position();
  const stop = homePosition();
  const next = fields.nextStart(here, GUARD);
  if (next != fields.NONE) cursor.toPosition(stop > here ? min(next, stop) : next);
  else if (stop > here) cursor.toPosition(stop);
  else cursor.toPosition(min(firstField(), stop));
}

export function backTab(): void {
  attributes.isFormatted();
  const here = cursor.position();
  const stop = homePosition();
  let previous = fieldBefore(here);
  if (stop < here) previous = max(previous, stop);
  cursor.toPosition(previous != fields.NONE ? previous : max(fieldBefore(window.end()), stop));
}

/** Cells above the first attribute belong to no field. */
function firstField(): i32 {
  const first = fields.nextStart(0, GUARD);
  return first == fields.NONE ? window.end() : first;
}

function fieldBefore(position: i32): i32 {
  const start = fields.previousStart(position, GUARD);
  return start > 0 ? start : fields.NONE;
}

/** Leaves a guarded cell for the next variable one. Returns false if the screen has none. */
export function skipGuarded(guard: i32): boolean {
  if (!(cursor.cell() & guard)) return true;
  const open = fields.nextOpenWrapping(cursor.position(), guard);
  if (open != fields.NONE) cursor.toPosition(open);
  return open != fields.NONE;
}
