// ADI Basic Universal Terminal.
import { Modifier } from '../../abi';
import { Emulation, Key, Model, Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII, toUpperCase } from '../../ascii';
import * as backlog from '../../line/backlog';
import * as block from '../../line/block';
import { line } from '../../line/line';
import * as settings from '../../settings';
import { ROM as ROM_5X7 } from '../../../generated/core/roms/shared/5x7';
import { ROM as ROM_7X9 } from '../../../generated/core/roms/shared/7x9';
import { Adm3aCommands } from '../adm-3a/commands';
import { Entry } from '../entry';
import { Family } from '../family';
import { HazeltineCommands } from '../hazeltine/command-set';
import { Level } from '../hazeltine/modes';
import { RegentCommands } from '../regent/command-set';
import * as express from '../../parser/express';
import { keyboard } from '../../keyboard';
import * as teletype from '../../screen/teletype';
import { Tube } from '../../video/tube';
import * as commands from './commands';
import * as editing from './editing';
import { AdiEmulation } from './emulation';
import { modes } from './modes';

/** Section 3.4. */
const MEMORY_CELLS = 8192;
const MOST_COLUMNS = 80;
/** The largest format, in the larger font. */
const MOST_DOTS = 40 * MOST_COLUMNS * 10 * 12;
/** On a bit-paired keyboard SHIFT inverts this bit. */
const SHIFT_BIT = 0x10;

export function create(_model: Model): Family {
  return new Adi();
}

class Adi extends Family {
  private readonly asAdm3a: Family = new AdiEmulation(new Adm3aCommands());
  private readonly asRegent: Family = new AdiEmulation(new RegentCommands());
  private readonly asHazeltine: Family = new AdiEmulation(
    new HazeltineCommands(Level.Hazeltine1500),
  );

  describe(tube: Tube): void {
    tube.rows = settings.get(Setting.Format) >> 8;
    tube.columns = settings.get(Setting.Format) & 0xff;
    tube.pages = min(settings.get(Setting.Pages), MEMORY_CELLS / (tube.rows * tube.columns));
    tube.mostDots = MOST_DOTS;
    tube.mostColumns = MOST_COLUMNS;
    if (settings.is(Setting.Font, settings.size(7, 9))) tube.useFont(ROM_7X9, 10, 12);
    else tube.useFont(ROM_5X7, 8, 10);
  }

  /** Section 3.12. */
  dialect(): Family {
    // prettier-ignore
    switch (settings.get(Setting.Emulation)) {
      case Emulation.Adm3a: return this.asAdm3a;
      case Emulation.Regent25: return this.asRegent;
      case Emulation.Hazeltine1500: return this.asHazeltine;
      default: return this;
    }
  }

  start(): void {
    modes.protects = false;
  }

  configure(): void {
    const order = express.Order.ColumnFirst;
    express.learnAddressing(ASCII.ESC, ASCII.A, order, editing.rowOf, editing.columnOf);
    express.learnMove(ASCII.FS, express.Move.Right);
    express.learnMove(ASCII.RS, express.Move.Down);
    express.learnMove(ASCII.US, express.Move.Up);
    express.learnShortcut(commands.shortcut);
    editing.skipAccents();
  }

  allowsExpress(): boolean {
    commands.setExpressTerms();
    return !modes.protects && !teletype.showsOnlyCapitals();
  }

  receive(code: i32): void {
    commands.receive(code);
  }

  print(code: i32): void {
    commands.print(code);
    editing.skipAccents();
  }

  /** Section 4.1: Text state refuses each byte, unless the LOCAL switch holds the line at mark. */
  overhear(_code: i32): void {
    if (!settings.isOn(Setting.Local)) line.push(ASCII.NAK);
  }

  /** Section 4.6.4. What came meanwhile is refused only now, so that no NAK falls inside the block. */
  endBlock(_outcome: block.Outcome): void {
    while (modes.isText && backlog.length > 0) this.overhear(backlog.shift());
    modes.isText = false;
  }

  press(key: i32, modifiers: i32): void {
    if (key == Key.Break) keyboard.sendBreak();
    else keyboard.type(codeOf(key, modifiers));
  }

  describeEntry(entry: Entry): void {
    entry.guard = modes.guard;
    entry.isBlock = modes.isText;
  }

  look(stored: i32): i32 {
    return commands.look(stored);
  }

  archive(): void {
    archive.section('adi');
    modes.protects = archive.flag(modes.protects);
  }
}

/** Section 4.7. */
function codeOf(key: i32, modifiers: i32): i32 {
  const shift = (modifiers & Modifier.Shift) != 0;
  // prettier-ignore
  switch (key) {
    case Key.ArrowUp: return ASCII.US;
    case Key.ArrowDown: return ASCII.RS;
    case Key.ArrowLeft: return ASCII.BS;
    case Key.ArrowRight: return ASCII.FS;
    case Key.Home: return ASCII.VT;
    case Key.Clear: return ASCII.FF;
    case ASCII.HT: return shift ? ASCII.EM : ASCII.HT;
  }
  const letter = key < Key.Pad ? toUpperCase(key) : 0;
  const isPaired = letter == ASCII.I || (letter >= ASCII.K && letter <= ASCII.P);
  const code = keyboard.codeOf(key, modifiers);
  return shift && isPaired && modifiers & Modifier.Ctrl ? code ^ SHIFT_BIT : code;
}
