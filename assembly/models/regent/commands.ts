// Codes from the host. Display Terminal Guide, Table 3.6; Regent 200 manual, Table 3.1.
import { Setting } from '../../ids';
import { ASCII, isPrintable } from '../../ascii';
import { aux } from '../../line/auxiliary';
import { line } from '../../line/line';
import * as report from '../../report';
import * as cursor from '../../screen/cursor';
import * as settings from '../../settings';
import { keyboard } from '../shared/keyboard';
import * as parser from '../shared/parser';
import { State } from '../shared/parser';
import * as attributes from './attributes';
import * as editing from './editing';
import { has, Insertion, Mode, modes, Trait } from './modes';
import * as motion from './motion';
import * as status from './status';
import * as transmission from './transmission';

/** Table 5.1: the auxiliary port's rate for each row of the ASCII chart, or 0 for none. */
const AUX_RATES = memory.data<u16>([
  0, 110, 0, 300, 0, 1200, 1800, 2400, 4800, 0, 0, 0, 0, 0, 0, 0,
]);

export function receive(code: i32): void {
  if (aux.transparent) return passThrough(code);
  if (settings.isOn(Setting.Monitor)) return editing.enter(code);
  if (code == ASCII.DEL) return;
  // prettier-ignore
  switch (parser.take()) {
    case State.Escape: escape(code); break;
    case State.Address: parser.hold(code, State.AddressEnd); break;
    case State.AddressEnd: cursor.moveTo(motion.rowOf(parser.held), motion.columnOf(code)); break;
    case State.Argument: argument(code); break;
    default:
      if (!isPrintable(code)) control(code);
      else editing.enter(modes.drawsLines ? attributes.lineCell(code) : code);
  }
}

/** Where all else is ignored: returns the code if it follows an ESC, and otherwise NUL. */
function watchForEscape(code: i32): i32 {
  if (code == ASCII.DEL) return ASCII.NUL;
  const follows = parser.take() == State.Escape;
  if (code == ASCII.ESC) parser.expect(State.Escape);
  return follows ? code : ASCII.NUL;
}

function passThrough(code: i32): void {
  if (watchForEscape(code) == ASCII.Digit4) aux.transparent = false;
}

/** In local mode the host is heard for two commands only. */
export function overhear(code: i32): void {
  if (!has(Trait.Status)) return;
  const command = watchForEscape(code);
  if (command == ASCII.T) settings.set(Setting.Local, 0);
  else if (command == ASCII.ENQ) status.send();
}

function control(code: i32): void {
  if (code != ASCII.NUL && code != ASCII.ESC) endLineDrawing();
  // prettier-ignore
  switch (code) {
    case ASCII.SOH: motion.home(); break;
    case ASCII.STX: if (has(Trait.Series200) || isConsul()) keyboard.locked = false; break;
    case ASCII.EOT: if (isConsul()) keyboard.locked = true; break;
    case ASCII.ACK: motion.forward(); break;
    case ASCII.BEL: report.bell(); break;
    case ASCII.BS: case ASCII.NAK: cursor.leftWrapping(); break;
    case ASCII.HT: if (has(Trait.Buffered)) motion.tab(); break;
    case ASCII.LF: motion.lineFeed(); break;
    case ASCII.VT: case ASCII.DLE: parser.expectArgument(code); break;
    case ASCII.FF: editing.eraseAll(); break;
    case ASCII.CR: motion.carriageReturn(); break;
    case ASCII.DC1: if (parser.isEcho) transmission.transmit(); break;
    case ASCII.DC2: aux.enabled = true; break;
    case ASCII.DC4: aux.enabled = false; break;
    case ASCII.CAN: if (has(Trait.Series200)) { status.test(); answer(); } break;
    case ASCII.EM: if (has(Trait.Series200)) keyboard.locked = true; break;
    case ASCII.SUB: cursor.upWrapping(); break;
    case ASCII.ESC: parser.expect(State.Escape); break;
  }
}

function escape(code: i32): void {
  // The status message reports line drawing, so asking for it cannot end the mode.
  if (code != ASCII.ENQ) endLineDrawing();
  // prettier-ignore
  switch (code) {
    case ASCII.Y: parser.expect(State.Address); break;
    case ASCII.K: editing.eraseLine(); break;
    case ASCII.k: editing.erasePage(); break;
    case ASCII.Z: parser.expectArgument(code); break;
    case ASCII.Digit3: aux.transparent = true; break;
    case ASCII.Digit5: case ASCII.Digit6:
      if (!has(Trait.Series200) && !isConsul()) keyboard.locked = code == ASCII.Digit5;
      break;
    default:
      if (has(Trait.Status)) statusEscape(code);
      if (has(Trait.Blanking)) blankingEscape(code);
      if (has(Trait.Buffered)) bufferedEscape(code);
  }
}

function statusEscape(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.ENQ: answer(); break;
    case ASCII.Digit0: parser.expectArgument(code); break;
    case ASCII.Digit1: modes.drawsLines = true; break;
    case ASCII.Digit2: modes.drawsLines = false; break;
    case ASCII.M: editing.insertLine(); break;
    case ASCII.l: editing.deleteLine(); break;
    case ASCII.t: settings.set(Setting.Local, 1); break;
    case ASCII.T: settings.set(Setting.Local, 0); break;
  }
}

function blankingEscape(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.B: modes.statusLineOff = true; break;
    case ASCII.b: modes.statusLineOff = false; break;
    case ASCII.D: modes.displayOff = true; break;
    case ASCII.d: modes.displayOff = false; break;
  }
}

function bufferedEscape(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.DC1: transmission.transmit(); break;
    case ASCII.A: parser.expectArgument(code); break;
    case ASCII.E: editing.deleteCharacter(Insertion.InLine); break;
    case ASCII.e: editing.deleteCharacter(Insertion.InPage); break;
    case ASCII.F: editing.toggleInsertion(Insertion.InLine); break;
    case ASCII.f: editing.toggleInsertion(Insertion.InPage); break;
    case ASCII.G: editing.eraseVariable(); break;
    case ASCII.O: motion.backTab(); break;
    case ASCII.R: editing.setMode(Mode.Form); break;
    case ASCII.U: editing.setMode(Mode.Page); break;
    case ASCII.u: editing.setMode(Mode.Message); break;
    case ASCII.V: editing.setMode(Mode.Conversational); break;
    case ASCII.X: transmission.printLocal(false); break;
    case ASCII.x: transmission.printLocal(true); break;
    case ASCII.s: reset(); answer(); break;
  }
}

function argument(code: i32): void {
  // prettier-ignore
  switch (parser.command) {
    case ASCII.VT: motion.addressVertically(code); break;
    case ASCII.DLE: motion.addressHorizontally(code); break;
    case ASCII.Z: editing.enter(code); break;
    case ASCII.Digit0: editing.setAttribute(code); break;
    case ASCII.A: setAuxiliaryRate(code); break;
  }
}

export function reset(): void {
  editing.setMode(Mode.Conversational);
  modes.insertion = Insertion.Off;
  modes.drawsLines = false;
}

export function answer(): void {
  if (!line.isOffLine) status.send();
}

export function isConsul(): boolean {
  return settings.isOn(Setting.Consul580);
}

function endLineDrawing(): void {
  if (has(Trait.Series200)) modes.drawsLines = false;
}

function setAuxiliaryRate(code: i32): void {
  const rate = i32(load<u16>(AUX_RATES + (code & 15) * 2));
  if (code >= ASCII.Space && rate != 0) settings.set(Setting.AuxBaud, rate);
}
