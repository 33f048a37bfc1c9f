// The VT102's printer port.
import { Cell } from '../../abi';
import { PrintExtent, Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII } from '../../ascii';
import { aux } from '../../line/auxiliary';
import * as cursor from '../../screen/cursor';
import * as grid from '../../screen/grid';
import * as settings from '../../settings';
import * as parser from '../../parser/parser';
import { hostCodeOf, isGraphic } from './charsets';
import * as flowControl from './flow-control';
import * as motion from './motion';
import { isInVt52Mode } from './state';

const ANSI_EXIT = '\x1b[4i';
const VT52_EXIT = '\x1bX';

/** The parameter of MC. */
const enum Copy {
  Screen = 0,
  Row = 1,
  Off = 4,
  On = 5,
}

/** Auto print: a row is printed as the cursor feeds off it. */
export let isAutomatic = false;
/** How much has come of the sequence that ends the printer controller. It is kept back meanwhile. */
let matched = 0;

export function setAutomatic(automatic: boolean): void {
  isAutomatic = automatic;
}

/** Printer controller. What is typed cannot cut the host off from the screen. */
export function startControl(): void {
  if (!parser.isEcho) aux.transparent = true;
}

export function stop(): void {
  isAutomatic = aux.transparent = false;
  matched = 0;
}

export function mediaCopy(copy: Copy): void {
  // prettier-ignore
  switch (copy) {
    case Copy.Screen: printScreen(); break;
    case Copy.Off: break;
    case Copy.On: startControl(); break;
    default: parser.reject();
  }
}

export function privateMediaCopy(copy: Copy): void {
  // prettier-ignore
  switch (copy) {
    case Copy.Row: printRow(cursor.row); break;
    case Copy.Off: isAutomatic = false; break;
    case Copy.On: isAutomatic = true; break;
    default: parser.reject();
  }
}

/** Takes a code while the host controls the printer. */
export function pass(code: i32): void {
  if (code == ASCII.NUL) return;
  if (code == ASCII.DC1 || code == ASCII.DC3) return flowControl.obey(code);
  const exit = isInVt52Mode() ? VT52_EXIT : ANSI_EXIT;
  if (code != exit.charCodeAt(matched)) {
    for (let index = 0; index < matched; index++) aux.push(ANSI_EXIT.charCodeAt(index));
    matched = 0;
  }
  if (code != exit.charCodeAt(matched)) return aux.push(code);
  aux.transparent = ++matched < exit.length;
  if (!aux.transparent) matched = 0;
}

/** The cursor is about to leave its row, by this code. */
// @inline
export function leaveRow(code: i32): void {
  if (isAutomatic) printRow(cursor.row, code);
}

export function printScreen(): void {
  const isWhole = settings.is(Setting.PrintExtent, PrintExtent.Screen);
  const last = isWhole ? grid.rows - 1 : motion.bottom;
  for (let row = isWhole ? 0 : motion.top; row <= last; row++) printRow(row);
  if (settings.isOn(Setting.PrintFormFeed)) aux.push(ASCII.FF);
}

/** Blanks at the end are left out. Graphics go as the printer's G1, between SO and SI. */
export function printRow(row: i32, feed: i32 = ASCII.LF): void {
  let end = motion.lastColumnOf(row) + 1;
  while (end > 0 && (grid.get(row, end - 1) & Cell.Code) == ASCII.Space) end--;
  let hasDesignated = false;
  let isShiftedOut = false;
  for (let column = 0; column < end; column++) {
    const code = grid.get(row, column) & Cell.Code;
    if (isGraphic(code) != isShiftedOut) {
      if (!hasDesignated) aux.pushString('\x1b)0');
      hasDesignated = true;
      isShiftedOut = !isShiftedOut;
      aux.push(isShiftedOut ? ASCII.SO : ASCII.SI);
    }
    aux.push(hostCodeOf(code));
  }
  if (isShiftedOut) aux.push(ASCII.SI);
  aux.pushPair(ASCII.CR, feed);
}

export function archiveModes(): void {
  archive.section('vt100 printer');
  isAutomatic = archive.flag(isAutomatic);
  aux.transparent = archive.flag(aux.transparent);
  matched = archive.number(matched, ANSI_EXIT.length - 1);
}
