// The 950's commands that override its switches until the next power cycle.
import { CursorShape, Duplex, Parity, Setting } from '../../ids';
import { ASCII } from '../../ascii';
import { aux } from '../../line/auxiliary';
import { line } from '../../line/line';
import * as settings from '../../settings';
import * as parser from '../../parser/parser';
import { modes, SHOWN_ROWS } from './modes';

/** In the order of the rate switches, read as a binary number. */
const RATES = memory.data<u16>([
  9600, 50, 75, 110, 135, 150, 300, 600, 1200, 1800, 2400, 3600, 4800, 7200, 9600, 19200,
]);

export function goOnLine(inBlockMode: boolean): void {
  settings.set(Setting.Local, 0);
  settings.set(Setting.BlockMode, i32(inBlockMode));
}

export function setDuplex(code: i32): void {
  if (code != ASCII.H && code != ASCII.F) return parser.reject();
  settings.set(Setting.Duplex, code == ASCII.H ? Duplex.Half : Duplex.Full);
  goOnLine(false);
}

/** 0 is none; then a block and a line, each first blinking and then steady. */
export function setCursor(style: i32): void {
  if (u32(style) > 4) return parser.reject();
  modes.cursorOff = style == 0;
  if (modes.cursorOff) return;
  settings.set(Setting.CursorShape, style > 2 ? CursorShape.Underline : CursorShape.Block);
  settings.set(Setting.CursorBlink, style & 1);
}

/** 1, 2 and 3 are 24, 48 and 96 rows. */
export function setPageLength(choice: i32): void {
  if (choice < 1 || choice > 3) parser.reject();
  else settings.set(Setting.PageLength, SHOWN_ROWS << (choice - 1));
}

/** Takes the four collected arguments. The line keeps its stop bits and its word length. */
export function setPort(isMain: boolean): void {
  for (let index = 0; index < 4; index++) {
    if (u32(parser.argument(index) - ASCII.Digit0) > 15) return parser.reject();
  }
  const rate = load<u16>(RATES + (parser.argument(0) - ASCII.Digit0) * 2);
  settings.set(isMain ? Setting.Baud : Setting.AuxBaud, rate);
  if (!isMain) return;
  line.settleParity();
  aux.settleParity();
  settings.set(Setting.Parity, parityOf(parser.argument(2)));
}

/** The parity switches, read as a binary number. Without parity, bit 7 is a space too. */
function parityOf(code: i32): Parity {
  // prettier-ignore
  switch (code) {
    case ASCII.Digit1: return Parity.Odd;
    case ASCII.Digit3: return Parity.Even;
    case ASCII.Digit5: return Parity.Mark;
    default: return Parity.Space;
  }
}
