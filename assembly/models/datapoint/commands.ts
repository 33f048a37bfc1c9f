// Control codes (section 3.4) and escape sequences (section 3.5.1), in the manual's octal.
import { Setting } from '../../ids';
import { ASCII, isPrintable } from '../../ascii';
import { aux } from '../../line/auxiliary';
import * as report from '../../report';
import * as grid from '../../screen/grid';
import * as settings from '../../settings';
import * as express from '../../parser/express';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import * as timeout from '../../parser/timeout';
import { display, HIGHLIGHT } from './display';
import * as downLine from './down-line';
import * as editing from './editing';

const enum Control {
  RollDown = 0o003,
  Bell = 0o007,
  Backspace = 0o010,
  Tab = 0o011,
  LineFeed = 0o012,
  RollUp = 0o013,
  CarriageReturn = 0o015,
  PrinterOff = 0o024,
  HomeUp = 0o025,
  EraseLine = 0o026,
  EraseFrame = 0o027,
  CursorOn = 0o030,
  CursorOff = 0o031,
  PrinterOn = 0o032,
  Escape = 0o033,
  DownLine = 0o034,
}

const enum Command {
  ScrollLeft = 0o001,
  ScrollRight = 0o002,
  StandardVideo = 0o004,
  InverseVideo = 0o005,
  TwoLevelVideo = 0o006,
  OpenLine = 0o010,
  CloseLine = 0o011,
  ResetWindows = 0o014,
  SetAllWindows = 0o016,
  SetRollWindow = 0o017,
  SetScrollWindow = 0o020,
  InsertIntoField = 0o021,
  DeleteFromField = 0o022,
  Duplicate = 0o023,
  InsertLine = 0o024,
  DeleteLine = 0o032,
  ForceDisplay = 0o033,
  StandardUnderCursor = 0o035,
  InverseUnderCursor = 0o036,
  TwoLevelUnderCursor = 0o037,
}

/** Milliseconds. */
const TAB_LIMIT = 2000;
const SEQUENCE_LIMIT = 5000;

export function receive(code: i32): void {
  if (isPad(code)) return;
  // prettier-ignore
  switch (parser.take()) {
    case State.Ground: if (isPrintable(code)) display.print(code); else if (!control(code)) showUnused(code); return;
    case State.Escape: escape(code); break;
    case State.Address: parser.hold(code, State.AddressEnd); limitTime(TAB_LIMIT); break;
    case State.AddressEnd: display.address(parser.held, code); if (!display.isOnScreen) parser.reject(); break;
    case State.Argument: firstArgument(code); break;
    case State.SecondArgument: secondArgument(parser.held, code); break;
    case State.Data: data(code); break;
    case State.DataEscape: embeddedEscape(code); break;
    case State.DataLiteral: fillEdge(code); break;
  }
  if (parser.state == State.Ground && !parser.isEcho) timeout.stop();
}

/** Section 3.4: PAD is ignored wherever it falls. Only Duplicate Character can name it. */
function isPad(code: i32): boolean {
  if (code != ASCII.DEL || settings.isOn(Setting.PrintDelete)) return false;
  return parser.state != State.Argument || parser.command != Command.Duplicate;
}

/** Returns whether the code is a control code. */
function control(code: i32): boolean {
  // prettier-ignore
  switch (code) {
    case Control.RollDown: if (settings.isOn(Setting.RollDown)) display.rollDown(); break;
    case Control.Bell: report.bell(); break;
    case Control.Backspace: display.backspace(); break;
    case Control.Tab: parser.expect(State.Address); break;
    case Control.LineFeed: display.lineFeed(); break;
    case Control.RollUp: display.rollUp(); break;
    case Control.CarriageReturn: display.carriageReturn(); break;
    case Control.PrinterOff: aux.enabled = false; break;
    case Control.HomeUp: display.address(0, 0); break;
    case Control.EraseLine: editing.eraseToEndOfLine(); break;
    case Control.EraseFrame: editing.eraseToEndOfFrame(); break;
    case Control.CursorOn: display.cursorOff = false; break;
    case Control.CursorOff: display.cursorOff = settings.isOn(Setting.CursorOff); break;
    case Control.PrinterOn: aux.enabled = true; break;
    case Control.Escape: return beginEscape();
    case Control.DownLine: beginDownLine(); break;
    default: return false;
  }
  return true;
}

/** DEL comes here only if it is not PAD. */
function showUnused(code: i32): void {
  if (code == ASCII.DEL || settings.isOn(Setting.PrintAll)) display.print(code);
  else parser.rejectControl(code);
}

