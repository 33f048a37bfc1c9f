// The ADM-3A's commands and keys, which other terminals borrow.
import { Key, Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII, isPrintable, SEVEN_BITS } from '../../ascii';
import { line } from '../../line/line';
import * as report from '../../report';
import * as cursor from '../../screen/cursor';
import * as edit from '../../screen/edit';
import * as grid from '../../screen/grid';
import * as settings from '../../settings';
import { Family } from '../family';
import { codeWithArrows } from '../shared/control-arrows';
import * as express from '../../parser/express';
import { keyboard } from '../../keyboard';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import * as readBack from '../../read-back';

const MARGIN_BELL_COLUMN = 71;

/** Between a CR and the next LF, in advance mode, a space moves the cursor without erasing. */
let spacesAdvance = false;

export class Adm3aCommands extends Family {
  configure(): void {
    express.learnAddressing(ASCII.ESC, ASCII.Equals, express.Order.RowFirst, rowOf, plainColumnOf);
    express.learnMove(ASCII.FF, express.Move.Right);
    express.learnMove(ASCII.VT, express.Move.Up);
    if (!settings.isOn(Setting.SpaceAdvance)) spacesAdvance = false;
  }

  allowsExpress(): boolean {
    express.setTerms(scrolls());
    return !(
      settings.isOn(Setting.SpaceAdvance) ||
      settings.isOn(Setting.MarginBell) ||
      teletype.showsOnlyCapitals()
    );
  }

  receive(code: i32): void {
    // prettier-ignore
    switch (parser.take()) {
      case State.Escape: if (code == ASCII.Equals) parser.expect(State.Address); else parser.reject(); break;
      case State.Address: parser.hold(code, State.AddressEnd); break;
      case State.AddressEnd: address(parser.held, code); break;
      default: if (isPrintable(code)) print(code); else control(code);
    }
  }

  print(code: i32): void {
    print(code);
  }

  press(key: i32, modifiers: i32): void {
    if (keyboard.locked) return;
    // prettier-ignore
    switch (key) {
      case Key.Home: keyboard.type(ASCII.RS); break;
      case Key.Clear: clear(); break;
      case Key.HereIs: if (!line.isOffLine) line.pushText(Setting.Answerback); break;
      case Key.Break: keyboard.sendBreak(); break;
      default: keyboard.type(codeWithArrows(key, modifiers));
    }
  }

  archive(): void {
    archive.section('adm-3a');
    spacesAdvance = archive.flag(spacesAdvance);
  }
}

function control(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.ENQ: readBack.sendAnswerback(); break;
    case ASCII.BEL: report.bell(); break;
    case ASCII.BS: cursor.leftStopping(); break;
    case ASCII.LF: spacesAdvance = false; teletype.lineFeed(scrolls()); break;
    case ASCII.VT: cursor.upStopping(); break;
    case ASCII.FF: teletype.advance(scrolls()); break;
    case ASCII.CR: spacesAdvance = settings.isOn(Setting.SpaceAdvance); teletype.carriageReturn(scrolls()); break;
    case ASCII.SO: lockKeyboard(false); break;
    case ASCII.SI: lockKeyboard(true); break;
    case ASCII.SUB: if (settings.isOn(Setting.ClearScreen)) clear(); break;
    case ASCII.ESC: parser.expect(State.Escape); break;
    case ASCII.RS: cursor.home(); break;
    default: parser.rejectControl(code);
  }
}

function print(code: i32): void {
  if (cursor.column == MARGIN_BELL_COLUMN && settings.isOn(Setting.MarginBell)) report.bell();
  if (code == ASCII.Space && spacesAdvance) teletype.advance(scrolls());
  else teletype.print(teletype.inCase(code), scrolls());
}

/** Always true of the ADM-3A itself, but a terminal that emulates it may have the switch. */
function scrolls(): boolean {
  return settings.isOn(Setting.AutoScroll);
}

function address(rowCode: i32, columnCode: i32): void {
  const row = rowOf(rowCode);
  const column = columnOf(columnCode);
  if (row + ASCII.Space != rowCode || column + ASCII.Space != columnCode) parser.reject();
  cursor.moveTo(row, column);
}

function rowOf(code: i32): i32 {
  const row = grid.rows > 32 ? (code - ASCII.Space) & 63 : code & 31;
  return row < grid.rows ? row : 0;
}

function columnOf(code: i32): i32 {
  const column = (code - ASCII.Space) & SEVEN_BITS;
  if (column < grid.columns) return column;
  return settings.isOn(Setting.AutoWrap) ? 0 : grid.columns - 1;
}

/** A terminal that borrows these commands may read a control code in its own way. */
function plainColumnOf(code: i32): i32 {
  return code < ASCII.Space ? express.UNKNOWN : columnOf(code);
}

function clear(): void {
  edit.eraseAll(ASCII.Space);
  cursor.home();
}

function lockKeyboard(locked: boolean): void {
  if (settings.isOn(Setting.KeyboardLockCodes) || !locked) keyboard.locked = locked;
}
