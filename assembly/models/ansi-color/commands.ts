// What this terminal adds to the VT102's commands, or does otherwise. xterm's control sequences are
// the source, and the names are theirs.
import { Setting } from '../../ids';
import { ASCII } from '../../ascii';
import * as cursor from '../../screen/cursor';
import * as edit from '../../screen/edit';
import * as history from '../../screen/history';
import * as tabs from '../../screen/tabs';
import * as teletype from '../../screen/teletype';
import * as window from '../../screen/window';
import * as settings from '../../settings';
import { Action, Sequence } from '../../parser/ansi';
import * as parser from '../../parser/parser';
import { sets } from '../vt100/charsets';
import * as vt100 from '../vt100/commands';
import * as editing from '../vt100/editing';
import { DecMode, reset, setDecMode } from '../vt100/modes';
import * as motion from '../vt100/motion';
import * as repetition from '../vt100/repetition';
import { savedCursor } from '../vt100/saved-cursor';
import { modes } from '../vt100/state';
import { cellCodeOf } from './code-page';
import * as colons from './colons';
import * as rendition from './rendition';
import * as screens from './screens';

/** The parameter of ED. */
const SCROLLBACK = 3;

const enum XtermMode {
  Screen = 47,
  ClearedScreen = 1047,
  Cursor = 1048,
  CursorAndScreen = 1049,
}

export function receive(code: i32): void {
  const sequence = vt100.reader.sequence;
  // prettier-ignore
  switch (vt100.reader.feed(colons.note(code, sequence))) {
    case Action.None: return;
    case Action.Print: return repetition.print(cellCodeOf(code, vt100.takeSet()));
    case Action.Control: vt100.control(code); break;
    case Action.Escape: escape(code, sequence.intermediate); break;
    case Action.Command: command(code, sequence, colons.take()); break;
  }
  repetition.forget();
}

function escape(final: i32, intermediate: i32): void {
  if (final == ASCII.c && intermediate == 0) resetFully();
  else vt100.escape(final, intermediate);
}

function command(final: i32, sequence: Sequence, joins: i32): void {
  const isPlain = (sequence.intermediate | sequence.marker) == 0;
  const isPrivate = sequence.intermediate == 0 && sequence.marker == ASCII.Question;
  if (isPlain && final == ASCII.m) rendition.select(sequence, joins);
  else if (joins != 0) parser.reject();
  else if (isPrivate && (final == ASCII.h || final == ASCII.l))
    setModes(sequence, final == ASCII.h);
  else if (sequence.intermediate == ASCII.Exclamation && final == ASCII.p) resetSoftly();
  else if (!isPlain || !screenCommand(final, sequence)) vt100.command(final, sequence);
}

/** The commands that the express path may take too. Returns whether this is one. */
export function screenCommand(final: i32, sequence: Sequence): boolean {
  if (sequence.marker != 0) return vt100.screenCommand(final, sequence);
  const count = sequence.parameter(0, 1);
  // prettier-ignore
  switch (final) {
    case ASCII.I: tabForward(count); break;
    case ASCII.J: case ASCII.K: erase(final == ASCII.J, sequence.parameter(0)); break;
    case ASCII.Z: tabBackward(count); break;
    case ASCII.Backtick: motion.toColumn(count - 1); break;
    case ASCII.a: motion.toColumn(cursor.column + count); break;
    case ASCII.e: motion.address(cursor.row - motion.origin() + count, cursor.column); break;
    case ASCII.m: rendition.select(sequence, 0); break;
    // There is no self-test.
    case ASCII.y: parser.reject(); break;
    default: return vt100.screenCommand(final, sequence);
  }
  return true;
}

/**
 * A deferred wrap outlasts this, and counts as a cursor past the last column. Programs such as grep
 * erase to the end of the row after each change of colour, and would otherwise lose a character.
 */
function erase(isInDisplay: boolean, extent: i32): void {
  const isWrapDeferred = motion.isWrapDeferred;
  if (isInDisplay && extent == SCROLLBACK) {
    history.clear();
  } else if (isWrapDeferred && extent == editing.Extent.ToEnd) {
    if (isInDisplay) edit.erase(cursor.rowEnd(), window.end(), teletype.blankOnGround());
  } else if (isInDisplay) {
    editing.eraseInDisplay(extent);
  } else {
    editing.eraseInLine(extent);
  }
  motion.deferWrap(isWrapDeferred);
}

function tabForward(count: i32): void {
  for (; count > 0 && cursor.column < motion.lastColumnOf(cursor.row); count--) motion.tab();
}

function tabBackward(count: i32): void {
  for (; count > 0 && cursor.column > 0; count--)
    motion.toColumn(max(tabs.previous(cursor.column), 0));
}

function setModes(sequence: Sequence, isSet: boolean): void {
  for (let index = 0; index < sequence.length; index++) setMode(sequence.parameter(index), isSet);
}

function setMode(mode: i32, isSet: boolean): void {
  // prettier-ignore
  switch (mode) {
    case XtermMode.Screen: case XtermMode.ClearedScreen: screens.showAlternate(isSet); break;
    case XtermMode.Cursor: if (isSet) savedCursor.save(); else savedCursor.restore(); break;
    case XtermMode.CursorAndScreen: changeScreenAndCursor(isSet); break;
    // There is no VT52 mode, smooth scrolling or interlace, and the size is the page's to choose.
    case DecMode.ANM: case DecMode.COLM: case DecMode.SCLM: case DecMode.INLM: break;
    default: setDecMode(mode, isSet);
  }
}

function changeScreenAndCursor(isAlternate: boolean): void {
  if (isAlternate) savedCursor.save();
  screens.showAlternate(isAlternate);
  if (!isAlternate) savedCursor.restore();
}

/** RIS. */
function resetFully(): void {
  screens.showAlternate(false);
  reset();
  screens.forgetAlternate();
}

/** DECSTR: the modes and margins go back to their defaults. The text and the cursor stay. */
function resetSoftly(): void {
  const row = cursor.row;
  const column = cursor.column;
  settings.revert(Setting.AutoWrap);
  modes.reset();
  sets.reset();
  teletype.setPen(0);
  motion.setRelative(false);
  motion.clearMargins();
  savedCursor.save();
  motion.address(row, column);
}