/** The code that stops the printer is not meant to reach it. */
export function copyToPrinter(code: i32): void {
  if (code != Control.PrinterOff || parser.state != State.Ground) aux.push(code);
}

export function obeysEscapes(): boolean {
  return settings.isOn(Setting.EscapeOptions) || display.isSubscreen;
}

function beginEscape(): boolean {
  if (obeysEscapes()) parser.expect(State.Escape);
  return obeysEscapes();
}

function beginDownLine(): void {
  if (parser.isEcho) return;
  downLine.begin();
  parser.expectData(Control.DownLine, 0);
  limitTime(SEQUENCE_LIMIT);
}

function limitTime(milliseconds: i32): void {
  if (!parser.isEcho && settings.isOn(Setting.Timeouts)) timeout.start(milliseconds);
}

/** For the express path. */
export function shortcut(code: i32, second: i32, _third: i32): i32 {
  const setsVideo = second >= Command.StandardVideo && second <= Command.TwoLevelVideo;
  if (code != Control.Escape || !setsVideo || !obeysEscapes()) return 0;
  setVideo(second);
  setExpressTerms();
  return 2;
}

export function setExpressTerms(): void {
  const rollsAll = display.rollTop == 0 && display.rollBottom == grid.rows - 1;
  express.setTerms(rollsAll && settings.isOn(Setting.AutoScroll), teletype.inkedSpace());
}

function escape(code: i32): void {
  // prettier-ignore
  switch (code) {
    case Command.ScrollLeft: case Command.ScrollRight:
      editing.scrollSideways(code == Command.ScrollLeft);
      parser.expectData(code, editing.firstScrolledRow());
      break;
    case Command.SetAllWindows: case Command.SetRollWindow: case Command.SetScrollWindow:
      parser.expectArgument(code);
      limitTime(SEQUENCE_LIMIT);
      break;
    case Command.InsertIntoField: case Command.DeleteFromField: case Command.Duplicate: case Command.ForceDisplay:
      parser.expectArgument(code);
      break;
    case Command.OpenLine: editing.openLine(); break;
    case Command.CloseLine: editing.closeLine(); break;
    case Command.ResetWindows: display.resetWindows(); break;
    case Command.InsertLine: editing.insertLine(); break;
    case Command.DeleteLine: editing.deleteLine(); break;
    case Command.StandardUnderCursor: editing.markUnderCursor(0); break;
    case Command.InverseUnderCursor: case Command.TwoLevelUnderCursor:
      editing.markUnderCursor(HIGHLIGHT);
      display.isTwoLevel = code == Command.TwoLevelUnderCursor;
      break;
    default: setVideo(code);
  }
}

function setVideo(code: i32): void {
  // prettier-ignore
  switch (code) {
    case Command.StandardVideo: teletype.setPen(0); break;
    case Command.InverseVideo: display.highlight(false); break;
    case Command.TwoLevelVideo: display.highlight(true); break;
    default: parser.reject();
  }
}

function firstArgument(code: i32): void {
  if (parser.command == Command.ForceDisplay) display.print(code);
  else parser.hold(code, State.SecondArgument);
}

function secondArgument(first: i32, second: i32): void {
  // prettier-ignore
  switch (parser.command) {
    case Command.SetAllWindows: expectValid(display.setRollWindow(first, second)); parser.expectArgument(Command.SetScrollWindow); break;
    case Command.SetRollWindow: expectValid(display.setRollWindow(first, second)); break;
    case Command.SetScrollWindow: expectValid(display.setScrollWindow(first, second)); break;
    case Command.InsertIntoField: editing.editField(true, first, second); break;
    case Command.DeleteFromField: editing.editField(false, first, second); break;
    case Command.Duplicate: editing.duplicate(first, second); break;
  }
}

function expectValid(isValid: boolean): void {
  if (!isValid) parser.reject();
}

function data(code: i32): void {
  if (parser.command == Control.DownLine) {
    if (downLine.receive(code)) parser.expect(State.Data);
    else downLine.begin();
    limitTime(SEQUENCE_LIMIT);
  } else if (code == Control.Escape) {
    parser.expect(State.DataEscape);
  } else {
    fillEdge(code);
  }
}

function embeddedEscape(code: i32): void {
  if (code != Command.ForceDisplay) setVideo(code);
  parser.expect(code == Command.ForceDisplay ? State.DataLiteral : State.Data);
}

/** A sideways scroll takes one character for each row. The parser holds the row. */
function fillEdge(code: i32): void {
  const row = parser.held;
  editing.fillEdge(parser.command == Command.ScrollLeft, row, code);
  if (row < editing.lastScrolledRow()) parser.hold(row + 1, State.Data);
}
