// The 950's 25th row: either the terminal's status, or a user line that the host loads.
import { Cell, Size } from '../../abi';
import { Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII, isPrintable } from '../../ascii';
import { aux } from '../../line/auxiliary';
import { line } from '../../line/line';
import * as cursor from '../../screen/cursor';
import * as grid from '../../screen/grid';
import * as settings from '../../settings';
import { keyboard } from '../../keyboard';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import * as attributes from './attributes';
import { COLUMNS, modes } from './modes';

const LOOK = Cell.Dim | Cell.Reverse;
const STATUS = memory.data(Size.Row, 16);
export const USER_LINE = memory.data(Size.Row, 16);

export function beginUserLine(): void {
  grid.clearRow(USER_LINE, ASCII.NUL);
  parser.expectData(ASCII.f, 0);
}

/** Takes a code of the text, in which ESC G may set attributes. `parser.held` is the column. */
export function loadUserLine(state: State, code: i32): void {
  if (code == ASCII.CR) return;
  parser.expect(State.Data);
  if (state == State.DataLiteral) append(attributes.cellOfArgument(code));
  else if (code == ASCII.ESC) parser.expect(State.DataEscape);
  else if (state == State.DataEscape && code == ASCII.G) parser.expect(State.DataLiteral);
  else if (state == State.Data && isPrintable(code)) append(code);
}

function append(cell: i32): void {
  if (parser.held >= COLUMNS) return parser.reject();
  store<u16>(USER_LINE + parser.held * 2, cell);
  parser.hold(parser.held + 1, State.Data);
}

/** Returns the address of the cells. The layout is ours: no source gives the original's. */
export function drawStatus(): usize {
  grid.clearRow(STATUS, ASCII.Space | LOOK);
  write(1, 'P  R   C');
  writeNumber(2, grid.page + 1);
  writeNumber(6, cursor.row + 1);
  writeNumber(10, cursor.column + 1);
  write(13, lineMode());
  write(18, settings.isOn(Setting.LocalEdit) ? 'LOCE' : 'DUPE');
  write(24, modes.inserts ? 'INS' : 'EDT');
  write(27, modes.editsPage ? 'P' : 'L');
  if (modes.protects) write(30, 'PROT');
  if (teletype.pen != 0) write(36, 'W.P.');
  if (modes.drawsLines) write(42, 'GRAPH');
  if (settings.isOn(Setting.Monitor)) write(49, 'MON');
  if (keyboard.locked) write(54, 'KEYBOARD LOCK');
  if (aux.isOpen) write(69, 'PRT');
  writeNumber(78, settings.get(Setting.Baud));
  return STATUS;
}

function lineMode(): string {
  if (line.isOffLine) return 'LOC';
  if (settings.isOn(Setting.BlockMode)) return 'BLK';
  return settings.isHalfDuplex() ? 'HDX' : 'FDX';
}

function write(column: i32, text: string): void {
  for (let index = 0; index < text.length; index++) put(column + index, text.charCodeAt(index));
}

function writeNumber(lastColumn: i32, value: i32): void {
  put(lastColumn, ASCII.Digit0 + (value % 10));
  if (value >= 10) writeNumber(lastColumn - 1, value / 10);
}

function put(column: i32, code: i32): void {
  store<u16>(STATUS + column * 2, code | LOOK);
}

export function archiveUserLine(): void {
  archive.section('televideo user line');
  archive.array<u16>(USER_LINE, COLUMNS, 0xffff);
}
