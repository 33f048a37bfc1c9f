// What the terminal tells the host when asked.
import { Parity, Setting } from '../../ids';
import { ASCII } from '../../ascii';
import { aux } from '../../line/auxiliary';
import { line } from '../../line/line';
import * as cursor from '../../screen/cursor';
import * as settings from '../../settings';
import * as parser from '../../parser/parser';
import * as motion from './motion';
import { has, isInVt52Mode, modes } from './state';

/** The parameter of DSR. */
const enum Request {
  Status = 5,
  Position = 6,
  Printer = 15,
}

/** In DECREPTPARM, a rate's code is eight times its place here. */
const RATES: StaticArray<i32> = [
  50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2000, 2400, 3600, 4800, 9600, 19200,
];

const enum ParityCode {
  None = 1,
  Odd = 4,
  Even = 5,
}

const enum BitsCode {
  Eight = 1,
  Seven = 2,
}

function send(text: string): void {
  if (!line.isOffLine) line.pushString(text);
}

function sendNumber(value: i32, next: i32): void {
  if (line.isOffLine) return;
  line.pushDecimal(value);
  line.push(next);
}

export function answerBack(): void {
  if (!line.isOffLine) line.pushText(Setting.Answerback);
}

export function identify(): void {
  if (isInVt52Mode()) send('\x1b/Z');
  else if (modes.isVt102) send('\x1b[?6c');
  else send(settings.isOn(Setting.AdvancedVideo) ? '\x1b[?1;2c' : '\x1b[?1;0c');
}

export function reportStatus(request: Request): void {
  if (request == Request.Status) return send('\x1b[0n');
  if (request != Request.Position) return parser.reject();
  send('\x1b[');
  sendNumber(max(cursor.row - motion.origin(), 0) + 1, ASCII.Semicolon);
  sendNumber(cursor.column + 1, ASCII.R);
}

/** The printer is ready, or there is none. */
export function reportPrinter(request: Request): void {
  if (has(request == Request.Printer)) send(aux.ready ? '\x1b[?10n' : '\x1b[?13n');
}

/** DECREQTPARM 0 and 1 are answered by reports 2 and 3. Space parity is eight bits with none. */
export function reportParameters(request: i32): void {
  if (!has(request <= 1)) return;
  const parity = settings.get(Setting.Parity);
  const receiveRate = codeOfRate(settings.get(Setting.Baud), 0);
  send('\x1b[');
  sendNumber(request + 2, ASCII.Semicolon);
  sendNumber(codeOfParity(parity), ASCII.Semicolon);
  sendNumber(parity == Parity.Space ? BitsCode.Eight : BitsCode.Seven, ASCII.Semicolon);
  sendNumber(codeOfRate(settings.get(Setting.TransmitBaud), receiveRate), ASCII.Semicolon);
  sendNumber(receiveRate, ASCII.Semicolon);
  // The clock's multiplier is 16, and no option has switches.
  send('1;0x');
}

function codeOfParity(parity: Parity): ParityCode {
  if (parity == Parity.Odd) return ParityCode.Odd;
  return parity == Parity.Even ? ParityCode.Even : ParityCode.None;
}

function codeOfRate(rate: i32, otherwise: i32): i32 {
  for (let index = 0; index < RATES.length; index++) {
    if (unchecked(RATES[index]) == rate) return index * 8;
  }
  return otherwise;
}
