// The keyboard's addresses (Figure 3-15) and the table that translates them (section 3.7.2).
import { Key } from '../../ids';
import * as archive from '../../archive';
import { ASCII, CASE_BIT, isDigit, isLetter, SEVEN_BITS } from '../../ascii';

/** An entry is a code, with these bits of KCODES above it. */
export const enum Entry {
  Code = 0xff,
  Transmits = 0x100,
  Displays = 0x200,
  IsLocal = 0x400,
  All = 0x7ff,
}

/** The ten function keys. The scan lost Figure 3-14, so their order is that of section 3.3.4. */
export const enum FunctionKey {
  F5,
  F4,
  F3,
  F2,
  F1,
  Int,
  Erase,
  Ctrl,
  Home,
  NewLine,
  Count,
}

export const DOWN = 0o300;
export const RELEASED = 0o320;
export const SHIFTED_DOWN = 0o340;
export const CANCEL = 0o033;
/** Added to BACKSPACE, CANCEL and ENTER when shifted, and to the digits of the pad. */
const HIGH = 0o200;
const SHIFTED_PAD = 0o100;

export const HOME_UP = 0o025;
export const ERASE_TO_END_OF_FRAME = 0o027;

export const SIZE = 256;
export const TABLE = memory.data(SIZE * 2, 16);

export function get(address: i32): i32 {
  assert(address >= 0 && address < SIZE);
  return load<u16>(TABLE + address * 2);
}

export function set(address: i32, entry: i32): void {
  assert(address >= 0 && address < SIZE);
  store<u16>(TABLE + address * 2, entry);
}

export function reset(): void {
  memory.fill(TABLE, 0, SIZE * 2);
  for (let address = ASCII.Space; address <= ASCII.DEL; address++) setTyping(address, address);
  for (let digit = ASCII.Digit0; digit <= ASCII.Digit9; digit++) {
    setTyping(HIGH | digit, digit);
    setTyping(HIGH | SHIFTED_PAD | digit, digit);
  }
  setTyping(ASCII.NUL, ASCII.Digit0);
  setTyping(HIGH | ASCII.Period, ASCII.Period);
  for (let shift = 0; shift <= HIGH; shift += HIGH) {
    setTyping(shift | ASCII.BS, ASCII.BS);
    setTyping(shift | ASCII.CR, ASCII.CR);
    set(shift | CANCEL, Entry.Transmits | ASCII.CAN);
  }
  for (let down = DOWN; down <= SHIFTED_DOWN; down += SHIFTED_DOWN - DOWN) {
    setTyping(down + FunctionKey.F3, ASCII.LF);
    set(down + FunctionKey.F2, Entry.IsLocal);
    set(down + FunctionKey.Int, Entry.Transmits | ASCII.FS);
    set(down + FunctionKey.Erase, Entry.IsLocal | ERASE_TO_END_OF_FRAME);
    set(down + FunctionKey.Home, Entry.IsLocal | HOME_UP);
    set(down + FunctionKey.NewLine, Entry.Transmits | ASCII.FF);
  }
}

function setTyping(address: i32, code: i32): void {
  set(address, Entry.Transmits | Entry.Displays | code);
}

/** The function key that a Key is, or Count. */
export function functionKeyOf(key: i32): FunctionKey {
  // prettier-ignore
  switch (key) {
    case Key.Int: return FunctionKey.Int;
    case Key.ErasePage: return FunctionKey.Erase;
    case Key.Home: return FunctionKey.Home;
    case Key.NewLine: return FunctionKey.NewLine;
    default: return key >= Key.F1 && key <= Key.F5 ? Key.F5 - key : FunctionKey.Count;
  }
}

export function isUpCode(address: i32): boolean {
  return address >= RELEASED && address < SHIFTED_DOWN;
}

/** What the same key switch sends with SHIFT. An address that is already shifted stays. */
export function shifted(address: i32): i32 {
  if (address >= DOWN && address < DOWN + FunctionKey.Count) return address + SHIFTED_DOWN - DOWN;
  if (address >= HIGH) return isDigit(address & SEVEN_BITS) ? address | SHIFTED_PAD : address;
  if (isLetter(address)) return address & ~CASE_BIT;
  // prettier-ignore
  switch (address) {
    case ASCII.BS: case ASCII.CR: case CANCEL: return address | HIGH;
    case ASCII.Digit0: return ASCII.NUL;
    case ASCII.Backtick: return ASCII.At;
  }
  if (address > ASCII.Z && address <= ASCII.Underscore) return address | CASE_BIT;
  return address >= ASCII.Comma && address <= ASCII.Semicolon ? address ^ 0x10 : address;
}

export function archiveEntries(): void {
  archive.section('datapoint key table');
  archive.array<u16>(TABLE, SIZE, Entry.All);
}
