// Entering, erasing, inserting and deleting. Regent 200 manual, sections 4 and 6.
import { Cell } from '../../abi';
import { ASCII } from '../../ascii';
import { Setting } from '../../ids';
import * as cursor from '../../screen/cursor';
import * as edit from '../../screen/edit';
import * as fields from '../../screen/fields';
import * as grid from '../../screen/grid';
import * as window from '../../screen/window';
import * as settings from '../../settings';
import * as teletype from '../../screen/teletype';
import * as attributes from './attributes';
import { GUARD } from './attributes';
import { has, Insertion, Mode, modes, Trait } from './modes';
import * as motion from './motion';

/** Upper case only is a matter of the keyboard on the large models. */
export function enterText(code: i32): void {
  enter((has(Trait.Status) ? code : teletype.inCase(code)) | teletype.pen);
}

/** The 200 shows the codes that are no symbol as text. The 40 ignores bit 6, and drops the rest. */
export function drawLine(code: i32): void {
  const isSymbol = has(Trait.Series200) ? attributes.isLineCode(code) : (code & 0x30) != 0x30;
  if (isSymbol) enter(attributes.lineCell(code));
  else if (has(Trait.Series200)) enter(code);
}

/** Stores a cell at the cursor, or in the next variable field, and moves on. */
export function enter(cell: i32): void {
  const guard = attributes.entryGuard();
  if (guard != 0 || modes.insertion != Insertion.Off || cursor.isInLastColumn())
    return enterWithCare(cell, guard);
  cursor.setCell(cell);
  cursor.toColumn(cursor.column + 1);
}

function enterWithCare(cell: i32, guard: i32): void {
  if (!motion.skipGuarded(guard)) return;
  if (modes.insertion != Insertion.Off) {
    const here = cursor.position();
    const end = endOfEdit(modes.insertion, guard);
    edit.insert(here, end, 1, cell);
    const fillsField = guard != 0 && here + 1 == end;
    if (fillsField && modes.insertion == Insertion.InLine) return;
  } else {
    cursor.setCell(cell);
  }
  if (cursor.isInLastColumn()) noteEndOfRow();
  motion.advance();
  motion.skipGuarded(attributes.entryGuard());
}

function noteEndOfRow(): void {
  if (settings.isOn(Setting.AutoWrap)) cursor.markWrapped();
  if (modes.mode == Mode.Page && cursor.isInLastRow()) modes.hasComeRound = true;
}

// @inline
export function setAttribute(code: i32): void {
  if (has(Trait.Buffered) && modes.mode != Mode.Form) return;
  const cell = attributes.attributeCell(code);
  enter(cell);
  attributes.noteAttribute(cell);
}

// @inline
export function setMode(mode: Mode): void {
  // Form mode lets anything overwrite an attribute.
  if (modes.mode == Mode.Form) attributes.noteChange();
  modes.mode = mode;
  modes.awaitsAttribute = false;
}

/** ESC K: to the end of the row, or on a formatted screen to the next protected field. */
export function eraseLine(): void {
  const guard = attributes.eraseGuard();
  const here = cursor.position();
  const end = guard != 0 ? fields.endOf(here, Cell.Protected) : cursor.rowEnd();
  edit.erase(here, end, ASCII.Space, guard);
}

export function erasePage(): void {
  modes.hasComeRound = false;
  edit.erase(cursor.position(), window.end(), ASCII.Space, attributes.eraseGuard());
}

export function eraseVariable(): void {
  cursor.home();
  erasePage();
}

export function eraseAll(): void {
  edit.eraseAll(ASCII.Space);
  cursor.home();
  attributes.noteChange();
  modes.hasComeRound = false;
  // ESC F is a toggle, and ncurses sends it once at start-up, just before clearing the screen.
  modes.insertion = Insertion.Off;
}

export function toggleInsertion(scope: Insertion): void {
  if (modes.insertion != Insertion.Off) modes.insertion = Insertion.Off;
  else if (mayEdit()) modes.insertion = scope;
}

export function deleteCharacter(scope: Insertion): void {
  if (!mayEdit()) return;
  edit.remove(cursor.position(), endOfEdit(scope, attributes.entryGuard()), 1, ASCII.Space);
}

export function insertLine(): void {
  if (!mayEditLines()) return;
  edit.insertRow(cursor.row, grid.rows - 1, ASCII.Space);
  cursor.toColumn(0);
}

export function deleteLine(): void {
  if (!mayEditLines()) return;
  edit.deleteRow(cursor.row, grid.rows - 1, ASCII.Space);
  cursor.toColumn(0);
}

/** On a formatted screen the field takes the place of both the row and the page. */
function endOfEdit(scope: Insertion, guard: i32): i32 {
  if (guard != 0) return fields.endOf(cursor.position(), guard);
  return scope == Insertion.InLine ? cursor.rowEnd() : window.end();
}

function mayEdit(): boolean {
  attributes.isFormatted();
  return modes.mode == Mode.Form || !(cursor.cell() & GUARD);
}

/** The restriction belongs to the editing option. The 40 has no forms to keep in place. */
function mayEditLines(): boolean {
  return !has(Trait.Buffered) || !attributes.anyAttributes();
}
