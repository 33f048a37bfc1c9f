// The VT220's editing keys and function keys. The others are the VT102's.
import { KeyRange, Modifier } from '../../abi';
import { BackspaceCode, Key, KeyCodes, Setting } from '../../ids';
import { ASCII } from '../../ascii';
import { keyboard, NO_CODE } from '../../keyboard';
import * as settings from '../../settings';
import * as generator from '../../video/generator';
import * as vt100 from '../vt100/keys';
import { modes } from '../vt100/state';
import { typeEscape } from '../vt52/keys';

/** For F1 to F20. The numbers skip one at each gap between the VT220's groups of keys. */
const FUNCTION_NUMBERS = memory.data<u8>([
  11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34,
]);

export function press(key: i32, modifiers: i32): void {
  if (key >= KeyRange.High) return typeHigh(key - KeyRange.High);
  if (settings.is(Setting.KeyCodes, KeyCodes.Xterm) && typeAsXterm(key)) return;
  if (
    key == ASCII.BS &&
    !(modifiers & Modifier.Ctrl) &&
    settings.is(Setting.BackspaceCode, BackspaceCode.Del)
  )
    keyboard.sendsDelete = true;
  if (numberOf(key) != NO_CODE) typeNumbered(numberOf(key));
  else if (key == ASCII.HT && modifiers & Modifier.Shift) typeEscape(ASCII.Z, ASCII.OpenBracket);
  else vt100.send(key, modifiers);
}

/** A character of the code page goes as the host's own come. */
function typeHigh(code: i32): void {
  if (settings.isOn(Setting.ModernHost)) sendUtf8(generator.characterOf(code));
  else keyboard.send(code);
  if (keyboard.echoesLocally) keyboard.perform(code);
}

function sendUtf8(character: i32): void {
  const hasTwoBytes = character < 0x800;
  if (!hasTwoBytes) keyboard.send(0xe0 | (character >> 12));
  keyboard.send((hasTwoBytes ? 0xc0 : 0x80) | ((character >> 6) & 0x3f));
  keyboard.send(0x80 | (character & 0x3f));
}

/** Returns whether the key is one of the six for which xterm has other codes. */
function typeAsXterm(key: i32): boolean {
  const introducer = modes.hasApplicationArrows ? ASCII.O : ASCII.OpenBracket;
  if (key >= Key.F1 && key <= Key.F4) typeEscape(ASCII.P + key - Key.F1, ASCII.O);
  else if (key == Key.Home) typeEscape(ASCII.H, introducer);
  else if (key == Key.End) typeEscape(ASCII.F, introducer);
  else return false;
  return true;
}

function numberOf(key: i32): i32 {
  // prettier-ignore
  switch (key) {
    case Key.Home: return 1;
    case Key.Insert: return 2;
    case Key.Delete: return 3;
    case Key.End: return 4;
    case Key.PageUp: return 5;
    case Key.PageDown: return 6;
    default: return key >= Key.F1 && key <= Key.F20 ? load<u8>(FUNCTION_NUMBERS + key - Key.F1) : NO_CODE;
  }
}

function typeNumbered(number: i32): void {
  keyboard.type(ASCII.ESC);
  keyboard.type(ASCII.OpenBracket);
  if (number >= 10) keyboard.type(ASCII.Digit0 + number / 10);
  keyboard.type(ASCII.Digit0 + (number % 10));
  keyboard.type(ASCII.Tilde);
}
