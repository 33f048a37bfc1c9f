// Remote commands. Esprit II manual, section IV.
import { Setting } from '../../ids';
import { ASCII, isPrintable } from '../../ascii';
import { aux } from '../../line/auxiliary';
import * as report from '../../report';
import * as cursor from '../../screen/cursor';
import * as window from '../../screen/window';
import * as settings from '../../settings';
import { keyboard } from '../../keyboard';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import * as readBack from '../../read-back';
import * as editing from './editing';
import * as flowControl from './flow-control';
import { AuxChange, BACKGROUND, Keypad, Mode, modes } from './modes';
import * as transmission from './transmission';

export function receive(code: i32): void {
  const auxChange = parser.isEcho ? modes.typedAuxChange : modes.auxChange;
  if (auxChange != AuxChange.None) scheduleAuxChange(AuxChange.None);
  if (parser.isForPrinter()) passThrough(code);
  else if (settings.isOn(Setting.Monitor)) monitor(code);
  else interpret(code);
  if (auxChange == AuxChange.None) return;
  aux.enabled = auxChange != AuxChange.Disable;
  aux.transparent = auxChange == AuxChange.WithoutDisplay;
}

/** Section 3.2.6: everything shows, and CR acts as well. */
export function monitor(code: i32): void {
  const wraps = cursor.isInLastColumn() && settings.isOn(Setting.AutoWrap);
  teletype.print(code | teletype.pen, editing.scrolls());
  if (code == ASCII.CR && !wraps) teletype.carriageReturn(editing.scrolls());
}

/** With the display off, only the port's own commands and the keyboard lock are obeyed. */
function passThrough(code: i32): void {
  if (parser.take() != State.Escape) {
    if (code == modes.leadIn) parser.expect(State.Escape);
  } else if (code == ASCII.ACK || code == ASCII.NAK) {
    keyboard.locked = code == ASCII.NAK;
  } else {
    auxiliaryCommand(code);
  }
}

function interpret(code: i32): void {
  // prettier-ignore
  switch (parser.take()) {
    case State.Escape: command(code); break;
    case State.Address: parser.hold(code, State.AddressEnd); break;
    case State.AddressEnd: editing.address(parser.held, code); break;
    default:
      if (code == modes.leadIn) parser.expect(State.Escape);
      else if (isPrintable(code)) enter(code);
      else control(code);
  }
}

export function enter(code: i32): void {
  if (modes.inserts) flowControl.noteSlowCommand();
  editing.enter(teletype.inCase(code) | teletype.pen);
}

function control(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.BEL: report.bell(); break;
    case ASCII.BS: editing.left(); break;
    case ASCII.HT: editing.fieldTab(); flowControl.noteSlowCommand(); break;
    case ASCII.LF: teletype.lineFeed(editing.scrolls()); break;
    case ASCII.CR: teletype.carriageReturn(editing.scrolls()); break;
    case ASCII.DLE: editing.right(); break;
    default: parser.rejectControl(code);
  }
}

function command(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.ENQ: if (readBack.isAllowed()) transmission.sendCursorAddress(); break;
    case ASCII.ACK: keyboard.locked = false; break;
    case ASCII.VT: cursor.downStopping(); break;
    case ASCII.FF: cursor.upStopping(); break;
    case ASCII.DC1: parser.expect(State.Address); break;
    case ASCII.DC2: cursor.home(); break;
    case ASCII.NAK: keyboard.locked = true; break;
    case ASCII.EM: teletype.setPen(BACKGROUND); break;
    case ASCII.US: teletype.setPen(0); break;
    default:
      if (slowCommand(code)) flowControl.noteSlowCommand();
      else if (modes.isEsprit) espritCommand(code);
      else parser.reject();
  }
}

/** For the express path. */
export function shortcut(code: i32, second: i32, _third: i32): i32 {
  if (code != modes.leadIn || (second != ASCII.EM && second != ASCII.US)) return 0;
  command(second);
  return 2;
}

/** The commands that section 4.7 lists. Returns whether the code is one of them. */
function slowCommand(code: i32): boolean {
  // prettier-ignore
  switch (code) {
    case ASCII.SI: editing.clearTo(cursor.rowEnd(), ASCII.Space); break;
    case ASCII.DC3: editing.deleteLine(); break;
    case ASCII.DC4: if (modes.isEsprit) editing.reverseFieldTab(); return modes.isEsprit;
    case ASCII.SYN: if (modes.isEsprit) editing.clearField(); return modes.isEsprit;
    case ASCII.ETB: editing.clearTo(window.end(), ASCII.Space | BACKGROUND); break;
    case ASCII.CAN: editing.clearTo(window.end(), ASCII.Space); break;
    case ASCII.SUB: editing.insertLine(); break;
    case ASCII.FS: editing.fillScreen(ASCII.Space); break;
    case ASCII.GS: editing.clearForeground(); break;
    default: return false;
  }
  return true;
}

function espritCommand(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.SO: if (readBack.isAllowed()) transmission.sendPage(); break;
    case ASCII.RS: transmission.print(); break;
    case ASCII.Exclamation: if (readBack.isAllowed()) transmission.sendCharacter(); break;
    case ASCII.Quote: editing.fillScreen(ASCII.H | BACKGROUND); break;
    case ASCII.Hash: if (!settings.isOn(Setting.Local)) modes.mode = Mode.Block; break;
    case ASCII.Dollar: modes.leaveBlock(); break;
    case ASCII.CloseParen: if (readBack.isAllowed()) transmission.sendField(); break;
    case ASCII.Period: if (modes.isBlock && readBack.isAllowed()) modes.mode = Mode.Line; break;
    case ASCII.Digit8: editing.showCharacterSet(); break;
    case ASCII.Colon: editing.horizontalTab(); break;
    case ASCII.P: if (modes.isBlock) modes.inserts = !modes.inserts; break;
    case ASCII.T: if (modes.isBlock) editing.deleteCharacter(); break;
    default: if (!keypadCommand(code)) auxiliaryCommand(code);
  }
}

/** Returns whether the code is one of these commands. */
export function keypadCommand(code: i32): boolean {
  // prettier-ignore
  switch (code) {
    case ASCII.Semicolon: modes.keypad = Keypad.LeadIn; break;
    case ASCII.Less: modes.keypad = Keypad.Framed; break;
    case ASCII.Equals: modes.keypad = Keypad.Question; break;
    case ASCII.Greater: modes.keypad = Keypad.Numeric; break;
    default: return false;
  }
  return true;
}

function auxiliaryCommand(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.Slash: scheduleAuxChange(AuxChange.WithDisplay); break;
    case ASCII.Asterisk: scheduleAuxChange(AuxChange.WithoutDisplay); break;
    case ASCII.Question: scheduleAuxChange(AuxChange.Disable); break;
    default: if (!parser.isForPrinter()) parser.reject();
  }
}

function scheduleAuxChange(change: AuxChange): void {
  if (parser.isEcho) modes.typedAuxChange = change;
  else modes.auxChange = change;
}
