// Replies, batch transmission and printing. Esprit II manual, sections 4.2, 4.4 and 4.5.
import { Cell } from '../../abi';
import { Setting, Terminator } from '../../ids';
import { ASCII } from '../../ascii';
import { aux } from '../../line/auxiliary';
import * as block from '../../line/block';
import { line } from '../../line/line';
import { Queue } from '../../line/queue';
import * as cursor from '../../screen/cursor';
import * as fields from '../../screen/fields';
import * as window from '../../screen/window';
import * as settings from '../../settings';
import * as teletype from '../../screen/teletype';
import * as editing from './editing';
import { BACKGROUND, modes } from './modes';

/** The end of message, and a NUL. */
const TERMINATOR_LENGTH = 2;

export function endOfMessage(): i32 {
  // prettier-ignore
  switch (settings.get(Setting.Terminator)) {
    case Terminator.Etx: return ASCII.ETX;
    case Terminator.Eot: return ASCII.EOT;
    case Terminator.Nul: return ASCII.NUL;
    default: return ASCII.CR;
  }
}

/** Ends the message that began at `start` in the queue. Off line, it takes the message back. */
function finish(start: i32): void {
  line.push(endOfMessage());
  if (modes.isEsprit) line.push(ASCII.NUL);
  if (line.isOffLine) line.length = start;
  const isHalfDuplex = settings.isHalfDuplex();
  // Section 5.1.9: block mode turns the line round in either duplex.
  if (isHalfDuplex || modes.isBlock) line.requestToSend = false;
  if (isHalfDuplex && aux.enabled) aux.append(line.bytes + start, line.length - start);
}

export function sendCursorAddress(): void {
  const start = line.length;
  const column = cursor.column;
  line.pushPair(column < 32 ? column + ASCII.Backtick : column, (cursor.row & 31) + ASCII.Backtick);
  finish(start);
}

export function sendCharacter(): void {
  const start = line.length;
  line.push(cursor.cell() & Cell.Code);
  finish(start);
}

export function sendFunction(code: i32): void {
  const start = line.length;
  line.pushPair(modes.leadIn, code);
  finish(start);
}

export function sendPage(): void {
  sendForeground(0, window.end());
  editing.toFirstField();
}

export function sendField(): void {
  const end = editing.selectField();
  if (end != fields.NONE) sendForeground(cursor.position(), end);
}

export function sendLine(): void {
  sendForeground(cursor.rowStart(), cursor.rowEnd());
  teletype.newLine();
}

function sendForeground(from: i32, to: i32): void {
  const start = line.length;
  copyCodes(line, from, to, BACKGROUND);
  finish(start);
  block.transmit(start, TERMINATOR_LENGTH);
  // Section 4.7: it has an input buffer.
  block.holdHost(true);
}

/** Prints from Home up to and including the cursor's cell. */
export function print(): void {
  const start = aux.length;
  const end = cursor.position() + 1;
  for (let from = 0; from < end; from += window.width) {
    copyCodes(aux, from, min(from + window.width, end), 0);
    aux.push(ASCII.CR);
    if (!settings.isOn(Setting.AutoLineFeed)) aux.push(ASCII.LF);
  }
  block.print(start);
}

function copyCodes(queue: Queue, from: i32, to: i32, omitted: i32): void {
  while (from < to) {
    const count = window.countInRow(from, to);
    const cells = window.addressOf(from);
    for (let index = 0; index < count; index++) {
      const cell = i32(load<u16>(cells + index * 2));
      if (!(cell & omitted)) queue.push(cell & Cell.Code);
    }
    from += count;
  }
}
