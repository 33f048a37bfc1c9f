// The keyboard.
import { Modifier } from '../../abi';
import { Key, Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII, SEVEN_BITS } from '../../ascii';
import * as settings from '../../settings';
import { codeWithArrows } from '../shared/control-arrows';
import { keyboard, NO_CODE } from '../../keyboard';
import * as parser from '../../parser/parser';
import * as functionKeys from './function-keys';
import { modes } from './modes';

/** FUNCT was held like SHIFT. Here it lasts for the next key. */
let isFunctDown = false;
let sendCommand: i32 = ASCII.Digit7;
let shiftedSendCommand: i32 = ASCII.Digit6;

export function press(key: i32, modifiers: i32): void {
  if (keyboard.locked) return;
  const withFunct = isFunctDown;
  isFunctDown = key == Key.Funct && !withFunct;
  const shift = (modifiers & Modifier.Shift) != 0;
  const code = keyboard.codeOf(key, modifiers);
  if (key >= Key.F1 && key <= Key.F11) functionKeys.press(key - Key.F1, shift);
  else if (code == NO_CODE) pressNamedKey(key, shift, withFunct);
  else if (withFunct) functionKeys.sendFunction(code);
  else if (key == ASCII.HT && shift) enterEscape(ASCII.I);
  else enter(code, false);
}

function pressNamedKey(key: i32, shift: boolean, withFunct: boolean): void {
  const control = controlOf(key, shift);
  if (control == NO_CODE) pressCommandKey(key, shift);
  else if (withFunct) functionKeys.sendFunction(control);
  else if (key == Key.Clear && !shift && !modes.is950) keyboard.perform(control);
  else enter(control, true);
}

function controlOf(key: i32, shift: boolean): i32 {
  if (key == Key.Home) return ASCII.RS;
  if (key == Key.Clear) return modes.is950 && shift ? NO_CODE : ASCII.SUB;
  return key == Key.ArrowDown && modes.is950 ? ASCII.SYN : codeWithArrows(key, 0);
}

function pressCommandKey(key: i32, shift: boolean): void {
  // prettier-ignore
  switch (key) {
    case Key.Clear: enterEscape(ASCII.Asterisk); break;
    case Key.BackTab: enterEscape(ASCII.I); break;
    case Key.Insert: edit(ASCII.Q); break;
    case Key.DeleteChar: edit(ASCII.W); break;
    case Key.InsertLine: edit(ASCII.E); break;
    case Key.DeleteLine: edit(ASCII.R); break;
    case Key.EraseLine: edit(shift ? ASCII.t : ASCII.T); break;
    case Key.ErasePage: edit(shift ? ASCII.y : ASCII.Y); break;
    case Key.Break: keyboard.sendBreak(); break;
    case Key.Send: performEscape(shift ? shiftedSendCommand : sendCommand); break;
  }
}

function enter(code: i32, isEditingKey: boolean): void {
  const staysHere = isEditingKey && settings.isOn(Setting.LocalEdit);
  if (staysHere || settings.isOn(Setting.BlockMode)) keyboard.perform(code);
  else keyboard.type(code);
}

/** The 920 keeps its six editing keys to itself, even in full duplex. */
function edit(code: i32): void {
  if (modes.is950) enterEscape(code);
  else performEscape(code);
}

function enterEscape(code: i32): void {
  enter(ASCII.ESC, true);
  enter(code, true);
}

function performEscape(code: i32): void {
  keyboard.perform(ASCII.ESC);
  keyboard.perform(code);
}

/** ESC 0: `which` is 1 for SEND and 0 for Shift-SEND. */
export function programSend(which: i32, command: i32): void {
  const isMessage = command == ASCII.S || command == ASCII.s;
  if (!isMessage && (command < ASCII.Digit4 || command > ASCII.Digit7)) parser.reject();
  else if (which == ASCII.Digit1) sendCommand = command;
  else if (which == ASCII.Digit0) shiftedSendCommand = command;
  else parser.reject();
}

export function archiveKeys(): void {
  archive.section('televideo keys');
  isFunctDown = archive.flag(isFunctDown);
  sendCommand = archive.number(sendCommand, SEVEN_BITS);
  shiftedSendCommand = archive.number(shiftedSendCommand, SEVEN_BITS);
}
