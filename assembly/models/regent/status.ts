// The self-test and the status message. Regent 200 manual, Table 4.6 and Figures 4-3 to 4-8.
import { Cell, LineError, Signal } from '../../abi';
import { LetterCase, Parity, Setting, Terminator } from '../../ids';
import * as archive from '../../archive';
import { ASCII, SEVEN_BITS } from '../../ascii';
import { now } from '../../host';
import { aux } from '../../line/auxiliary';
import * as backlog from '../../line/backlog';
import { line } from '../../line/line';
import { isComputed } from '../../line/parity';
import * as parser from '../../parser/parser';
import * as report from '../../report';
import * as cursor from '../../screen/cursor';
import * as settings from '../../settings';
import * as generator from '../../video/generator';
import { keyboard } from '../../keyboard';
import * as readBack from '../../read-back';
import * as attributes from './attributes';
import { has, modes, Trait } from './modes';
import { sendTerminator } from './transmission';

/** STX, six bytes of flags and the two cursor bytes. The cell follows, in one byte or three. */
const HEAD_LENGTH = 9;
const LONGEST = HEAD_LENGTH + 3;
const MESSAGE = memory.data(LONGEST + 16);
/** The message that the status line shows, without its terminator. */
export const SHOWN = memory.data(LONGEST);

const RATES = memory.data<u16>([75, 110, 150, 300, 600, 1200, 1800, 2400, 4800, 7200, 9600]);
const FASTEST_RATE = 10;
const FIRST_MODEM_ERROR_BIT = 3;
/** Section 4, "Status Message": milliseconds for the host to turn the line round. */
const REPLY_DELAY = 16;

export let testFailed = false;
let lineErrors = 0;
let owesReply = false;
let replyTime: f64 = 0;

export let shownLength = 0;
/** The message is that of the self-test, and not a reply. */
export let showsVerdict = false;

/** Of all that the terminal tests, only the ROM can be at fault here. */
export function test(): void {
  testFailed = !generator.rom!.isIntact();
  shownLength = compose(SHOWN);
  showsVerdict = true;
}

/** On the 40 and 60 the status line keeps a message only until the next byte. */
// @inline
export function isFleeting(): boolean {
  return shownLength > 0 && has(Trait.Series40);
}

// @inline
export function dismiss(): void {
  if (!isFleeting()) return;
  shownLength = 0;
  showsVerdict = false;
}

export function noteError(error: LineError): void {
  lineErrors |= 1 << (FIRST_MODEM_ERROR_BIT + error);
}

/** For a command, where `reply` is for a key. */
export function answerRequest(): void {
  if (!readBack.isAllowed()) return;
  const isDelayed = has(Trait.Series200) && settings.isOn(Setting.Pace);
  if (!isDelayed || parser.isEcho || backlog.isCatchingUp) return reply();
  // What follows the request waits too, so that it cannot change the answer.
  owesReply = true;
  replyTime = now() + REPLY_DELAY;
  backlog.pause();
  report.signal(Signal.WantsTick);
}

export function tick(): void {
  if (!owesReply) return;
  if (now() >= replyTime) endDelay();
  else report.signal(Signal.WantsTick);
}

/** Sends the reply that is owed, if one is. */
export function endDelay(): void {
  if (!owesReply) return;
  owesReply = false;
  backlog.resume();
  reply();
}

export function reply(): void {
  if (has(Trait.Series40)) {
    shownLength = compose(SHOWN);
    showsVerdict = false;
  }
  send();
}

export function send(): void {
  line.append(MESSAGE, compose(MESSAGE));
  lineErrors = 0;
  sendTerminator();
}

/** Returns the length. The 200's is fixed, so it does not say what kind of cell it reports. */
function compose(message: usize): i32 {
  writeHead(message);
  const cell = cursor.cell();
  const isLine = !(cell & Cell.Field) && attributes.isLineCell(cell);
  let at = message + HEAD_LENGTH;
  if (has(Trait.Series40) && (isLine || cell & Cell.Field)) {
    store<u8>(at++, ASCII.ESC);
    store<u8>(at++, isLine ? ASCII.Digit1 : ASCII.Digit0);
  }
  store<u8>(at++, isLine ? attributes.codeOfLineCell(cell) : cell & SEVEN_BITS);
  return i32(at - message);
}

function writeHead(head: usize): void {
  const columnFirst = has(Trait.Series200);
  store<u8>(head, ASCII.STX);
  store<u8>(head, ASCII.At | modeByte(), 1);
  store<u8>(head, ASCII.At | lineSwitches(), 2);
  store<u8>(head, ASCII.At | screenSwitches(), 3);
  store<u8>(head, ASCII.At | keyboardSwitches(), 4);
  store<u8>(head, ASCII.At | i32(testFailed), 5);
  store<u8>(head, ASCII.At | lineErrors, 6);
  store<u8>(head, ASCII.Space + (columnFirst ? cursor.column : cursor.row), 7);
  store<u8>(head, ASCII.Space + (columnFirst ? cursor.row : cursor.column), 8);
}

function bit(index: i32, isSet: boolean): i32 {
  return i32(isSet) << index;
}

function modeByte(): i32 {
  return (
    bit(0, keyboard.locked) |
    bit(1, modes.drawsLines) |
    bit(2, aux.ready) |
    bit(3, aux.enabled) |
    bit(4, testFailed) |
    bit(5, line.isOffLine)
  );
}

function lineSwitches(): i32 {
  const parity = settings.get(Setting.Parity);
  let rate = 0;
  while (rate < FASTEST_RATE && i32(load<u16>(RATES + rate * 2)) < settings.get(Setting.Baud))
    rate++;
  return (
    bit(0, parity == Parity.Even || parity == Parity.Space) |
    bit(1, parity == Parity.Even || parity == Parity.Odd) |
    (rate << 2)
  );
}

function screenSwitches(): i32 {
  const terminator = settings.get(Setting.Terminator);
  return (
    bit(0, terminator != Terminator.CrEot) |
    bit(1, terminator != Terminator.CrEtx) |
    bit(2, settings.get(Setting.RefreshRate) == 50) |
    bit(4, !settings.isOn(Setting.AutoLineFeed)) |
    bit(5, !settings.isOn(Setting.AutoScroll))
  );
}

/** The 40's firmware sets the bit when the check is off, which matters only if parity is in use. */
function parityCheckBit(): boolean {
  const checks = settings.isOn(Setting.ParityCheck);
  return has(Trait.Series200) ? checks : !checks && isComputed();
}

function keyboardSwitches(): i32 {
  const letterCase = settings.get(Setting.LetterCase);
  return (
    bit(0, !settings.isHalfDuplex()) |
    bit(1, settings.isOn(Setting.SelfEcho)) |
    bit(2, parityCheckBit()) |
    bit(4, letterCase != LetterCase.Upper) |
    bit(5, letterCase == LetterCase.UpperOnly)
  );
}

export function archiveResults(): void {
  archive.section('regent status');
  testFailed = archive.flag(testFailed);
  lineErrors = archive.number(lineErrors, 0x3f);
  archive.array<u8>(SHOWN, LONGEST, SEVEN_BITS);
  shownLength = archive.number(shownLength, LONGEST);
  showsVerdict = archive.flag(showsVerdict);
  owesReply = archive.flag(owesReply);
  if (owesReply) report.signal(Signal.WantsTick);
}
