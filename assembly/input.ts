// Everything that reaches the terminal from outside: bytes from its two ports, keys, and time.
import { LineError, Modifier, Signal, Size } from './abi';
import { ASCII, SEVEN_BITS } from './ascii';
import { Setting } from './ids';
import { aux } from './line/auxiliary';
import * as backlog from './line/backlog';
import * as block from './line/block';
import { line } from './line/line';
import * as parity from './line/parity';
import { needDraining } from './line/queue';
import { checksParity, configure, dialect } from './machine';
import * as express from './parser/express';
import { keyboard, NO_CODE } from './keyboard';
import * as text from './parser/express-text';
import * as parser from './parser/parser';
import { State } from './parser/parser';
import * as timeout from './parser/timeout';
import * as modernHost from './modern-host';
import * as report from './report';
import * as settings from './settings';

/** The express path may read one vector past the last byte. */
export const BUFFER = memory.data(Size.Input + 16, 16);

const FOUR_BELLS = ASCII.BEL * 0x01010101;

/** Takes bytes from the host. Returns how many: fewer than `length` if a queue needs draining. */
export function receive(length: i32): i32 {
  assert(length >= 0 && length <= Size.Input);
  const end = BUFFER + length;
  let at = BUFFER;
  if (timeout.hasExpired()) {
    parser.expect(State.Ground);
    timeout.stop();
  }
  while (at < end && !needDraining()) {
    if (backlog.isInUse()) {
      if (joinBacklog(load<u8>(at))) at++;
      continue;
    }
    if (i32(end - at) >= express.SHORTEST && allowsExpress(at)) {
      const start = at;
      at = dialect.runExpress(at, aux.enabled ? min(end, at + aux.room) : end);
      if (aux.enabled) aux.append(start, i32(at - start));
      if (at == end) break;
    }
    if (load<u32>(at) == FOUR_BELLS && isBetweenPlainCommands()) at += ringAllButLast(at, end);
    receiveByte(load<u8>(at++));
  }
  workOffBacklog();
  timeout.stamp();
  return i32(at - BUFFER);
}

// @inline
export function allowsExpress(at: usize): boolean {
  return express.canStart(at) && isBetweenPlainCommands();
}

/** Whether the next byte will mean just what it usually does. */
// @inline
function isBetweenPlainCommands(): boolean {
  if (parser.state != State.Ground) return false;
  if (checksParity || line.isOffLine || aux.transparent || modernHost.isBusy()) return false;
  return !block.isTransmitting() && !settings.isOn(Setting.Monitor) && dialect.allowsExpress();
}

/** Counts a flood of BEL, which rings on every model, and returns how many it took. */
function ringAllButLast(at: usize, end: usize): i32 {
  const most = aux.enabled ? min(i32(end - at), aux.room) : i32(end - at);
  const count = max(text.countRun(at, most, ASCII.BEL) - 1, 0);
  report.bell(count);
  if (aux.enabled) aux.append(at, count);
  return count;
}

// @inline
export function receiveByte(byte: i32): void {
  const code = byte & line.codeMask;
  if (line.isOffLine) {
    dialect.overhear(code);
  } else if (block.isTransmitting()) {
    noteUnfiltered(byte);
    dialect.overhearDuringBlock(code);
  } else if (checksParity && parity.isWrong(byte)) {
    if (aux.isOpen) dialect.copyToAuxiliary(code);
    receiveError(LineError.Parity);
  } else {
    if (aux.isOpen) dialect.copyToAuxiliary(code);
    if (isFiltered()) {
      modernHost.receive(dialect, byte);
    } else {
      noteUnfiltered(byte);
      dialect.receive(code);
    }
  }
  followSettings();
}

/** A monitor and a printer are to get every code as it is. */
// @inline
function isFiltered(): boolean {
  return settings.isOn(Setting.ModernHost) && !settings.isOn(Setting.Monitor) && !aux.transparent;
}

/** From a present-day host, a byte with bit 7 is a part of a character, and never XON or XOFF. */
// @inline
function noteUnfiltered(byte: i32): void {
  dialect.noteFlowControl(settings.isOn(Setting.ModernHost) ? byte : byte & line.codeMask);
}

// @inline
function followSettings(): void {
  if (settings.areStale) configure();
}

/** Returns whether the byte was taken. If not, the backlog has had to move first. */
function joinBacklog(byte: i32): boolean {
  if (backlog.isPaused && !backlog.isFull()) {
    backlog.push(byte);
    dialect.followBacklog();
    return true;
  }
  if (backlog.isPaused) dialect.forceResume();
  workOffBacklog();
  return false;
}

function workOffBacklog(): void {
  while (backlog.length > 0 && !backlog.isPaused) {
    if (needDraining()) return report.signal(Signal.WantsTick);
    backlog.setCatchingUp(true);
    receiveByte(backlog.shift());
    backlog.setCatchingUp(false);
    dialect.followBacklog();
  }
}

export function receiveError(error: LineError): void {
  if (!line.isOffLine && !block.isTransmitting()) dialect.receiveError(error);
}

/** Like `receive`, for bytes from the peripheral. */
export function receiveAuxiliary(length: i32): i32 {
  if (block.isTransmitting()) return length;
  let count = 0;
  while (count < length && !needDraining()) {
    dialect.receiveAuxiliary(load<u8>(BUFFER + count++) & SEVEN_BITS);
    finishKey();
  }
  return count;
}

export function setSignals(carrier: boolean, auxReady: boolean): void {
  if (line.carrier == carrier && aux.ready == auxReady) return;
  if (line.carrier && !carrier) {
    // Neither one host's XOFF nor the rest of its block is for the next.
    line.hostStopped = false;
    if (block.isTransmitting()) block.abort();
  }
  line.carrier = carrier;
  aux.ready = auxReady;
  dialect.followSignals();
}

export function tick(): void {
  block.tick();
  dialect.tick();
  followSettings();
  workOffBacklog();
}

export function press(key: i32, modifiers: i32): void {
  if (block.isUnderWay() && !dialect.worksDuringBlock(key)) return;
  const clicks = settings.isOn(Setting.KeyClick);
  const queued = line.length;
  keyboard.sendsDelete = (modifiers & Modifier.SendsDelete) != 0;
  dialect.press(key, modifiers);
  keyboard.sendsDelete = false;
  // A locked keyboard is silent, but for the keys that still send.
  const hasActed = line.length > queued || (!keyboard.locked && dialect.clicks(key));
  if (clicks && hasActed) report.signal(Signal.Click);
  finishKey();
}

export function release(key: i32, modifiers: i32): void {
  dialect.release(key, modifiers);
  finishKey();
}

function finishKey(): void {
  if (keyboard.lastSent != NO_CODE) line.requestToSend = !dialect.endsTurn(keyboard.lastSent);
  keyboard.lastSent = NO_CODE;
  parser.switchSource();
  for (let index = 0; index < keyboard.echoCount; index++) {
    dialect.receive(load<u8>(keyboard.echoes + index));
  }
  keyboard.echoCount = 0;
  parser.switchSource();
  followSettings();
  workOffBacklog();
}
