// The H19's keyboard.
import { Modifier } from '../../../abi';
import { Key, Setting } from '../../../ids';
import { ASCII, isDigit } from '../../../ascii';
import * as settings from '../../../settings';
import { isOnPad, keyboard } from '../../../keyboard';
import { typeAlternate } from '../keys';
import { holdScreen, modes } from './modes';

/** What is printed above the pad's 1 to 9. */
const SHIFTED_PAD: StaticArray<Key> = [
  Key.InsertLine,
  Key.ArrowDown,
  Key.DeleteLine,
  Key.ArrowLeft,
  Key.Home,
  Key.ArrowRight,
  Key.Insert,
  Key.ArrowUp,
  Key.DeleteChar,
];

export function press(key: i32, modifiers: i32): void {
  // prettier-ignore
  switch (key) {
    case Key.Local: settings.toggle(Setting.Local); break;
    case Key.Reset: if (modifiers & Modifier.Shift) modes.reset(); break;
    case Key.Break: keyboard.sendBreak(); break;
    default: if (!keyboard.locked) encode(key, modifiers);
  }
}

function encode(key: i32, modifiers: i32): void {
  if (isOnPad(key)) return encodePad(key, modifiers);
  // prettier-ignore
  switch (key) {
    case Key.F1: issue('S', 'OS', modifiers); break;
    case Key.F2: issue('T', 'OT', modifiers); break;
    case Key.F3: issue('U', 'OU', modifiers); break;
    case Key.F4: issue('V', 'OV', modifiers); break;
    case Key.F5: issue('W', 'OW', modifiers); break;
    case Key.F6: issue('P', 'OP', modifiers); break;
    case Key.F7: issue('Q', 'OQ', modifiers); break;
    case Key.F8: issue('R', 'OR', modifiers); break;
    case Key.ErasePage: if (modifiers & Modifier.Shift) issue('E', '[2J', modifiers); else issue('J', '[J', modifiers); break;
    case Key.ArrowUp: issue('A', '[A', modifiers); break;
    case Key.ArrowDown: issue('B', '[B', modifiers); break;
    case Key.ArrowRight: issue('C', '[C', modifiers); break;
    case Key.ArrowLeft: issue('D', '[D', modifiers); break;
    case Key.Home: issue('H', '[H', modifiers); break;
    case Key.InsertLine: issue('L', '[L', modifiers); break;
    case Key.DeleteLine: issue('M', '[M', modifiers); break;
    case Key.DeleteChar: issue('N', '[P', modifiers); break;
    case Key.Insert: if (modes.inserts) issue('O', '[4l', modifiers); else issue('@', '[4h', modifiers); break;
    case Key.Scroll: holdScreen.pressScroll(modifiers); break;
    default: keyboard.type(keyboard.codeOf(key, modifiers));
  }
}

function encodePad(key: i32, modifiers: i32): void {
  const code = key - Key.Pad;
  const isShifted = ((modifiers & Modifier.Shift) != 0) != settings.isOn(Setting.ShiftedKeypad);
  if (isShifted && isDigit(code) && code != ASCII.Digit0) {
    encode(unchecked(SHIFTED_PAD[code - ASCII.Digit1]), modifiers);
  } else if (modes.hasAlternateKeypad) {
    typeAlternate(key, modes.isAnsi ? ASCII.O : ASCII.Question);
  } else {
    keyboard.type(code);
  }
}

/** Types ESC and the rest of a sequence. With CTRL the terminal obeys it, and sends nothing. */
function issue(inHeathMode: string, inAnsiMode: string, modifiers: i32): void {
  const rest = modes.isAnsi ? inAnsiMode : inHeathMode;
  put(ASCII.ESC, modifiers);
  for (let index = 0; index < rest.length; index++) put(rest.charCodeAt(index), modifiers);
}

function put(code: i32, modifiers: i32): void {
  if (modifiers & Modifier.Ctrl) keyboard.perform(code);
  else keyboard.type(code);
}
