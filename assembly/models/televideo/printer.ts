// The printer port.
import { Cell } from '../../abi';
import * as archive from '../../archive';
import { ASCII, isPrintable } from '../../ascii';
import { aux } from '../../line/auxiliary';
import * as block from '../../line/block';
import * as cursor from '../../screen/cursor';
import * as grid from '../../screen/grid';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import { COLUMNS } from './modes';
import { isKeyOverrunning } from './transmission';

/** What the printer sends goes to the host. */
export let isTwoWay = false;
/** An ESC waits for the next code, since the escape that closes the port is not printed. */
export let holdsEscape = false;

export function open(twoWay: boolean): void {
  aux.enabled = true;
  isTwoWay = twoWay;
}

export function close(): void {
  aux.enabled = isTwoWay = holdsEscape = false;
}

export function closeTwoWay(): void {
  if (isTwoWay) close();
}

export function copy(code: i32): void {
  const followsEscape = holdsEscape;
  const isCommand = parser.state == State.Ground;
  holdsEscape = code == ASCII.ESC && (isCommand || aux.transparent);
  if (followsEscape && code == (aux.transparent ? ASCII.a : ASCII.A)) return;
  if (followsEscape) aux.push(ASCII.ESC);
  const closes = code == ASCII.DC4 && isTwoWay && isCommand && !aux.transparent;
  if (!holdsEscape && !closes) aux.push(code);
}

/** In transparent print the terminal heeds ESC a alone. */
export function watchForEnd(state: State, code: i32): void {
  if (state == State.Escape && code == ASCII.a) aux.transparent = false;
  else if (code == ASCII.ESC) parser.expect(State.Escape);
}

/** The 912's print: from home through the cursor, with every blank. */
export function printToCursor(): void {
  const mark = aux.length;
  for (let row = 0; row <= cursor.row; row++) {
    const end = row < cursor.row ? COLUMNS : cursor.column + 1;
    for (let column = 0; column < end; column++) aux.push(printedAt(row, column));
    aux.pushPair(ASCII.CR, ASCII.LF);
    aux.push(ASCII.NUL);
  }
  block.print(mark);
}

/** The 950's print. Formatted rows lose their trailing blanks and end in CR LF. */
export function printPage(isFormatted: boolean): void {
  if (isKeyOverrunning()) return;
  const mark = aux.length;
  for (let row = 0; row < grid.rows; row++) {
    let end = COLUMNS;
    while (isFormatted && end > 0 && printedAt(row, end - 1) == ASCII.Space) end--;
    for (let column = 0; column < end; column++) aux.push(printedAt(row, column));
    if (isFormatted) aux.pushPair(ASCII.CR, ASCII.LF);
  }
  block.print(mark);
}

function printedAt(row: i32, column: i32): i32 {
  const code = grid.get(row, column) & (Cell.Field | Cell.Code);
  return isPrintable(code) ? code : ASCII.Space;
}

export function archivePort(): void {
  archive.section('televideo printer');
  isTwoWay = archive.flag(isTwoWay);
  holdsEscape = archive.flag(holdsEscape);
}
