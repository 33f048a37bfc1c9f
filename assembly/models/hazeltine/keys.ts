// The keyboard in Hazeltine mode. Esprit II manual, sections 3.2.3 to 3.2.5 and Table 3-1.
import { Modifier } from '../../abi';
import { Key, Setting } from '../../ids';
import { ASCII, isPrintable } from '../../ascii';
import { line } from '../../line/line';
import * as report from '../../report';
import * as cursor from '../../screen/cursor';
import * as window from '../../screen/window';
import * as settings from '../../settings';
import { keyboard, NO_CODE } from '../../keyboard';
import * as controls from './controls';
import * as editing from './editing';
import { BACKGROUND, Mode, modes } from './modes';
import * as transmission from './transmission';

const PAD_ENTER = Key.Pad | ASCII.CR;

export function press(key: i32, modifiers: i32): void {
  if (keyboard.locked || controls.press(key, modes.leadIn)) return;
  const shift = (modifiers & Modifier.Shift) != 0;
  if (key == Key.Block) toggleBlock();
  else if (!modes.isBlock || !pressInBlock(key, modifiers, shift))
    pressListed(key, modifiers, shift);
}

function toggleBlock(): void {
  if (line.isOffLine || settings.isOn(Setting.Monitor)) return;
  if (controls.acknowledge(!modes.isBlock)) modes.mode = Mode.Block;
  else modes.leaveBlock();
}

/** Returns false for the keys that act as they do in half duplex. */
function pressInBlock(key: i32, modifiers: i32, shift: boolean): boolean {
  const code = keyboard.codeOf(key, modifiers);
  if (modes.awaitsFunction && code != NO_CODE) {
    modes.awaitsFunction = false;
    if (code != modes.leadIn) transmission.sendFunction(code);
  } else if (code == modes.leadIn) {
    modes.awaitsFunction = true;
  } else if (modes.mode == Mode.Line && code == ASCII.CR) {
    transmission.sendLine();
  } else if (isPrintable(code)) {
    if (mayEdit()) editing.enter(code);
  } else {
    // prettier-ignore
    switch (key) {
      case PAD_ENTER: if (shift) transmission.sendField(); else transmission.sendPage(); break;
      case Key.Insert: if (modes.inserts || mayEdit()) modes.inserts = controls.acknowledge(!modes.inserts); break;
      case Key.Delete: case Key.DeleteChar: if (mayEdit()) editing.deleteCharacter(); break;
      case Key.EraseLine: editing.clearTo(cursor.rowEnd(), ASCII.Space, BACKGROUND); break;
      case Key.ErasePage: editing.clearTo(window.end(), ASCII.Space, BACKGROUND); break;
      default: return false;
    }
  }
  return true;
}

function mayEdit(): boolean {
  if (editing.isInBackground()) report.bell();
  return !editing.isInBackground();
}

/** Table 3-1. */
function pressListed(key: i32, modifiers: i32, shift: boolean): void {
  // prettier-ignore
  switch (key) {
    case ASCII.HT:
      if (shift && modes.isEsprit) { type(modes.leadIn); type(ASCII.DC4); } else type(ASCII.HT);
      break;
    case ASCII.BS: type(shift ? ASCII.DLE : ASCII.BS); break;
    case ASCII.LF: if (shift) command(ASCII.FF); else type(ASCII.LF); break;
    case Key.ArrowLeft: act(ASCII.BS); break;
    case Key.ArrowRight: act(ASCII.DLE); break;
    case Key.ArrowDown: if (modes.isEsprit) command(ASCII.VT); else act(ASCII.LF); break;
    case Key.ArrowUp: command(ASCII.FF); break;
    case Key.Home: command(ASCII.DC2); break;
    case Key.Clear: command(ASCII.FS); break;
    case Key.EraseField: command(ASCII.SYN); break;
    case Key.EraseVariable: command(ASCII.GS); break;
    case Key.EraseLine: command(ASCII.SI); break;
    case Key.ErasePage: command(ASCII.CAN); break;
    case Key.InsertLine: command(ASCII.SUB); break;
    case Key.DeleteLine: command(ASCII.DC3); break;
    default: type(keyboard.codeOf(key, modifiers));
  }
}

/** Sent in both duplexes. */
function type(code: i32): void {
  if (!modes.isBlock) keyboard.type(code);
  else if (code != NO_CODE) keyboard.perform(code);
}

/** Sent in full duplex, for the host to echo. Otherwise performed, and not sent. */
function act(code: i32): void {
  if (modes.isBlock || keyboard.echoesLocally) keyboard.perform(code);
  else keyboard.send(code);
}

function command(code: i32): void {
  act(modes.leadIn);
  act(code);
}
