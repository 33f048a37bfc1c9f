// Codes from the host. Display Terminal Guide, Table 3.6; Regent 200 manual, Table 3.1.
import { Setting } from '../../ids';
import { ASCII, isPrintable } from '../../ascii';
import * as block from '../../line/block';
import { line } from '../../line/line';
import * as report from '../../report';
import * as cursor from '../../screen/cursor';
import * as settings from '../../settings';
import { keyboard } from '../../keyboard';
import * as express from '../../parser/express';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import * as readBack from '../../read-back';
import * as attributes from './attributes';
import * as editing from './editing';
import { has, Insertion, Mode, modes, Trait } from './modes';
import * as motion from './motion';
import * as printer from './printer';
import * as status from './status';
import * as transmission from './transmission';

/** Table 5.1: the auxiliary port's rate for each row of the ASCII chart, or 0 for none. */
const AUX_RATES = memory.data<u16>([
  0, 110, 0, 300, 0, 1200, 1800, 2400, 4800, 0, 0, 0, 0, 0, 0, 0,
]);

export function receive(code: i32): void {
  if (parser.isForPrinter()) return passThrough(code);
  if (isMonitored()) return editing.enter(code);
  if (code == ASCII.DEL) return;
  // prettier-ignore
  switch (parser.take()) {
    case State.Escape: obeyEscape(code); break;
    case State.Address: parser.hold(code, State.AddressEnd); break;
    case State.AddressEnd: motion.address(parser.held, code); break;
    case State.Argument: argument(code); break;
    default:
      if (!isPrintable(code)) obeyControl(code);
      else if (modes.drawsLines) editing.drawLine(code);
      else editing.enterText(code);
  }
}

/** The monitor shows what is on the line, which buffered typing is not. */
function isMonitored(): boolean {
  return settings.isOn(Setting.Monitor) && !(parser.isEcho && modes.isBuffered);
}

/** Where all else is ignored: returns the code if it follows an ESC, and otherwise NUL. */
export function watchForEscape(code: i32): i32 {
  if (code == ASCII.DEL) return ASCII.NUL;
  const follows = parser.take() == State.Escape;
  if (code == ASCII.ESC) parser.expect(State.Escape);
  return follows ? code : ASCII.NUL;
}

export function passThrough(code: i32): void {
  if (watchForEscape(code) == ASCII.Digit4) printer.setTransparent(false);
}

/** In local mode the host is heard for two commands only. */
export function overhear(code: i32): void {
  if (!has(Trait.Status)) return;
  const command = watchForEscape(code);
  if (command == ASCII.T) settings.set(Setting.Local, 0);
  else if (command == ASCII.ENQ) status.answerRequest();
}

/** On the 200, a command ends line drawing, and a code with no function does not. */
function obeyControl(code: i32): void {
  if (code == ASCII.ESC) parser.expect(State.Escape);
  else if (control(code)) endLineDrawing();
  else parser.rejectControl(code);
}

/** The status message reports line drawing, so asking for it cannot end the mode. */
function obeyEscape(code: i32): void {
  if (!escape(code)) parser.reject();
  else if (code != ASCII.ENQ && code != ASCII.Digit1) endLineDrawing();
}

// Each table returns whether the code has a function.

function control(code: i32): boolean {
  // prettier-ignore
  switch (code) {
    case ASCII.SOH: motion.home(); break;
    case ASCII.ACK: motion.forward(); break;
    case ASCII.BEL: report.bell(); break;
    case ASCII.BS: case ASCII.NAK: cursor.leftWrapping(); break;
    case ASCII.LF: motion.lineFeed(); break;
    case ASCII.VT: case ASCII.DLE: parser.expectArgument(code); break;
    case ASCII.FF: editing.eraseAll(); break;
    case ASCII.CR: motion.carriageReturn(); break;
    case ASCII.DC2: case ASCII.DC4: printer.setCopying(code == ASCII.DC2); break;
    case ASCII.SUB: cursor.upWrapping(); break;
    default:
      if (isConsul()) return consulControl(code);
      return (has(Trait.Buffered) && bufferedControl(code)) || (has(Trait.Series200) && control200(code));
  }
  return true;
}

function consulControl(code: i32): boolean {
  if (code != ASCII.EOT && code != ASCII.STX) return false;
  keyboard.locked = code == ASCII.EOT;
  return true;
}

