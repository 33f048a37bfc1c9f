// The keyboard. Display Terminal Guide, "Keyboard"; Regent 200 manual, section 3.
import { Modifier } from '../../abi';
import { Key, Setting } from '../../ids';
import { ASCII, CASE_BIT, isDigit, isPrintable, SEVEN_BITS } from '../../ascii';
import { aux } from '../../line/auxiliary';
import { line } from '../../line/line';
import * as settings from '../../settings';
import { isOnPad, keyboard, NO_CODE } from '../../keyboard';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import * as commands from './commands';
import * as editing from './editing';
import { has, Mode, modes, Trait } from './modes';
import * as motion from './motion';
import * as printer from './printer';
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
    pressReset();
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

function pressReset(): void {
  keyboard.locked = aux.transparent = false;
  printer.setCopying(false);
  parser.reset();
  // Home is that of conversational mode, and the status message reports it.
  editing.setMode(Mode.Conversational);
  motion.home();
  commands.reset();
  if (!line.isOffLine) status.reply();
}

function pressBreak(): void {
  keyboard.sendBreak();
  if (!commands.locksByEscape()) keyboard.locked = false;
}

/**
 * For keys that do not otherwise reach the terminal: whether this one follows ESC. That ESC has a
 * state of its own, so that it starts no command if the next key is echoed after all.
 */
function followsEscape(code: i32): boolean {
  parser.switchSource();
  const follows = parser.take() == State.Data;
  if (code == ASCII.ESC) parser.expectData(ASCII.NUL, 0);
  parser.switchSource();
  return follows;
}

/** ESC 6 typed on a locked keyboard unlocks it, and is not sent. */
function watchForUnlock(key: i32): void {
  if (!commands.locksByEscape()) return;
  if (followsEscape(key) && key == ASCII.Digit6) keyboard.locked = false;
}

/** The commands that the manuals have act when typed, even with no echo. */
function watchForCommand(code: i32): void {
  const isEscaped = followsEscape(code);
  if (isEscaped && (code == ASCII.ENQ || code == ASCII.Digit5)) keyboard.perform(ASCII.ESC);
  else if (code != ASCII.CAN) return;
  keyboard.perform(code);
}

/** The keys that act in the terminal, whatever the duplex. */
function pressLocalKey(key: i32, modifiers: i32): boolean {
  // prettier-ignore
  switch (key) {
    case Key.Case: keyboard.caseExchanged = !keyboard.caseExchanged; break;
    case Key.Lock: keyboard.shiftLocked = !keyboard.shiftLocked; break;
    case Key.Local: toggleLocal(); break;
    case Key.Aux: togglePrinter(); break;
    case Key.PrintLocal: transmission.printLocal((modifiers & Modifier.Shift) != 0); break;
    case Key.Xmit: transmission.transmit(); break;
    case Key.Conversational: editing.setMode(Mode.Conversational); break;
    case Key.Message: editing.setMode(Mode.Message); break;
    case Key.Page: editing.setMode(Mode.Page); break;
    case Key.Form: editing.setMode(Mode.Form); break;
    case Key.Attribute: modes.awaitsAttribute = modes.mode == Mode.Form; break;
    default: return false;
  }
  return true;
}

function togglePrinter(): void {
  if (!modes.isBuffered) keyboard.send(aux.enabled ? ASCII.DC4 : ASCII.DC2);
  printer.setCopying(!aux.enabled);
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
    case Key.Clear: enterErase(ASCII.FF); break;
    case Key.EraseLine: enterErase(ASCII.ESC); enterErase(ASCII.K); break;
    case Key.ErasePage: enterErase(ASCII.ESC); enterErase(ASCII.k); break;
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
  const folds = has(Trait.Status) && teletype.showsOnlyCapitals();
  if (folds && code >= ASCII.Backtick && code < ASCII.DEL) code &= ~CASE_BIT;
  if (code == NO_CODE) return;
  if (modes.awaitsAttribute && isPrintable(code)) {
    modes.awaitsAttribute = false;
    enterEscape(ASCII.Digit0);
  }
  enter(code);
}

/** An erase key reaches the printer even when it is not echoed. */
function enterErase(code: i32): void {
  enter(code);
  if (modes.isBuffered || line.isOffLine || !keyboard.echoesLocally) printer.copy(code);
}

function enter(code: i32): void {
  if (modes.isBuffered) return keyboard.perform(code);
  keyboard.type(code);
  if (settings.isOn(Setting.TypedCommands) && !keyboard.echoesLocally) watchForCommand(code);
}

function enterEscape(code: i32): void {
  enter(ASCII.ESC);
  enter(code);
}
