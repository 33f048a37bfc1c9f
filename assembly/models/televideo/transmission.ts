// What the terminal sends to the host: replies, and parts of the page.
import { Cell } from '../../abi';
import { Setting, Terminator } from '../../ids';
import * as archive from '../../archive';
import { ASCII, SEVEN_BITS } from '../../ascii';
import * as block from '../../line/block';
import { line } from '../../line/line';
import { needDraining } from '../../line/queue';
import * as cursor from '../../screen/cursor';
import * as grid from '../../screen/grid';
import * as window from '../../screen/window';
import * as settings from '../../settings';
import * as parser from '../../parser/parser';
import * as readBack from '../../read-back';
import * as flowControl from './flow-control';
import * as glyphs from './glyphs';
import { COLUMNS, modes } from './modes';
import * as motion from './motion';

/** In the order of the 950's ESC x. */
export const enum Delimiter {
  Field,
  Row,
  StartProtected,
  EndProtected,
  End,
  Count,
}

/**
 * The 950's longest: 96 rows in which each protected graphic is followed by an open attribute
 * cell. Such a pair takes two delimiters, the two graphics escapes, a letter and an ESC G.
 */
export const LONGEST = grid.MAX_ROWS * ((COLUMNS / 2) * 12 + 2) + 8;

/** Two codes to each. NUL stands for none. */
const DELIMITERS = memory.data(2 * Delimiter.Count);
setDelimiter(Delimiter.Field, ASCII.FS, ASCII.NUL);
setDelimiter(Delimiter.Row, ASCII.US, ASCII.NUL);
setDelimiter(Delimiter.StartProtected, ASCII.ESC, ASCII.CloseParen);
setDelimiter(Delimiter.EndProtected, ASCII.ESC, ASCII.OpenParen);
setDelimiter(Delimiter.End, ASCII.CR, ASCII.NUL);

let withProtected = false;
let isInProtected = false;
let isInGraphics = false;

export function setDelimiter(delimiter: Delimiter, first: i32, second: i32): void {
  store<u8>(DELIMITERS + 2 * delimiter, first);
  store<u8>(DELIMITERS + 2 * delimiter, second, 1);
}

/** The 912's jumper. */
export function followTerminator(): void {
  const code = settings.is(Setting.Terminator, Terminator.Eot) ? ASCII.EOT : ASCII.CR;
  setDelimiter(Delimiter.End, code, ASCII.NUL);
}

export function sendAddress(withPage: boolean): void {
  if (!maySend()) return;
  if (withPage) line.push(ASCII.Digit0 + grid.page);
  line.pushPair(ASCII.Space + cursor.row, ASCII.Space + cursor.column);
  line.push(ASCII.CR);
}

export function identify(): void {
  if (!line.isOffLine) line.pushString('1.0,0');
  if (maySend()) line.push(ASCII.CR);
}

/** Sends from a position through the cursor's cell. */
export function sendToCursor(from: i32, all: boolean): void {
  sendRange(from, cursor.position() + 1, all);
}

/** No known code sets a message's markers, so the message is the whole page. */
export function sendMessage(all: boolean): void {
  sendRange(0, window.end(), all);
  motion.home();
}

/** Sends a row that is no part of the page. */
export function sendLine(cells: usize): void {
  if (!maySend()) return;
  const mark = line.length;
  for (let column = 0; column < COLUMNS; column++) sendCell(load<u16>(cells + column * 2));
  endBlock(mark);
}

export function maySend(): boolean {
  return !line.isOffLine && readBack.isAllowed();
}

/** A programmed key can ask for 31 pages at a stroke, and the queue is not drained between them. */
export function isKeyOverrunning(): boolean {
  return parser.isEcho && needDraining();
}

function sendRange(from: i32, to: i32, all: boolean): void {
  if (!maySend() || isKeyOverrunning()) return;
  const mark = line.length;
  withProtected = all;
  for (let start = from; start < to; start += COLUMNS) {
    if (start > from) sendDelimiter(Delimiter.Row);
    const cells = window.addressOf(start);
    for (let column = 0; column < min(to - start, COLUMNS); column++) {
      const cell = i32(load<u16>(cells + column * 2));
      markProtection((cell & modes.guard) != 0);
      if (all || !isInProtected) sendCell(cell);
    }
  }
  endBlock(mark);
}

/** The block began when the line's length was `mark`. */
function endBlock(mark: i32): void {
  markGraphics(false);
  markProtection(false);
  const endOfText = line.length;
  sendDelimiter(Delimiter.End);
  block.transmit(mark, line.length - endOfText);
  flowControl.follow();
}

function sendCell(cell: i32): void {
  if (glyphs.isNull(cell)) return;
  markGraphics(glyphs.isGraphic(cell));
  if (cell & Cell.Field && modes.is950) line.pushPair(ASCII.ESC, ASCII.G);
  line.push(glyphs.codeOf(cell));
}

function markProtection(isProtected: boolean): void {
  if (isProtected == isInProtected) return;
  isInProtected = isProtected;
  if (withProtected) sendDelimiter(isProtected ? Delimiter.StartProtected : Delimiter.EndProtected);
  else if (isProtected) sendDelimiter(Delimiter.Field);
}

function markGraphics(isGraphic: boolean): void {
  if (isGraphic != isInGraphics) line.pushPair(ASCII.ESC, isGraphic ? ASCII.Dollar : ASCII.Percent);
  isInGraphics = isGraphic;
}

function sendDelimiter(delimiter: Delimiter): void {
  for (let index = 0; index < 2; index++) {
    const code = load<u8>(DELIMITERS + 2 * delimiter + index);
    if (code != ASCII.NUL) line.push(code);
  }
}

export function archiveDelimiters(): void {
  archive.section('televideo delimiters');
  archive.array<u8>(DELIMITERS, 2 * Delimiter.Count, SEVEN_BITS);
}