function bufferedControl(code: i32): boolean {
  // prettier-ignore
  switch (code) {
    case ASCII.HT: motion.tab(); return true;
    case ASCII.DC1: if (parser.isEcho) transmission.transmit(); return parser.isEcho;
    default: return false;
  }
}

function control200(code: i32): boolean {
  // prettier-ignore
  switch (code) {
    case ASCII.STX: case ASCII.EM: keyboard.locked = code == ASCII.EM; break;
    case ASCII.CAN: endLineDrawing(); status.test(); answer(); break;
    default: return false;
  }
  return true;
}

function escape(code: i32): boolean {
  // prettier-ignore
  switch (code) {
    case ASCII.Y: parser.expect(State.Address); break;
    case ASCII.K: editing.eraseLine(); break;
    case ASCII.k: editing.erasePage(); break;
    case ASCII.Z: parser.expectArgument(code); break;
    case ASCII.Digit3: case ASCII.Digit4: printer.setTransparent(code == ASCII.Digit3); break;
    case ASCII.Digit5: case ASCII.Digit6:
      if (locksByEscape()) keyboard.locked = code == ASCII.Digit5;
      return locksByEscape();
    default:
      return (has(Trait.Status) && statusEscape(code)) ||
        (has(Trait.Series40) && blankingEscape(code)) ||
        (has(Trait.Buffered) && bufferedEscape(code));
  }
  return true;
}

function statusEscape(code: i32): boolean {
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
    default: return false;
  }
  return true;
}

function blankingEscape(code: i32): boolean {
  // prettier-ignore
  switch (code) {
    case ASCII.B: modes.statusLineOff = true; break;
    case ASCII.b: modes.statusLineOff = false; break;
    case ASCII.D: modes.displayOff = true; break;
    case ASCII.d: modes.displayOff = false; break;
    default: return false;
  }
  return true;
}

function bufferedEscape(code: i32): boolean {
  // prettier-ignore
  switch (code) {
    case ASCII.DC1: if (readBack.isAllowed()) transmission.transmit(); break;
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
    case ASCII.s: resetAndAnswer(); break;
    default: return false;
  }
  return true;
}

function argument(code: i32): void {
  // prettier-ignore
  switch (parser.command) {
    case ASCII.VT: motion.addressVertically(code); break;
    case ASCII.DLE: motion.addressHorizontally(code); break;
    case ASCII.Z: editing.enterText(code); break;
    case ASCII.Digit0: editing.setAttribute(code); break;
    case ASCII.A: setAuxiliaryRate(code); break;
  }
}

/** For the express path: an attribute, and the form mode that the buffered models need for it. */
export function shortcut(code: i32, second: i32, third: i32): i32 {
  if (code != ASCII.ESC) return 0;
  const setsAttribute = second == ASCII.Digit0 && third != ASCII.DEL;
  const setsMode = has(Trait.Buffered) && (second == ASCII.R || second == ASCII.V);
  if (setsAttribute) editing.setAttribute(third);
  else if (setsMode) editing.setMode(second == ASCII.R ? Mode.Form : Mode.Conversational);
  else return 0;
  setExpressTerms();
  return setsAttribute ? 3 : 2;
}

// @inline
export function setExpressTerms(): void {
  // Scrolling a form moves its protection, which the express path does not follow.
  const guard = attributes.entryGuard();
  express.setTerms(modes.scrolls && guard == 0, ASCII.Space, guard);
}

export function resetAndAnswer(): void {
  reset();
  answer();
}

export function reset(): void {
  block.abort();
  editing.setMode(Mode.Conversational);
  modes.insertion = Insertion.Off;
  modes.drawsLines = false;
}

function answer(): void {
  if (!line.isOffLine) status.answerRequest();
}

export function isConsul(): boolean {
  return settings.isOn(Setting.Consul580);
}

export function locksByEscape(): boolean {
  return !has(Trait.Series200) && !isConsul();
}

function endLineDrawing(): void {
  if (has(Trait.Series200)) modes.drawsLines = false;
}

function setAuxiliaryRate(code: i32): void {
  const rate = i32(load<u16>(AUX_RATES + (code & 15) * 2));
  if (code >= ASCII.Space && rate != 0) settings.set(Setting.AuxBaud, rate);
  else parser.reject();
}
