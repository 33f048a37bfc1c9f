// The keyboard. VT100 User Guide, chapter 3.
import { Modifier } from '../../abi';
import { Key, Setting } from '../../ids';
import { ASCII } from '../../ascii';
import { line } from '../../line/line';
import * as settings from '../../settings';
import { isOnPad, keyboard, NO_CODE } from '../../keyboard';
import { letterOf, typeAlternate, typeEscape } from '../vt52/keys';
import * as flowControl from './flow-control';
import * as printer from './printer';
import * as reports from './reports';
import { isInVt52Mode, modes } from './state';

const PAD_ENTER = Key.Pad + ASCII.CR;

export function isLocked(): boolean {
  return keyboard.locked || flowControl.isKeyboardFull();
}

export function press(key: i32, modifiers: i32): void {
  // CTRL-Q ends NO SCROLL too, whose XON then stands for the key's.
  const isXon = keyboard.codeOf(key, modifiers) == ASCII.DC1;
  if (key == Key.Scroll || (isXon && flowControl.isHeld)) return flowControl.toggleHold();
  if (isLocked()) return;
  const mark = line.length;
  modes.isTyping = settings.isOn(Setting.MarginBell);
  send(key, modifiers);
  flowControl.withhold(mark);
}

export function send(key: i32, modifiers: i32): void {
  const hasCtrl = (modifiers & Modifier.Ctrl) != 0;
  const isPrintKey = key == PAD_ENTER && modes.isVt102;
  const letter = key == Key.PF4 ? ASCII.S : letterOf(key);
  if (key == Key.Break && hasCtrl) reports.answerBack();
  else if (key == Key.Break) keyboard.sendBreak();
  else if (isPrintKey && hasCtrl) printer.setAutomatic(!printer.isAutomatic);
  else if (isPrintKey && modifiers & Modifier.Shift) printer.printScreen();
  else if (letter != NO_CODE) typeEscape(letter, introducerOf(letter));
  else if (isOnPad(key) && modes.hasApplicationKeypad)
    typeAlternate(key, isInVt52Mode() ? ASCII.Question : ASCII.O);
  else typeCode(hasCtrl ? controlCodeOf(key, modifiers) : keyboard.codeOf(key, modifiers), key);
}

function introducerOf(letter: i32): i32 {
  if (isInVt52Mode()) return NO_CODE;
  const isArrow = letter <= ASCII.D;
  return isArrow && !modes.hasApplicationArrows ? ASCII.OpenBracket : ASCII.O;
}

/** RS and US are on the keys for ~ and ?, shifted or not. */
function controlCodeOf(key: i32, modifiers: i32): i32 {
  if (key == ASCII.Backtick) return ASCII.RS;
  return key == ASCII.Slash || key == ASCII.Question ? ASCII.US : keyboard.codeOf(key, modifiers);
}

/** In new line mode RETURN and ENTER add LF. CTRL-M does not. */
function typeCode(code: i32, key: i32): void {
  keyboard.type(code);
  const isReturn = key == ASCII.CR || key == PAD_ENTER;
  if (isReturn && settings.isOn(Setting.AutoCarriageReturn)) keyboard.type(ASCII.LF);
}
