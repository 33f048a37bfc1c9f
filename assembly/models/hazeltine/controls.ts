// The keys that work alike in every emulation. Esprit II manual, sections 3.2.1, 3.2.2 and 4.6.
import { CursorBlinkRate, CursorShape, Key, Setting } from '../../ids';
import { ASCII, isDigit, SEVEN_BITS } from '../../ascii';
import { aux } from '../../line/auxiliary';
import * as report from '../../report';
import * as settings from '../../settings';
import { isOnPad, keyboard } from '../../keyboard';
import * as editing from './editing';
import { BACKGROUND, Keypad, Mode, modes } from './modes';
import * as transmission from './transmission';

/** Returns whether the key is one of these. The keypad's sequences begin with `leadIn`. */
export function press(key: i32, leadIn: i32): boolean {
  // prettier-ignore
  switch (key) {
    case Key.Aux: aux.enabled = acknowledge(!aux.enabled); aux.transparent = false; break;
    case Key.Local: if (!modes.isBlock) toggleLocal(); break;
    case Key.Lock: keyboard.shiftLocked = !keyboard.shiftLocked; break;
    case Key.Break: keyboard.sendBreak(); break;
    default: return isOnPad(key) && pressKeypad(key & SEVEN_BITS, leadIn);
  }
  return true;
}

/** One beep for on, and two for off. */
export function acknowledge(isOn: boolean): boolean {
  report.bell();
  if (!isOn) report.bell();
  return isOn;
}

function toggleLocal(): void {
  settings.set(Setting.Local, i32(acknowledge(!settings.isOn(Setting.Local))));
}

/** The terminal's own switches. Returns whether the key is one of them. */
export function pressWithControl(key: i32): boolean {
  // prettier-ignore
  switch (key) {
    case ASCII.Digit1: if (!modes.isBlock) settings.set(Setting.Monitor, 1); break;
    case ASCII.Digit2: settings.set(Setting.Monitor, 0); break;
    case ASCII.Digit3: if (modes.isBlock) modes.mode = modes.mode == Mode.Line ? Mode.Block : Mode.Line; break;
    case ASCII.Digit4: settings.toggle(Setting.KeyClick); break;
    case ASCII.Digit5: settings.set(Setting.CursorBlink, 0); break;
    case ASCII.Digit6: blinkCursor(CursorBlinkRate.Slow); break;
    case ASCII.Digit7: blinkCursor(CursorBlinkRate.Fast); break;
    case ASCII.Digit8: settings.set(Setting.CursorShape, CursorShape.Block); break;
    case ASCII.Digit9: settings.set(Setting.CursorShape, CursorShape.Underline); break;
    case ASCII.Digit0: if (!modes.isBlock) testMemory(); break;
    case Key.Pad | ASCII.CR: if (modes.isEsprit && !aux.isOpen) transmission.print(); break;
    default: return false;
  }
  return true;
}

function blinkCursor(rate: CursorBlinkRate): void {
  settings.set(Setting.CursorBlink, 1);
  settings.set(Setting.CursorBlinkRate, rate);
}

/** The two cells are each other's complement in the terminal's own memory. */
function testMemory(): void {
  modes.memoryTestIsOdd = !modes.memoryTestIsOdd;
  editing.fillScreen(modes.memoryTestIsOdd ? ASCII.U | BACKGROUND : ASCII.Asterisk);
}

/** Table 4-1. */
function pressKeypad(code: i32, leadIn: i32): boolean {
  const inEveryMode = isDigit(code) || code == ASCII.Period || code == ASCII.Comma;
  if (modes.keypad == Keypad.Question) {
    send(leadIn);
    send(ASCII.Question);
    send(code + ASCII.At);
  } else if (modes.keypad != Keypad.Numeric && inEveryMode) {
    send(modes.keypad == Keypad.LeadIn ? leadIn : ASCII.STX);
    send(code);
    if (modes.keypad == Keypad.Framed) send(ASCII.CR);
  } else {
    return false;
  }
  return true;
}

/** In half duplex, whatever is transmitted reaches the auxiliary port too. */
export function send(code: i32): void {
  keyboard.send(code);
  if (aux.enabled && settings.isHalfDuplex() && !settings.isOn(Setting.Local)) aux.push(code);
}
