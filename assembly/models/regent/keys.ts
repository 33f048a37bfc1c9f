// The keyboard. Display Terminal Guide, "Keyboard"; Regent 200 manual, section 3.
import { LineError, Modifier } from '../../abi';
import { Key, LetterCase, Setting } from '../../ids';
import { ASCII, CASE_BIT, isDigit, SEVEN_BITS } from '../../ascii';
import { aux } from '../../line/auxiliary';
import { line } from '../../line/line';
import * as settings from '../../settings';
import { isOnPad, keyboard, NO_CODE } from '../shared/keyboard';
import * as parser from '../shared/parser';
import { State } from '../shared/parser';
import * as commands from './commands';
import * as editing from './editing';
import { has, Mode, modes, Trait } from './modes';
import * as motion from './motion';
import * as status from './status';
import * as transmission from './transmission';

export function press(key: i32, modifiers: i32): void {
  const shift = (modifiers & Modifier.Shift) != 0;
  if (pressEvenIfLocked(key, shift)) return;
  if (keyboard.locked) return watchForUnlock(key);
  if (!pressLocalKey(key, modifiers)) pressEncodedKey(key, modifiers, shift);
}

function pressEvenIfLocked(key: i32, shift: boolean): boolean {
  if (key >= Key.F1 && key <= Key.F8) {
    transmission.sendFunction((shift ? ASCII.Exclamation : ASCII.Digit1) + key - Key.F1);
  } else if (key == Key.Break) {
    pressBreak();
  } else if (key == Key.Reset) {
    commands.reset();
    keyboard.locked = aux.enabled = aux.transparent = false;
    parser.reset();
    motion.home();
    commands.answer();
  } else {
    return pressFunctionPad(key);
  }
  return true;
}

/** Display Terminal Guide, Table 3.4. */
function pressFunctionPad(key: i32): boolean {
  const code = key & SEVEN_BITS;
  const isFunction = isDigit(code) || code == ASCII.Period || code == ASCII.Comma;
  if (!isOnPad(key) || !isFunction || !settings.isOn(Setting.FunctionPad)) return false;
  if (!commands.isConsul()) transmission.sendFunction(code);
  else if (!line.isOffLine) line.pushPair(ASCII.ESC, code);
  line.requestToSend = false;
  return true;
}

function pressBreak(): void {
  keyboard.sendBreak();
  if (has(Trait.Series200) || commands.isConsul()) keyboard.locked = false;
  // In half duplex the terminal hears its own break, as a framing error.
  const hearsItself = settings.isHalfDuplex() && !line.isOffLine;
  if (hearsItself && settings.isOn(Setting.ParityCheck)) showError(LineError.Framing);
}

export function showError(error: LineError): void {
  status.noteError(error);
  if (!aux.transparent && has(Trait.OwnHardware)) editing.enter(ASCII.Asterisk);
}

/**
 * ESC 6 typed on a locked keyboard unlocks it, and is not sent. That ESC has a state of its own,
 * so that it starts no command if the host unlocks the keyboard first.
 */
function watchForUnlock(key: i32): void {
  if (has(Trait.Series200) || commands.isConsul()) return;
  parser.switchSource();
  if (parser.take() == State.Data && key == ASCII.Digit6) keyboard.locked = false;
  if (key == ASCII.ESC) parser.expectData(ASCII.NUL, 0);
  parser.switchSource();
}

/** The keys that act in the terminal, whatever the duplex. */
function pressLocalKey(key: i32, modifiers: i32): boolean {
  if (modifiers & Modifier.Ctrl && (key == ASCII.Digit1 || key == ASCII.Digit2)) {
    if (has(Trait.Series200) || !has(Trait.OwnHardware)) return false;
    settings.set(Setting.Monitor, i32(key == ASCII.Digit1));
    return true;
  }
  // prettier-ignore
  switch (key) {
    case Key.Case: keyboard.caseExchanged = !keyboard.caseExchanged; break;
    case Key.Lock: keyboard.shiftLocked = !keyboard.shiftLocked; break;
    case Key.Local: toggleLocal(); break;
    case Key.Aux: aux.enabled = !aux.enabled; break;
    case Key.PrintLocal: transmission.printLocal((modifiers & Modifier.Shift) != 0); break;
    case Key.Xmit: transmission.transmit(); break;
    case Key.Conversational: editing.setMode(Mode.Conversational); break;
    case Key.Message: editing.setMode(Mode.Message); break;
    case Key.Page: editing.setMode(Mode.Page); break;
    case Key.Form: editing.setMode(Mode.Form); break;
    case Key.Attribute: if (modes.mode == Mode.Form) enterEscape(ASCII.Digit0); break;
    default: return false;
  }
  return true;
}

function toggleLocal(): void {
  if (!modes.isBuffered) line.pushPair(ASCII.ESC, line.isOffLine ? ASCII.T : ASCII.t);
  settings.toggle(Setting.Local);
}

function pressEncodedKey(key: i32, modifiers: i32, shift: boolean): void {
  const buffered = modes.isBuffered;
  // prettier-ignore
  switch (key) {
    case Key.ArrowUp: enter(ASCII.SUB); break;
    case Key.ArrowDown: enter(ASCII.LF); break;
    case Key.ArrowLeft: enter(ASCII.NAK); break;
    case Key.ArrowRight: enter(ASCII.ACK); break;
    case Key.Home: enter(ASCII.SOH); break;
    case Key.Clear: enter(ASCII.FF); break;
    case Key.EraseLine: enterEscape(ASCII.K); break;
    case Key.ErasePage: enterEscape(ASCII.k); break;
    case Key.EraseVariable: enterEscape(ASCII.G); break;
    case Key.Insert: enterEscape(shift ? ASCII.f : ASCII.F); break;
    case Key.DeleteChar: enterEscape(shift ? ASCII.e : ASCII.E); break;
    case Key.InsertLine: enterEscape(ASCII.M); break;
    case Key.DeleteLine: enterEscape(ASCII.l); break;
    case Key.Delete: if (buffered) enterEscape(shift ? ASCII.e : ASCII.E); else enter(ASCII.DEL); break;
    case Key.Pad | ASCII.CR: enter(buffered ? ASCII.HT : ASCII.CR); break;
    case ASCII.HT: if (shift && has(Trait.Buffered)) enterEscape(ASCII.O); else enter(ASCII.HT); break;
    default: enterTyped(keyboard.codeOf(key, modifiers));
  }
}

/** The large models' upper case keyboard has 64 characters, so it also folds the five symbols. */
function enterTyped(code: i32): void {
  const folds = has(Trait.Status) && settings.get(Setting.LetterCase) == LetterCase.UpperOnly;
  if (folds && code >= ASCII.Backtick && code < ASCII.DEL) code &= ~CASE_BIT;
  if (code != NO_CODE) enter(code);
}

function enter(code: i32): void {
  if (modes.isBuffered) keyboard.perform(code);
  else keyboard.type(code);
}

function enterEscape(code: i32): void {
  enter(ASCII.ESC);
  enter(code);
}
