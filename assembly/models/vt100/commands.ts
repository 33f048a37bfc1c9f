// The control codes, and the sequences of ANSI mode. VT100 User Guide, chapter 3.
import { RowFlag } from '../../abi';
import { Setting } from '../../ids';
import { ASCII } from '../../ascii';
import * as report from '../../report';
import * as cursor from '../../screen/cursor';
import * as grid from '../../screen/grid';
import * as tabs from '../../screen/tabs';
import * as settings from '../../settings';
import { Action, Reader, Sequence } from '../../parser/ansi';
import * as parser from '../../parser/parser';
import * as readBack from '../../read-back';
import { cellCodeOf, CharacterSet, CHECKERBOARD, setNamed, sets } from './charsets';
import * as editing from './editing';
import * as flowControl from './flow-control';
import { DecMode, reset, setDecMode, setModes } from './modes';
import * as motion from './motion';
import * as printer from './printer';
import * as rendition from './rendition';
import * as repetition from './repetition';
import * as reports from './reports';
import { savedCursor } from './saved-cursor';
import { has, hasEditing, hasExtensions, modes } from './state';

const LED_COUNT = 4;
/** The first parameter of DECTST. */
const INVOKE_TEST = 2;

const enum TabClear {
  Here = 0,
  All = 3,
}

export const reader = new Reader(true);

export function receive(code: i32): void {
  const action = reader.feed(code);
  // prettier-ignore
  switch (action) {
    case Action.None: return;
    case Action.Print: return repetition.print(cellCodeOf(code, takeSet()));
    case Action.Control: control(code); break;
    case Action.Escape: escape(code, reader.sequence.intermediate); break;
    case Action.Command: command(code, reader.sequence); break;
    case Action.Cancel: editing.print(CHECKERBOARD); break;
  }
  repetition.forget();
}

/** The set of the next character. */
export function takeSet(): CharacterSet {
  const set = modes.isSingleShifted ? CharacterSet.Standard : sets.current;
  modes.isSingleShifted = false;
  return set;
}

export function control(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.NUL: break;
    case ASCII.ENQ: readBack.sendAnswerback(); break;
    case ASCII.BEL: report.bell(); break;
    case ASCII.BS: motion.toColumn(cursor.column - 1); break;
    case ASCII.HT: motion.tab(); break;
    case ASCII.LF: case ASCII.VT: case ASCII.FF: editing.lineFeed(code); break;
    case ASCII.CR: motion.toColumn(0); break;
    case ASCII.SO: sets.isShiftedOut = true; break;
    case ASCII.SI: sets.isShiftedOut = false; break;
    case ASCII.DC1: case ASCII.DC3: flowControl.obey(code); break;
    case ASCII.CAN: case ASCII.SUB: cancelNothing(); break;
    default: parser.reject();
  }
}

/** The firmware shows its error character even here. CP/M's files end in SUB, and would suffer. */
function cancelNothing(): void {
  parser.reject();
  if (!hasExtensions()) editing.print(CHECKERBOARD);
}

export function escape(final: i32, intermediate: i32): void {
  // prettier-ignore
  switch (intermediate) {
    case ASCII.NUL: plainEscape(final); break;
    case ASCII.Hash: lineEscape(final); break;
    case ASCII.OpenParen: sets.g0 = setNamed(final, sets.g0); break;
    case ASCII.CloseParen: sets.g1 = setNamed(final, sets.g1); break;
    default: parser.reject();
  }
}

function plainEscape(final: i32): void {
  // prettier-ignore
  switch (final) {
    case ASCII.Digit7: savedCursor.save(); break;
    case ASCII.Digit8: savedCursor.restore(); break;
    case ASCII.Equals: modes.hasApplicationKeypad = true; break;
    case ASCII.Greater: modes.hasApplicationKeypad = false; break;
    case ASCII.D: indexDown(); break;
    case ASCII.E: motion.index(); motion.toColumn(0); break;
    case ASCII.H: tabs.set(cursor.column); break;
    case ASCII.M: motion.reverseIndex(); break;
    case ASCII.N: case ASCII.O: modes.isSingleShifted = true; break;
    case ASCII.Z: reports.identify(); break;
    case ASCII.c: reset(); break;
    // Hosts make sure of ANSI mode with the first. The second ends a string.
    case ASCII.Less: case ASCII.Backslash: break;
    default: parser.reject();
  }
}

/** In new line mode the firmware takes IND as it does LF. Later software expects the column to stay. */
function indexDown(): void {
  motion.index();
  if (settings.isOn(Setting.AutoCarriageReturn) && !hasExtensions()) motion.toColumn(0);
}

function lineEscape(final: i32): void {
  // prettier-ignore
  switch (final) {
    case ASCII.Digit3: editing.setRowSize(RowFlag.Wide | RowFlag.Top); break;
    case ASCII.Digit4: editing.setRowSize(RowFlag.Wide | RowFlag.Bottom); break;
    case ASCII.Digit5: editing.setRowSize(RowFlag.None); break;
    case ASCII.Digit6: editing.setRowSize(RowFlag.Wide); break;
    case ASCII.Digit8: editing.fillScreen(ASCII.E); break;
    default: parser.reject();
  }
}

