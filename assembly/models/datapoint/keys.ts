// The keyboard: section 3.3. Each key has an address, and the translate table says what it does.
import { Modifier } from '../../abi';
import { Key, LetterCase, Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII, CONTROL_BITS, isLetter, isPrintable, SEVEN_BITS, toUpperCase } from '../../ascii';
import { line } from '../../line/line';
import * as settings from '../../settings';
import { isOnPad, keyboard } from '../../keyboard';
import { display } from './display';
import * as editing from './editing';
import * as keyTable from './key-table';
import { Entry, FunctionKey } from './key-table';
import * as offLine from './off-line';

const NO_ADDRESS = -1;
const MAX_BRIGHTNESS = 16;

/** CTRL and INT have been pressed once. */
let isHalfwayOffLine = false;
let alphaIsHeld = false;

export function press(key: i32, modifiers: i32): void {
  const ctrl = (modifiers & Modifier.Ctrl) != 0;
  const functionKey = effectiveFunctionKey(key);
  const wasHalfway = isHalfwayOffLine;
  isHalfwayOffLine = ctrl && functionKey == FunctionKey.Int && !wasHalfway;
  if (pressShift(key)) return;
  if (ctrl && functionKey == FunctionKey.Int) {
    if (wasHalfway) offLine.toggle();
  } else if (ctrl && (functionKey == FunctionKey.Erase || functionKey == FunctionKey.Home)) {
    adjustBrightness(functionKey == FunctionKey.Erase ? 1 : -1);
  } else if (ctrl && line.suspended) {
    if (key == Key.Cancel) offLine.stop();
    else offLine.selectDiagnostic(key);
  } else {
    strike(key, modifiers);
  }
}

export function release(key: i32, modifiers: i32): void {
  const functionKey = effectiveFunctionKey(key);
  if (key == Key.ShiftRight) alphaIsHeld = false;
  // With CTRL, these three are the terminal's own, and have sent no down code.
  const isOwn = functionKey >= FunctionKey.Int && functionKey <= FunctionKey.Home;
  if (functionKey == FunctionKey.Count || (isOwn && modifiers & Modifier.Ctrl)) return;
  const address = keyTable.RELEASED + functionKey;
  act(address, keyTable.get(address));
}

/** Section 3.6.1.3. Returns whether the key is one of the three shifts. */
function pressShift(key: i32): boolean {
  if (key == Key.ShiftRight && settings.isOn(Setting.AlphaKey)) alphaIsHeld = true;
  else if (key == Key.ShiftLeft || key == Key.ShiftRight) keyboard.shiftLocked = false;
  else if (key == Key.Lock) keyboard.shiftLocked = true;
  else return false;
  return true;
}

/** Section 3.6.1.1: DBL KEY makes F5 and F1 part of their neighbours, except under test. */
function effectiveFunctionKey(key: i32): FunctionKey {
  const doubles =
    settings.isOn(Setting.DoubleKey) &&
    !settings.isOn(Setting.GeneralKeyboard) &&
    !offLine.isTestingKeys();
  if (doubles && key == Key.F5) return FunctionKey.Int;
  if (doubles && key == Key.F1) return FunctionKey.NewLine;
  return keyTable.functionKeyOf(key);
}

function adjustBrightness(change: i32): void {
  const level = settings.get(Setting.Brightness) + change;
  if (level >= 1 && level <= MAX_BRIGHTNESS) settings.set(Setting.Brightness, level);
}

function strike(key: i32, modifiers: i32): void {
  const address = addressOf(key, modifiers);
  // A control code with no key of its own stands for CTRL and a letter.
  let entry =
    address == NO_ADDRESS ? Entry.Transmits | Entry.Displays | key : keyTable.get(address);
  // Section 3.6.1.2: CTRL leaves the function keys' codes alone.
  const controls =
    settings.isOn(Setting.ControlKey) && keyTable.functionKeyOf(key) == FunctionKey.Count;
  if (controls && modifiers & Modifier.Ctrl) entry &= ~Entry.Code | CONTROL_BITS;
  act(address, entry);
}

function addressOf(key: i32, modifiers: i32): i32 {
  const functionKey = effectiveFunctionKey(key);
  let address = key;
  if (functionKey != FunctionKey.Count) address = keyTable.DOWN + functionKey;
  else if (key == Key.Cancel) address = keyTable.CANCEL;
  else if (key == Key.Delete) address = ASCII.DEL;
  else if (isOnPad(key) && (key & SEVEN_BITS) < ASCII.Period) address = key & SEVEN_BITS;
  else if (key < ASCII.Space && key != ASCII.BS && key != ASCII.CR) return NO_ADDRESS;
  if (modifiers & Modifier.Exact) return address;
  // A browser reports the right SHIFT as a shift even while it serves as ALPHA.
  if (alphaIsHeld) return isLetter(address) ? address | 0x20 : address;
  // A character other than a letter or 0 names itself, shifted or not, unless SHIFT LOCK is on.
  const namesItself = isPrintable(key) && !isLetter(key) && key != ASCII.Digit0;
  const shifts = keyboard.shiftLocked || (modifiers & Modifier.Shift && !namesItself);
  return shifts ? keyTable.shifted(address) : address;
}

function act(address: i32, entry: i32): void {
  let code = entry & SEVEN_BITS;
  if (settings.get(Setting.LetterCase) == LetterCase.UpperOnly) code = toUpperCase(code);
  if (line.suspended) return offLine.strike(address, entry, code);
  if (entry & Entry.IsLocal && actLocally(code)) return;
  if (entry & Entry.Transmits) keyboard.send(code);
  if (entry & Entry.Displays && keyboard.echoesLocally) keyboard.perform(code);
}

/** Section 3.6.1.5. Returns false if the key is to be treated as any other. */
function actLocally(code: i32): boolean {
  if (code == keyTable.HOME_UP) {
    if (settings.isOn(Setting.LocalHome)) display.address(0, 0);
    if (settings.isOn(Setting.TransmitHome)) keyboard.send(code);
  } else if (code == keyTable.ERASE_TO_END_OF_FRAME) {
    if (settings.isOn(Setting.LocalErase)) editing.eraseToEndOfFrame();
    if (settings.isOn(Setting.TransmitErase)) keyboard.send(code);
  } else if (settings.isOn(Setting.BreakKey)) {
    keyboard.sendBreak();
  } else {
    return false;
  }
  return true;
}

export function archiveLatches(): void {
  archive.section('datapoint latches');
  isHalfwayOffLine = archive.flag(isHalfwayOffLine);
  alphaIsHeld = archive.flag(alphaIsHeld);
}
