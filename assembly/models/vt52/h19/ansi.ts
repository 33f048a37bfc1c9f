// The H19's ANSI mode: the Heath commands in other words. It is not a VT100.
import { Setting } from '../../../ids';
import { ASCII, isDigit } from '../../../ascii';
import * as cursor from '../../../screen/cursor';
import * as window from '../../../screen/window';
import * as settings from '../../../settings';
import { Action, Reader, Sequence } from '../../../parser/ansi';
import { keyboard } from '../../../keyboard';
import * as parser from '../../../parser/parser';
import { State } from '../../../parser/parser';
import { lengthAt } from '../../shared/renditions';
import { heath } from './heath';
import { Mode, modes } from './modes';
import * as screen from './screen';
import { Extent } from './screen';
import * as transmission from './transmission';

const REPORT_CURSOR = 6;

const enum Rendition {
  Normal = 0,
  Reverse = 7,
  Graphics = 10,
  NoGraphics = 11,
}

const enum AnsiMode {
  KeyboardLock = 2,
  Insert = 4,
  NewLine = 20,
}

/** The modes that follow a question mark. */
const enum PrivateMode {
  Heath = 2,
  Wrap = 7,
}

export const reader = new Reader(false);

export function escape(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.OpenBracket: reader.feed(ASCII.ESC); reader.feed(code); break;
    case ASCII.M: heath.reverseLineFeed(); break;
    case ASCII.Equals: case ASCII.Greater: heath.escape(code); break;
    default: parser.reject();
  }
}

function hasModernHost(): boolean {
  return settings.isOn(Setting.ModernHost);
}

/** With `modernHost` the syntax is ANSI's in full, so that later terminals' commands pass unseen. */
export function continueCommand(code: i32): void {
  const sequence = reader.sequence;
  if (!hasModernHost() && !fitsFirmware(code, sequence)) {
    parser.expect(State.Ground);
    return parser.reject();
  }
  // prettier-ignore
  switch (reader.feed(code)) {
    case Action.Control: heath.control(code); break;
    case Action.Escape: if (accept(sequence.intermediate == 0)) escape(code); break;
    case Action.Command: if (accept(sequence.intermediate == 0)) command(code, sequence); break;
  }
}

/** Whatever is not part of the parameters ends a command, even a control code. */
function fitsFirmware(code: i32, sequence: Sequence): boolean {
  const isFirst = sequence.count == 0 && sequence.marker == 0;
  const isMarker = isFirst && (code == ASCII.Greater || code == ASCII.Question);
  const isFinal = code >= ASCII.At && code != ASCII.DEL;
  return isDigit(code) || code == ASCII.Semicolon || isMarker || isFinal;
}

function command(code: i32, sequence: Sequence): void {
  if (code == ASCII.h || code == ASCII.l) return setModes(sequence, code == ASCII.h);
  if (sequence.marker != 0) return parser.reject();
  const first = sequence.parameter(0);
  const count = sequence.parameter(0, 1);
  // prettier-ignore
  switch (code) {
    case ASCII.A: cursor.toRow(max(cursor.row - count, window.top)); break;
    case ASCII.B: cursor.toRow(min(cursor.row + count, window.bottom())); break;
    case ASCII.C: cursor.toColumn(min(cursor.column + count, window.right())); break;
    case ASCII.D: cursor.toColumn(max(cursor.column - count, 0)); break;
    case ASCII.H: case ASCII.f: heath.address(count - 1, sequence.parameter(1, 1) - 1); break;
    case ASCII.J: if (accept(first <= Extent.Whole)) screen.eraseInScreen(first); break;
    case ASCII.K: if (accept(first <= Extent.Whole)) screen.eraseInRow(first); break;
    case ASCII.L: screen.insertRows(count); cursor.toColumn(0); break;
    case ASCII.M: screen.deleteRows(count); cursor.toColumn(0); break;
    case ASCII.P: screen.deleteCharacters(count); break;
    case ASCII.m: setRenditions(sequence); break;
    case ASCII.n: if (accept(first == REPORT_CURSOR)) transmission.reportCursor(); break;
    // A present-day host means margins by this.
    case ASCII.r: if (accept(!hasModernHost())) modes.selectRate(count - 1); break;
    default: if (accept(sequence.count == 0)) bareCommand(code);
  }
}

/** A command that is void if it has a parameter. */
function bareCommand(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.p: transmission.sendPage(); break;
    case ASCII.q: transmission.sendStatusRow(); break;
    case ASCII.s: screen.saveCursor(); break;
    case ASCII.u: screen.restoreCursor(); break;
    case ASCII.z: modes.reset(); break;
    default: parser.reject();
  }
}

function accept(isValid: boolean): boolean {
  if (!isValid) parser.reject();
  return isValid;
}

function setRenditions(sequence: Sequence): void {
  for (let index = 0; index < max(sequence.length, 1); index++) {
    // prettier-ignore
    switch (sequence.parameter(index)) {
      case Rendition.Normal: modes.selectReverse(false); break;
      case Rendition.Reverse: modes.selectReverse(true); break;
      case Rendition.Graphics: modes.showsGraphics = true; break;
      case Rendition.NoGraphics: modes.showsGraphics = false; break;
      default: parser.reject();
    }
    if (hasModernHost()) index += lengthAt(sequence, index) - 1;
  }
}

function setModes(sequence: Sequence, isOn: boolean): void {
  for (let index = 0; index < sequence.length; index++) {
    const mode = sequence.parameter(index);
    if (sequence.marker == ASCII.Greater) modes.set(mode, isOn);
    else if (sequence.marker == ASCII.Question) setPrivateMode(mode, isOn);
    else if (accept(sequence.marker == 0)) setAnsiMode(mode, isOn);
  }
}

function setAnsiMode(mode: AnsiMode, isOn: boolean): void {
  // prettier-ignore
  switch (mode) {
    case AnsiMode.KeyboardLock: keyboard.locked = isOn; break;
    case AnsiMode.Insert: modes.inserts = isOn; break;
    case AnsiMode.NewLine: modes.set(Mode.AutoCarriageReturn, isOn); break;
    default: parser.reject();
  }
}

function setPrivateMode(mode: PrivateMode, isOn: boolean): void {
  if (mode == PrivateMode.Wrap) modes.selectWrap(isOn);
  else if (accept(mode == PrivateMode.Heath && isOn)) modes.selectAnsi(false);
}
