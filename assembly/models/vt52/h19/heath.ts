// The H19's own command set: the VT52's, and as much again.
import { Setting } from '../../../ids';
import { ASCII, isPrintable } from '../../../ascii';
import { line } from '../../../line/line';
import * as cursor from '../../../screen/cursor';
import * as grid from '../../../screen/grid';
import * as settings from '../../../settings';
import { keyboard } from '../../../keyboard';
import * as parser from '../../../parser/parser';
import { State } from '../../../parser/parser';
import * as teletype from '../../../screen/teletype';
import { Vt52Commands } from '../commands';
import { graphicOf } from '../graphics';
import { holdScreen, Mode, modes } from './modes';
import * as screen from './screen';
import { Extent } from './screen';
import * as transmission from './transmission';

class HeathCommands extends Vt52Commands {
  /** Unlike the VT52, the H19 takes a control code within a sequence as a part of it. */
  receive(code: i32): void {
    // prettier-ignore
    switch (parser.take()) {
      case State.Escape: this.escape(code); break;
      case State.Address: if (code != ASCII.CAN) parser.hold(code, State.AddressEnd); break;
      case State.AddressEnd: this.address(parser.held - ASCII.Space, code == ASCII.CAN ? cursor.column : code - ASCII.Space); break;
      case State.Argument: this.takeArgument(code); break;
      default: this.act(code);
    }
  }

  private act(code: i32): void {
    if (isPrintable(code)) this.print(code);
    else if (code != ASCII.DEL) this.control(code);
  }

  escape(code: i32): void {
    // prettier-ignore
    switch (code) {
      case ASCII.ESC: parser.expect(State.Escape); break;
      case ASCII.Hash: transmission.sendPage(); break;
      case ASCII.Less: modes.selectAnsi(true); break;
      case ASCII.At: modes.inserts = true; break;
      case ASCII.E: screen.eraseInScreen(Extent.Whole); break;
      case ASCII.L: screen.insertRows(1); break;
      case ASCII.M: screen.deleteRows(1); break;
      case ASCII.N: screen.deleteCharacters(1); break;
      case ASCII.O: modes.inserts = false; break;
      case ASCII.OpenBracket: modes.set(Mode.HoldScreen, true); break;
      case ASCII.Backslash: modes.set(Mode.HoldScreen, false); break;
      case ASCII.CloseBracket: transmission.sendStatusRow(); break;
      case ASCII.b: screen.eraseInScreen(Extent.FromStart); break;
      case ASCII.j: screen.saveCursor(); break;
      case ASCII.k: screen.restoreCursor(); break;
      case ASCII.l: screen.eraseInRow(Extent.Whole); break;
      case ASCII.n: transmission.reportCursor(); break;
      case ASCII.o: screen.eraseInRow(Extent.FromStart); break;
      case ASCII.p: modes.selectReverse(true); break;
      case ASCII.q: modes.selectReverse(false); break;
      case ASCII.t: modes.set(Mode.ShiftedKeypad, true); break;
      case ASCII.u: modes.set(Mode.ShiftedKeypad, false); break;
      case ASCII.v: modes.selectWrap(true); break;
      case ASCII.w: modes.selectWrap(false); break;
      case ASCII.r: case ASCII.x: case ASCII.y: parser.expectArgument(code); break;
      case ASCII.z: modes.reset(); break;
      case ASCII.OpenBrace: keyboard.locked = false; break;
      case ASCII.CloseBrace: keyboard.locked = true; break;
      default: super.escape(code);
    }
  }

  /** After ESC x or ESC y, a code that names no mode is ordinary input. */
  private takeArgument(code: i32): void {
    if (parser.command == ASCII.r) return modes.selectRate(code - ASCII.A);
    modes.set(code - ASCII.Digit0, parser.command == ASCII.x);
    if (code < ASCII.Digit1 || code > ASCII.Digit9) this.act(code);
  }

  print(code: i32): void {
    this.printGlyph(modes.showsGraphics ? graphicOf(code) : code);
  }

  printGlyph(cellCode: i32): void {
    if (modes.inserts) screen.insertSpace();
    teletype.print(cellCode | teletype.pen, !screen.isOnStatusRow());
  }

  selectGraphics(isOn: boolean): void {
    modes.showsGraphics = isOn;
  }

  selectAlternateKeypad(isOn: boolean): void {
    modes.set(Mode.AlternateKeypad, isOn);
  }

  identify(): void {
    if (!line.isOffLine) line.pushString('\x1b/K');
  }

  /** Unlike the VT52, the H19 takes a bad column for the last. */
  address(row: i32, column: i32): void {
    cursor.toColumn(grid.columns - 1);
    super.address(row, column);
    screen.followCursor();
  }

  addressableRows(): i32 {
    return screen.STATUS_ROW + i32(screen.showsStatusRow);
  }

  carriageReturn(): void {
    teletype.carriageReturn(!screen.isOnStatusRow());
  }

  lineFeed(): void {
    if (!screen.isOnStatusRow() && !holdScreen.holdsLineFeed()) super.lineFeed();
    if (settings.isOn(Setting.AutoCarriageReturn)) cursor.toColumn(0);
  }

  reverseLineFeed(): void {
    if (!screen.isOnStatusRow()) super.reverseLineFeed();
  }
}

export const heath = new HeathCommands();

/** For the express path. */
export function shortcut(code: i32, second: i32, _third: i32): i32 {
  if (code != ASCII.ESC || (second != ASCII.p && second != ASCII.q)) return 0;
  heath.escape(second);
  return 2;
}