export function command(final: i32, sequence: Sequence): void {
  if (sequence.intermediate != 0) return parser.reject();
  if (sequence.marker == ASCII.Question) return privateCommand(final, sequence);
  if (sequence.marker != 0) return parser.reject();
  if (screenCommand(final, sequence)) return;
  // prettier-ignore
  switch (final) {
    case ASCII.b: if (has(hasExtensions())) repetition.repeat(sequence.parameter(0, 1)); break;
    case ASCII.c: if (has(sequence.parameter(0) == 0)) reports.identify(); break;
    case ASCII.g: clearTabs(sequence.parameter(0)); break;
    case ASCII.h: setModes(sequence, true); break;
    case ASCII.i: if (has(modes.isVt102)) printer.mediaCopy(sequence.parameter(0)); break;
    case ASCII.l: setModes(sequence, false); break;
    case ASCII.n: reports.reportStatus(sequence.parameter(0)); break;
    case ASCII.q: loadLeds(sequence); break;
    case ASCII.s: if (has(hasExtensions())) savedCursor.save(); break;
    case ASCII.u: if (has(hasExtensions())) savedCursor.restore(); break;
    case ASCII.x: reports.reportParameters(sequence.parameter(0)); break;
    case ASCII.y: if (has(sequence.parameter(0) == INVOKE_TEST)) reset(); break;
    default: parser.reject();
  }
}

/** The commands that the express path may take too. Returns whether this is one. */
export function screenCommand(final: i32, sequence: Sequence): boolean {
  if (sequence.marker != 0) return showOrHideCursor(final, sequence);
  const count = sequence.parameter(0, 1);
  // prettier-ignore
  switch (final) {
    case ASCII.At: if (has(hasExtensions())) editing.insertCharacters(count); break;
    case ASCII.A: motion.up(count); break;
    case ASCII.B: motion.down(count); break;
    case ASCII.C: motion.toColumn(cursor.column + count); break;
    case ASCII.D: motion.toColumn(cursor.column - count); break;
    case ASCII.E: if (has(hasExtensions())) { motion.down(count); motion.toColumn(0); } break;
    case ASCII.F: if (has(hasExtensions())) { motion.up(count); motion.toColumn(0); } break;
    case ASCII.G: if (has(hasExtensions())) motion.toColumn(count - 1); break;
    case ASCII.H: case ASCII.f: motion.address(count - 1, sequence.parameter(1, 1) - 1); break;
    case ASCII.J: case ASCII.K: eraseInTurn(final, sequence); break;
    case ASCII.L: if (has(hasEditing())) editing.insertLines(count); break;
    case ASCII.M: if (has(hasEditing())) editing.deleteLines(count); break;
    case ASCII.P: if (has(hasEditing())) editing.deleteCharacters(count); break;
    case ASCII.S: if (has(hasExtensions())) editing.scrollUp(count); break;
    case ASCII.T: if (has(hasExtensions())) editing.scrollDown(count); break;
    case ASCII.X: if (has(hasExtensions())) editing.eraseCharacters(count); break;
    case ASCII.d: if (has(hasExtensions())) motion.address(count - 1, cursor.column); break;
    case ASCII.m: rendition.select(sequence); break;
    case ASCII.r: motion.setMargins(count - 1, sequence.parameter(1, grid.rows) - 1); break;
    default: return false;
  }
  return true;
}

/** Editors send this around every change. It is the one mode that the express path takes. */
function showOrHideCursor(final: i32, sequence: Sequence): boolean {
  const isMode = final == ASCII.h || final == ASCII.l;
  if (!isMode || sequence.count != 1 || sequence.parameter(0) != DecMode.TCEM) return false;
  setDecMode(DecMode.TCEM, final == ASCII.h);
  return true;
}

/** ED and EL obey each of their parameters. */
function eraseInTurn(final: i32, sequence: Sequence): void {
  for (let index = 0; index < max(sequence.length, 1); index++) {
    if (final == ASCII.J) editing.eraseInDisplay(sequence.parameter(index));
    else editing.eraseInLine(sequence.parameter(index));
  }
}

function privateCommand(final: i32, sequence: Sequence): void {
  // prettier-ignore
  switch (final) {
    case ASCII.J: case ASCII.K: eraseInTurn(final, sequence); break;
    case ASCII.h: setModes(sequence, true); break;
    case ASCII.i: if (has(modes.isVt102)) printer.privateMediaCopy(sequence.parameter(0)); break;
    case ASCII.l: setModes(sequence, false); break;
    case ASCII.n: if (has(modes.isVt102)) reports.reportPrinter(sequence.parameter(0)); break;
    default: parser.reject();
  }
}

function clearTabs(which: TabClear): void {
  if (which == TabClear.Here) tabs.set(cursor.column, false);
  else if (has(which == TabClear.All)) tabs.clearAll();
}

/** DECLL: 0 puts all out, and 1 to 4 each light one. */
function loadLeds(sequence: Sequence): void {
  for (let index = 0; index < max(sequence.length, 1); index++) {
    const led = sequence.parameter(index);
    if (led == 0) modes.leds = 0;
    else if (has(led <= LED_COUNT)) modes.leds |= 1 << (led - 1);
  }
}
