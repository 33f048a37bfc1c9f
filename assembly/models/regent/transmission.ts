// Sending the screen to the host and to the printer. Regent 200 manual, section 4.
import { Cell } from '../../abi';
import { Setting, Terminator } from '../../ids';
import { ASCII } from '../../ascii';
import { aux } from '../../line/auxiliary';
import * as block from '../../line/block';
import { line } from '../../line/line';
import { Queue } from '../../line/queue';
import * as cursor from '../../screen/cursor';
import * as fields from '../../screen/fields';
import * as grid from '../../screen/grid';
import * as window from '../../screen/window';
import * as settings from '../../settings';
import * as attributes from './attributes';
import { has, Mode, modes, Trait } from './modes';
import * as motion from './motion';
import * as printer from './printer';
import * as progress from './progress';

const enum Content {
  /** For the host: variable and constant fields. Other cells are left out. */
  Data,
  /** For the printer: variable and print-only fields. Other cells become spaces. */
  Variable,
  /** For the printer: every field. */
  Text,
  /** Everything, in a form that rebuilds the screen. */
  Form,
}

const OMITTED = -1;

let content = Content.Data;
let isFormatted = false;
let field = 0;
let drawsLines = false;
let heldBlanks = 0;
/** The line's length when the transmission began. */
let firstByte = 0;

export function transmit(): void {
  if (line.isOffLine || modes.mode == Mode.Conversational) return;
  firstByte = line.length;
  if (modes.mode == Mode.Message) sendMessage();
  else if (modes.mode == Mode.Page) sendPage();
  else sendForm(line);
  const end = line.length;
  sendTerminator();
  block.transmit(firstByte, line.length - end);
  if (block.isTransmitting()) progress.start();
  else if (modes.mode == Mode.Message) motion.newLine();
}

/** A paced block has ended. */
export function finish(isComplete: boolean): void {
  if (progress.finish(isComplete) && modes.mode == Mode.Message) motion.newLine();
}

/** A function key's sequence is sent in every mode, even from a locked keyboard. */
export function sendFunction(code: i32): void {
  if (line.isOffLine) return;
  line.pushPair(ASCII.STX, code);
  sendTerminator();
}

export function sendTerminator(): void {
  line.push(ASCII.CR);
  line.requestToSend = false;
  const second = secondTerminator();
  if (second == ASCII.NUL) return;
  line.push(second);
  printer.copy(second);
}

/** The code that follows the CR, or NUL for none. */
export function secondTerminator(): i32 {
  const terminator = settings.get(Setting.Terminator);
  return terminator == Terminator.CrEot
    ? ASCII.EOT
    : terminator == Terminator.CrEtx
      ? ASCII.ETX
      : 0;
}

export function printLocal(withProtected: boolean): void {
  const start = aux.length;
  if (modes.mode == Mode.Form) sendForm(aux);
  else printRows(withProtected ? Content.Text : Content.Variable);
  block.print(start);
}

function printRows(wanted: Content): void {
  begin(wanted, 0);
  for (let row = 0; row < grid.rows; row++) {
    sendCells(aux, window.rowStart(row), window.rowStart(row + 1));
    endRow(aux);
    aux.pushPair(ASCII.CR, ASCII.LF);
  }
}

function sendMessage(): void {
  begin(Content.Data, cursor.rowStart());
  sendCells(line, cursor.rowStart(), cursor.rowEnd());
  endRow(line);
}

/**
 * A form goes whole. Any other page goes from the last DEL mark to a new one at the cursor, or, if
 * typing has brought the cursor round to home, to its end.
 */
function sendPage(): void {
  const isForm = attributes.isFormatted();
  const whole = isForm || (modes.hasComeRound && cursor.position() == 0);
  const end = whole ? window.end() : cursor.position();
  let from = isForm ? 0 : afterLastMark(end);
  begin(Content.Data, from);
  while (from < end) {
    const to = from + window.countInRow(from, end);
    sendCells(line, from, to);
    // Blanks before a protected field or the mark are not at the end of their row.
    const endsRow = to % grid.columns == 0 && contribution(window.get(to - 1)) != OMITTED;
    if (!endsRow) releaseBlanks(line);
    if (endRow(line)) line.push(ASCII.GS);
    from = to;
  }
  if (whole) return;
  cursor.setCell(ASCII.DEL);
  cursor.rightWrapping();
}

function afterLastMark(before: i32): i32 {
  while (before > 0 && window.get(before - 1) != ASCII.DEL) before--;
  return before;
}

function sendForm(queue: Queue): void {
  begin(Content.Form, 0);
  for (let row = 0; row < grid.rows; row++) {
    sendCells(queue, window.rowStart(row), window.rowStart(row + 1));
  }
  releaseBlanks(queue);
  endRow(queue);
}

function begin(wanted: Content, from: i32): void {
  content = wanted;
  isFormatted = attributes.isFormatted();
  field = fields.attributeAt(from);
  progress.begin(from);
}

/** Sends part of one row. Blanks are held back until something follows them. */
function sendCells(queue: Queue, from: i32, to: i32): void {
  const cells = window.addressOf(from);
  for (let index = 0; index < to - from; index++) {
    const stored = i32(load<u16>(cells + index * 2));
    progress.noteCell(queue.length - firstByte + heldBlanks);
    if (stored & Cell.Field) field = stored;
    const cell = contribution(stored);
    if (cell == OMITTED) continue;
    if ((cell & ~Cell.Protected) == ASCII.Space) {
      heldBlanks++;
    } else {
      releaseBlanks(queue);
      sendCell(queue, cell);
    }
  }
}

/** What stands for a cell of the present field. Attributes and DEL marks are not text. */
function contribution(cell: i32): i32 {
  if (content == Content.Form) return cell;
  const stand = content == Content.Data && isFormatted ? OMITTED : ASCII.Space;
  if (cell & Cell.Field || cell == ASCII.DEL) return stand;
  if (!(field & Cell.Protected) || content == Content.Text) return cell;
  const wanted =
    content == Content.Data ? attributes.isConstant(field) : attributes.isPrintOnly(field);
  return wanted ? cell : stand;
}

function sendCell(queue: Queue, cell: i32): void {
  if (cell & Cell.Field) {
    drawLines(queue, false);
    queue.pushPair(ASCII.ESC, ASCII.Digit0);
  } else {
    drawLines(queue, attributes.isLineCell(cell));
  }
  queue.push(drawsLines ? attributes.codeOfLineCell(cell) : cell & Cell.Code);
}

function drawLines(queue: Queue, wanted: boolean): void {
  if (wanted != drawsLines) queue.pushPair(ASCII.ESC, wanted ? ASCII.Digit1 : ASCII.Digit2);
  drawsLines = wanted;
}

function releaseBlanks(queue: Queue): void {
  // To a 60 that is drawing lines, a blank would be a line.
  if (heldBlanks > 0 && has(Trait.Series40)) drawLines(queue, false);
  for (; heldBlanks > 0; heldBlanks--) queue.push(ASCII.Space);
}

/** Drops the held blanks, and returns whether there were any. */
function endRow(queue: Queue): boolean {
  const suppressed = heldBlanks > 0;
  heldBlanks = 0;
  drawLines(queue, false);
  return suppressed;
}
