// VT52 mode: the VT52's commands, within the VT100's margins, tab stops and character sets.
import { Emulation, Setting } from '../../ids';
import { ASCII } from '../../ascii';
import * as cursor from '../../screen/cursor';
import * as grid from '../../screen/grid';
import * as settings from '../../settings';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import { Vt52Commands } from '../vt52/commands';
import { cellCodeOf, CharacterSet, CHECKERBOARD, sets } from './charsets';
import * as commands from './commands';
import * as editing from './editing';
import * as motion from './motion';
import * as printer from './printer';
import * as reports from './reports';
import { has, modes } from './state';

class Vt52Mode extends Vt52Commands {
  receive(code: i32): void {
    if (code >= ASCII.Space && parser.state == State.Argument) parser.expect(State.Ground);
    else super.receive(code);
  }

  print(code: i32): void {
    editing.print(
      cellCodeOf(code, modes.showsVt52Graphics ? CharacterSet.Graphics : CharacterSet.Standard),
    );
  }

  selectGraphics(isOn: boolean): void {
    modes.showsVt52Graphics = isOn;
  }

  selectAlternateKeypad(isOn: boolean): void {
    modes.hasApplicationKeypad = isOn;
  }

  identify(): void {
    reports.identify();
  }

  control(code: i32): void {
    const cancels = code == ASCII.CAN || code == ASCII.SUB;
    if (code == ASCII.ESC) super.control(code);
    else if (cancels && parser.take() != State.Ground) editing.print(CHECKERBOARD);
    else commands.control(code);
  }

  /** A VT52 has no ESC L or ESC M, but Vim sends them whatever terminfo says. */
  escape(code: i32): void {
    const shiftsRows = settings.isOn(Setting.ModernHost);
    if (code == ASCII.Less) leave();
    else if (code == ASCII.OpenParen || code == ASCII.CloseParen) parser.expectArgument(code);
    else if (code == ASCII.L && shiftsRows) editing.insertLines(1);
    else if (code == ASCII.M && shiftsRows) editing.deleteLines(1);
    else if (!modes.isVt102 || !printerEscape(code)) super.escape(code);
  }

  /** A coordinate that is past the edge stays as it is. */
  address(row: i32, column: i32): void {
    motion.address(
      has(u32(row) < u32(grid.rows)) ? row : max(cursor.row - motion.origin(), 0),
      has(u32(column) < u32(grid.columns)) ? column : cursor.column,
    );
  }

  up(): void {
    motion.up(1);
  }

  down(): void {
    motion.down(1);
  }

  right(): void {
    motion.toColumn(cursor.column + 1);
  }

  left(): void {
    motion.toColumn(cursor.column - 1);
  }

  reverseLineFeed(): void {
    motion.reverseIndex();
  }

  eraseToEndOfScreen(): void {
    editing.eraseInDisplay(editing.Extent.ToEnd);
  }

  eraseToEndOfRow(): void {
    editing.eraseInLine(editing.Extent.ToEnd);
  }
}

/** ANSI mode starts without graphics, whichever mode chose them. */
function leave(): void {
  settings.set(Setting.Emulation, Emulation.Ansi);
  sets.reset();
  modes.showsVt52Graphics = false;
}

/** Returns whether the code is one of the printer's. */
function printerEscape(code: i32): boolean {
  // prettier-ignore
  switch (code) {
    case ASCII.V: printer.printRow(cursor.row); break;
    case ASCII.W: printer.startControl(); break;
    case ASCII.X: break;
    case ASCII.CloseBracket: printer.printScreen(); break;
    case ASCII.Caret: printer.setAutomatic(true); break;
    case ASCII.Underscore: printer.setAutomatic(false); break;
    default: return false;
  }
  return true;
}

export const vt52Mode = new Vt52Mode();
