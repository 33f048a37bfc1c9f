// The Hazeltine commands and keys, without the hardware, for this family and those that borrow them.
import { Cell } from '../../abi';
import { Setting } from '../../ids';
import { ASCII } from '../../ascii';
import { aux } from '../../line/auxiliary';
import * as settings from '../../settings';
import { Entry } from '../entry';
import { Family } from '../family';
import * as express from '../../parser/express';
import * as teletype from '../../screen/teletype';
import * as commands from './commands';
import * as editing from './editing';
import * as flowControl from './flow-control';
import * as keys from './keys';
import { AuxChange, BACKGROUND, Level, modes } from './modes';

export class HazeltineCommands extends Family {
  constructor(protected readonly level: Level) {
    super();
  }

  start(): void {
    modes.reset(this.level);
    teletype.setPen(BACKGROUND);
    aux.enabled = modes.isEsprit;
  }

  configure(): void {
    const order = express.Order.ColumnFirst;
    express.learnAddressing(modes.leadIn, ASCII.DC1, order, editing.rowOf, editing.columnOf);
    express.learnMove(ASCII.DLE, express.Move.Right);
    express.learnShortcut(commands.shortcut);
    // Figure 3-1: block mode does not combine with local or monitor.
    if (settings.isOn(Setting.Local) || settings.isOn(Setting.Monitor)) modes.leaveBlock();
  }

  allowsExpress(): boolean {
    express.setTerms(editing.scrolls());
    if (modes.inserts || modes.auxChange != AuxChange.None) return false;
    return !teletype.showsOnlyCapitals() && !flowControl.isActive();
  }

  receive(code: i32): void {
    commands.receive(code);
  }

  print(code: i32): void {
    commands.enter(code);
  }

  /** Where the tilde leads in, ESC means nothing. ESC * turns the display off. */
  claimsEscape(code: i32): boolean {
    return modes.leadIn == ASCII.ESC && (code == ASCII.Asterisk || super.claimsEscape(code));
  }

  press(key: i32, modifiers: i32): void {
    keys.press(key, modifiers);
  }

  describeEntry(entry: Entry): void {
    entry.guard = modes.isBlock ? BACKGROUND : 0;
    entry.isBlock = modes.isBlock;
    entry.inserts = modes.inserts;
  }

  /** Section 3.1.2. */
  look(stored: i32): i32 {
    if (stored & BACKGROUND) return Cell.Dim | (modes.isBlock ? Cell.Protected : 0);
    return (
      (settings.isOn(Setting.ForegroundBright) ? Cell.Bright : Cell.Dim) |
      (settings.isOn(Setting.ForegroundUnderline) ? Cell.Underline : 0) |
      (settings.isOn(Setting.ForegroundReverse) ? Cell.Reverse : 0)
    );
  }

  archive(): void {
    modes.archive();
    flowControl.archiveDebt();
  }
}
