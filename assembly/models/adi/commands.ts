// The command set: section 4.7.
import { Cell } from '../../abi';
import { Accents, Setting } from '../../ids';
import { ASCII, isPrintable } from '../../ascii';
import * as block from '../../line/block';
import { line } from '../../line/line';
import * as report from '../../report';
import * as cursor from '../../screen/cursor';
import * as grid from '../../screen/grid';
import * as settings from '../../settings';
import * as express from '../../parser/express';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import * as readBack from '../../read-back';
import { printPage, transmitPage } from './block-send';
import * as editing from './editing';
import { ACCENT, modes } from './modes';

/** Figure 4.4, for the codes from @ to O. 134 stands for 134.5. */
const RATES = memory.data<u16>([
  50, 75, 110, 134, 150, 300, 600, 1200, 1800, 2000, 2400, 3600, 4800, 7200, 9600, 19200,
]);

export function receive(code: i32): void {
  const state = parser.take();
  // Section 4.6.6: ESC cancels a sequence at any point.
  if (code == ASCII.ESC && state != State.Ground) return parser.reject();
  // prettier-ignore
  switch (state) {
    case State.Escape: escape(code); break;
    case State.Address: parser.hold(code, State.AddressEnd); break;
    case State.AddressEnd: editing.address(parser.held, code); break;
    case State.Argument: argument(code); break;
    default:
      if (isPrintable(code)) print(code);
      else control(code);
  }
  if (modes.protects) editing.skipAccents();
}

export function print(code: i32): void {
  editing.print(teletype.inCase(code));
}

function control(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.BEL: report.bell(); break;
    case ASCII.BS: editing.left(); break;
    case ASCII.HT: editing.tab(); break;
    case ASCII.LF: editing.lineFeed(); break;
    case ASCII.VT: cursor.home(); break;
    case ASCII.FF: editing.eraseScreen(); break;
    case ASCII.CR: editing.carriageReturn(); break;
    case ASCII.EM: editing.reverseTab(); break;
    case ASCII.ESC: parser.expect(State.Escape); break;
    case ASCII.FS: cursor.rightWrapping(); break;
    case ASCII.RS: cursor.downWrapping(); break;
    case ASCII.US: cursor.upWrapping(); break;
    default: parser.rejectControl(code);
  }
}

function escape(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.A: parser.expect(State.Address); break;
    case ASCII.B: setAccent(Cell.Blink); break;
    case ASCII.C: sendCursorAddress(); break;
    case ASCII.D: setAccent(Cell.Dim); break;
    case ASCII.N: setAccent(0); break;
    case ASCII.R: setAccent(ACCENT); break;
    case ASCII.E: case ASCII.I: case ASCII.K: case ASCII.M: case ASCII.P: case ASCII.S: case ASCII.T:
      parser.expectArgument(code);
      break;
    default:
      if (u32(code - ASCII.Digit1) < u32(grid.pages)) grid.showPage(code - ASCII.Digit1);
      else parser.reject();
  }
}

/** For the express path. */
export function shortcut(code: i32, second: i32, _third: i32): i32 {
  const setsAccent =
    second == ASCII.B || second == ASCII.D || second == ASCII.N || second == ASCII.R;
  if (code != ASCII.ESC || !setsAccent) return 0;
  escape(second);
  setExpressTerms();
  return 2;
}

export function setExpressTerms(): void {
  express.setTerms(modes.rolls, teletype.inkedSpace());
}

function argument(code: i32): void {
  const edits = modes.isText && !modes.protects;
  // prettier-ignore
  switch (parser.command) {
    case ASCII.E: if (edits) editing.erase(code); else parser.reject(); break;
    case ASCII.I: if (edits) editing.insertOrDelete(true, code); else parser.reject(); break;
    case ASCII.K: if (edits) editing.insertOrDelete(false, code); else parser.reject(); break;
    case ASCII.M: setMode(code); break;
    case ASCII.P: setRate(Setting.Baud, code); setRate(Setting.LowBaud, code); setRate(Setting.TransmitBaud, code); break;
    case ASCII.S: setRate(Setting.AuxBaud, code); break;
    case ASCII.T: sendBlock(code); break;
  }
}

function setMode(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.K: modes.isText = false; break;
    case ASCII.T: modes.isText = true; break;
    case ASCII.U: modes.protects = false; break;
    case ASCII.P: modes.protects = true; teletype.setPen(0); break;
    default: parser.reject();
  }
}

function setAccent(tags: i32): void {
  if (!modes.protects) teletype.setPen(tags);
}

/** Section 3.11: a terminal with two-level accent shows every tag in its one way. */
export function look(stored: i32): i32 {
  const tags = stored & ACCENT;
  if (tags == 0) return 0;
  const protection = modes.protects ? Cell.Protected : 0;
  // prettier-ignore
  switch (settings.get(Setting.Accents)) {
    case Accents.Dim: return protection | Cell.Dim;
    case Accents.Blink: return protection | Cell.Blink;
    case Accents.Reverse: return protection | Cell.Reverse;
    default: return protection | (tags == ACCENT ? Cell.Reverse : tags);
  }
}

function setRate(setting: Setting, code: i32): void {
  if (code < ASCII.At || code > ASCII.O) return parser.reject();
  const follows = setting == Setting.TransmitBaud && !settings.isOn(setting);
  if (!follows) settings.set(setting, load<u16>(RATES + (code - ASCII.At) * 2));
}

function sendCursorAddress(): void {
  if (line.isOffLine || !readBack.isAllowed()) return;
  line.pushPair(ASCII.ESC, ASCII.At);
  line.pushPair(ASCII.Space + cursor.column, ASCII.Space + cursor.row);
}

function sendBlock(port: i32): void {
  if (port != ASCII.D && port != ASCII.P) return parser.reject();
  if (port == ASCII.P) printPage();
  else if (!settings.isOn(Setting.Local) && readBack.isAllowed()) transmitPage();
  if (!block.isUnderWay()) modes.isText = false;
}
