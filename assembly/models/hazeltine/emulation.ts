// The Esprit II as an ADM-3A or a Regent 25: that model's code, within the limits of section 3.3.
import { Cell } from '../../abi';
import { Emulation, Key, Setting } from '../../ids';
import { ASCII } from '../../ascii';
import * as settings from '../../settings';
import { Family } from '../family';
import { keyboard, NO_CODE } from '../../keyboard';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import * as commands from './commands';
import * as controls from './controls';
import * as flowControl from './flow-control';
import { HazeltineHardware } from './hardware';
import { Level, modes } from './modes';

export class EspritEmulation extends HazeltineHardware {
  constructor(private readonly emulated: Family) {
    super(Level.Esprit);
  }

  start(): void {
    modes.reset(Level.Esprit);
    this.emulated.start();
  }

  configure(): void {
    super.configure();
    this.emulated.configure();
  }

  allowsExpress(): boolean {
    return !flowControl.isActive() && this.emulated.allowsExpress();
  }

  protected obey(code: i32): void {
    if (parser.isForPrinter()) return this.emulated.receive(code);
    if (settings.isOn(Setting.Monitor)) return commands.monitor(code);
    if (clears(code)) flowControl.noteSlowCommand();
    if (parser.state == State.Escape && obeyOwnCommand(code)) parser.expect(State.Ground);
    else this.emulated.receive(isAdm3aColumn(code) ? code + ASCII.At : code);
  }

  print(code: i32): void {
    this.emulated.print(code);
  }

  claimsEscape(code: i32): boolean {
    return this.emulated.claimsEscape(code);
  }

  /** Only Hazeltine mode has a foreground. */
  look(_stored: i32): i32 {
    return Cell.Dim;
  }

  protected strike(key: i32, modifiers: i32): void {
    if (controls.press(key, ASCII.ESC)) return;
    if (regentArrow(key) != NO_CODE && isRegent() && settings.isHalfDuplex())
      keyboard.perform(regentArrow(key));
    // Section 3.2.3: the keys that erase part of the screen or move lines do nothing.
    else if (!editsPartOfScreen(key)) this.emulated.press(key, modifiers);
  }
}

function editsPartOfScreen(key: i32): boolean {
  // prettier-ignore
  switch (key) {
    case Key.EraseLine: case Key.ErasePage: case Key.EraseVariable: case Key.EraseField:
    case Key.Insert: case Key.DeleteChar: case Key.InsertLine: case Key.DeleteLine: return true;
    default: return false;
  }
}

/** Appendix B: as an ADM-3A's column, a control code stands for the code 64 above it. */
function isAdm3aColumn(code: i32): boolean {
  return code < ASCII.Space && parser.state == State.AddressEnd && !isRegent();
}

function isRegent(): boolean {
  return settings.get(Setting.Emulation) == Emulation.Regent25;
}

/** The keypad modes are added, and Store Control Character is taken away. */
function obeyOwnCommand(code: i32): boolean {
  if (code == ASCII.Equals && !isRegent()) return false;
  return code == ASCII.Z || commands.keypadCommand(code);
}

function clears(code: i32): boolean {
  if (parser.state == State.Ground) return code == (isRegent() ? ASCII.FF : ASCII.SUB);
  return isRegent() && parser.state == State.Escape && (code == ASCII.K || code == ASCII.k);
}

function regentArrow(key: i32): i32 {
  // prettier-ignore
  switch (key) {
    case Key.ArrowUp: return ASCII.SUB;
    case Key.ArrowDown: return ASCII.LF;
    case Key.ArrowLeft: return ASCII.NAK;
    case Key.ArrowRight: return ASCII.ACK;
    default: return NO_CODE;
  }
}
