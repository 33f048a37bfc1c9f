// Datapoint 8200 Workstation.
import { Cell } from '../../abi';
import { Model, Setting } from '../../ids';
import { ASCII } from '../../ascii';
import * as grid from '../../screen/grid';
import * as window from '../../screen/window';
import * as settings from '../../settings';
import { ROM as ROM_5X7 } from '../../../generated/core/roms/shared/5x7';
import { Family } from '../family';
import * as express from '../../parser/express';
import { keyboard } from '../../keyboard';
import { Tube } from '../../video/tube';
import * as commands from './commands';
import { display, HIGHLIGHT } from './display';
import * as downLine from './down-line';
import * as font from './font';
import * as keyTable from './key-table';
import * as keys from './keys';
import * as offLine from './off-line';

export function create(_model: Model): Family {
  return new Datapoint();
}

class Datapoint extends Family {
  describe(tube: Tube): void {
    tube.useFont(ROM_5X7, 7, 10);
  }

  start(): void {
    font.reset();
    keyTable.reset();
    display.resetWindows();
  }

  configure(): void {
    express.learnAddressing(
      ASCII.HT,
      ASCII.NUL,
      express.Order.ColumnFirst,
      (code: i32): i32 => (code < grid.rows ? code : express.UNKNOWN),
      (code: i32): i32 => (code < grid.columns ? code : express.UNKNOWN),
    );
    express.learnShortcut(commands.shortcut);
    if (display.isSubscreen != settings.isOn(Setting.Subscreen)) display.resetWindows();
  }

  allowsExpress(): boolean {
    commands.setExpressTerms();
    if (window.height < grid.rows || window.width < grid.columns) return false;
    if (display.rowIsStray || display.columnIsStray) return false;
    return !settings.isOn(Setting.MarginBell) && !settings.isOn(Setting.PrintAll);
  }

  receive(code: i32): void {
    commands.receive(code);
  }

  print(code: i32): void {
    display.print(code);
  }

  claimsEscape(code: i32): boolean {
    return commands.obeysEscapes() && super.claimsEscape(code);
  }

  copyToAuxiliary(code: i32): void {
    commands.copyToPrinter(code);
  }

  overhear(code: i32): void {
    if (!settings.isOn(Setting.Local)) offLine.receive(code);
  }

  press(key: i32, modifiers: i32): void {
    keys.press(key, modifiers);
  }

  release(key: i32, modifiers: i32): void {
    keys.release(key, modifiers);
  }

  tick(): void {
    offLine.tick();
  }

  look(stored: i32): i32 {
    if (!(stored & HIGHLIGHT)) return 0;
    return display.isTwoLevel ? Cell.Bright : Cell.Reverse;
  }

  leds(): i32 {
    return i32(keyboard.shiftLocked);
  }

  refresh(tube: Tube): void {
    tube.showsCursor =
      display.isOnScreen && !(display.cursorOff && settings.isOn(Setting.CursorOff));
  }

  archive(): void {
    display.archive();
    font.archiveGlyphs();
    keyTable.archiveEntries();
    keys.archiveLatches();
    downLine.archiveSequence();
    offLine.archiveActivity();
  }
}
