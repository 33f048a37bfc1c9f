// The self-test and the status message. Regent 200 manual, Table 4.6 and Figures 4-3 to 4-8.
import { Cell, LineError } from '../../abi';
import { LetterCase, Parity, Setting, Terminator } from '../../ids';
import * as archive from '../../archive';
import { ASCII, SEVEN_BITS } from '../../ascii';
import { aux } from '../../line/auxiliary';
import { line } from '../../line/line';
import * as cursor from '../../screen/cursor';
import * as settings from '../../settings';
import { keyboard } from '../shared/keyboard';
import * as selfTest from '../shared/self-test';
import * as attributes from './attributes';
import { has, modes, Trait } from './modes';
import { sendTerminator } from './transmission';

/** STX, six bytes of flags and the two cursor bytes. */
export const HEAD_LENGTH = 9;
/** The head of the message as it was at the last self-test, for the status line. */
export const TESTED_HEAD = memory.data(HEAD_LENGTH);
const HEAD = memory.data(HEAD_LENGTH + 16);

const RATES = memory.data<u16>([75, 110, 150, 300, 600, 1200, 1800, 2400, 4800, 7200, 9600]);
const FASTEST_RATE = 10;
const FIRST_MODEM_ERROR_BIT = 3;

export let testFailed = false;
let lineErrors = 0;

export function test(): void {
  testFailed = !(memoryHolds(0x55) && memoryHolds(0xaa) && selfTest.romIsIntact());
  writeHead(TESTED_HEAD);
}

function memoryHolds(pattern: i32): boolean {
  const screenHolds = selfTest.screenHolds(0, pattern) && selfTest.screenHolds(1, pattern);
  return screenHolds && selfTest.generatorHolds(pattern);
}

export function noteError(error: LineError): void {
  lineErrors |= 1 << (FIRST_MODEM_ERROR_BIT + error);
}

export function send(): void {
  writeHead(HEAD);
  lineErrors = 0;
  line.append(HEAD, HEAD_LENGTH);
  const cell = cursor.cell();
  if (cell & Cell.Field) line.pushPair(ASCII.ESC, ASCII.Digit0);
  else if (attributes.isLineCell(cell)) line.pushPair(ASCII.ESC, ASCII.Digit1);
  line.push(attributes.isLineCell(cell) ? attributes.codeOfLineCell(cell) : cell & Cell.Code);
  sendTerminator();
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

function keyboardSwitches(): i32 {
  const letterCase = settings.get(Setting.LetterCase);
  return (
    bit(0, !settings.isHalfDuplex()) |
    bit(1, settings.isOn(Setting.SelfEcho)) |
    bit(2, settings.isOn(Setting.ParityCheck)) |
    bit(4, letterCase != LetterCase.Upper) |
    bit(5, letterCase == LetterCase.UpperOnly)
  );
}

export function archiveResults(): void {
  archive.section('regent status');
  testFailed = archive.flag(testFailed);
  lineErrors = archive.number(lineErrors, 0x3f);
  archive.array<u8>(TESTED_HEAD, HEAD_LENGTH, SEVEN_BITS);
}
