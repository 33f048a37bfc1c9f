// Cursor, erase and edit commands: sections 4.2, 4.3 and 4.5.
import { Setting } from '../../ids';
import { ASCII } from '../../ascii';
import * as cursor from '../../screen/cursor';
import * as edit from '../../screen/edit';
import * as fields from '../../screen/fields';
import * as grid from '../../screen/grid';
import * as window from '../../screen/window';
import * as settings from '../../settings';
import { UNKNOWN } from '../../parser/express';
import * as parser from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import { ACCENT, modes } from './modes';

/** In protect mode the cursor cannot rest on an accent, unless the whole page has one. */
export function skipAccents(): void {
  if (!(cursor.cell() & modes.guard)) return;
  const open = fields.nextOpenWrapping(cursor.position(), ACCENT);
  if (open != fields.NONE) cursor.toPosition(open);
}

export function print(code: i32): void {
  if (cursor.cell() & modes.guard) return;
  teletype.print(code | teletype.pen, modes.rolls, teletype.inkedSpace());
}

export function lineFeed(): void {
  if (settings.isOn(Setting.AutoCarriageReturn)) cursor.toColumn(0);
  teletype.lineFeed(modes.rolls, teletype.inkedSpace());
}

export function carriageReturn(): void {
  teletype.carriageReturn(modes.rolls, teletype.inkedSpace());
}

export function left(): void {
  if (!modes.protects) return cursor.leftWrapping();
  const open = previousOpenWrapping(cursor.position());
  if (open != fields.NONE) cursor.toPosition(open);
}

function previousOpenWrapping(before: i32): i32 {
  const open = fields.previousOpen(before, ACCENT);
  return open != fields.NONE ? open : fields.previousOpen(window.end(), ACCENT);
}

export function rowOf(code: i32): i32 {
  return u32(code - ASCII.Space) < u32(grid.rows) ? code - ASCII.Space : UNKNOWN;
}

export function columnOf(code: i32): i32 {
  return u32(code - ASCII.Space) < u32(grid.columns) ? code - ASCII.Space : UNKNOWN;
}

export function address(columnCode: i32, rowCode: i32): void {
  const row = rowOf(rowCode);
  const column = columnOf(columnCode);
  if (row != UNKNOWN && column != UNKNOWN) cursor.moveTo(row, column);
  else parser.reject();
}

export function tab(): void {
  if (!modes.protects) return;
  const here = cursor.position();
  const accent = fields.nextGuarded(here, here + window.end(), ACCENT);
  const open = fields.nextOpenWrapping(accent % window.end(), ACCENT);
  cursor.toPosition(fields.anyGuarded(ACCENT) && open != fields.NONE ? open : 0);
}

/** Goes past the cursor's own field and the accents before it, to the start of the next field. */
export function reverseTab(): void {
  if (!modes.protects) return;
  let accent = fields.previousGuarded(cursor.position(), ACCENT);
  if (accent == fields.NONE) accent = fields.previousGuarded(window.end(), ACCENT);
  const open = accent == fields.NONE ? fields.NONE : previousOpenWrapping(accent);
  cursor.toPosition(open == fields.NONE ? 0 : fields.startOf(open, ACCENT));
}

export function eraseScreen(): void {
  edit.eraseAll(teletype.inkedSpace(), modes.guard);
  cursor.home();
}

/** ESC E. */
export function erase(code: i32): void {
  const here = cursor.position();
  const blank = teletype.inkedSpace();
  // prettier-ignore
  switch (code) {
    case ASCII.E: edit.erase(here, cursor.rowEnd(), blank); break;
    case ASCII.P: edit.erase(here, window.end(), blank); break;
    case ASCII.B: edit.erase(cursor.rowStart(), here + 1, blank); break;
    case ASCII.H: edit.erase(0, here + 1, blank); break;
    case ASCII.L: edit.erase(cursor.rowStart(), cursor.rowEnd(), blank); cursor.toColumn(0); break;
  }
}

/** ESC I and ESC K. A line here is the rest of the cursor's row, and the page moves as a stream. */
export function insertOrDelete(inserts: boolean, code: i32): void {
  if (code != ASCII.C && code != ASCII.L) return;
  const here = cursor.position();
  const end = code == ASCII.C ? cursor.rowEnd() : window.end();
  const count = code == ASCII.C ? 1 : cursor.rowEnd() - here;
  if (inserts) edit.insert(here, end, count, teletype.inkedSpace());
  else edit.remove(here, end, count, teletype.inkedSpace());
}
