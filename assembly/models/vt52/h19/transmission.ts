// What the host can make the H19 send.
import { Cell } from '../../../abi';
import * as archive from '../../../archive';
import { ASCII } from '../../../ascii';
import * as backlog from '../../../line/backlog';
import * as block from '../../../line/block';
import { line } from '../../../line/line';
import * as report from '../../../report';
import * as cursor from '../../../screen/cursor';
import * as grid from '../../../screen/grid';
import { characterOf, isGraphic } from '../graphics';
import * as readBack from '../../../read-back';
import { holdScreen, modes } from './modes';
import { showsStatusRow, STATUS_ROW } from './screen';

/** Each of 1,920 cells may come after two ANSI commands, and CR follows. */
export const LONGEST_PAGE = 1920 * 10 + 1;

let isSending = false;

export function reportCursor(): void {
  if (line.isOffLine) return;
  if (modes.isAnsi) {
    line.pushPair(ASCII.ESC, ASCII.OpenBracket);
    line.pushDecimal(cursor.row + 1);
    line.push(ASCII.Semicolon);
    line.pushDecimal(cursor.column + 1);
    line.push(ASCII.R);
  } else if (readBack.isAllowed()) {
    line.pushPair(ASCII.ESC, ASCII.Y);
    line.pushPair(cursor.row + ASCII.Space, cursor.column + ASCII.Space);
  }
}

export function sendPage(): void {
  sendRows(0, STATUS_ROW);
}

export function sendStatusRow(): void {
  sendRows(STATUS_ROW, i32(showsStatusRow));
}

/** These go out even off line, which is how an operator sends a page that was typed there. */
function sendRows(first: i32, count: i32): void {
  if (!readBack.isAllowed()) return;
  const start = line.length;
  let previous: i32 = ASCII.Space;
  for (let row = first; row < first + count; row++) {
    for (let column = 0; column < grid.columns; column++) {
      const cell = grid.get(row, column);
      sendChanges(previous, cell);
      line.push(characterOf(cell & Cell.Code));
      previous = cell;
    }
  }
  line.push(ASCII.CR);
  if (!line.isOffLine) block.transmit(start, 0);
  isSending = true;
  backlog.pause();
  followBlock();
}

/** On a paced line the host's bytes wait until the block has gone, and so does the beep. */
export function followBlock(): void {
  if (!isSending || block.isUnderWay()) return;
  isSending = false;
  report.bell();
  holdScreen.resume();
}

/** Sends the commands that a host would have put between two cells. */
function sendChanges(previous: i32, cell: i32): void {
  const showsGraphic = isGraphic(cell & Cell.Code);
  if (showsGraphic != isGraphic(previous & Cell.Code)) {
    if (showsGraphic) sendCommand('F', '[10m');
    else sendCommand('G', '[11m');
  }
  if ((cell ^ previous) & Cell.Reverse) {
    if (cell & Cell.Reverse) sendCommand('p', '[7m');
    else sendCommand('q', '[m');
  }
}

function sendCommand(inHeathMode: string, inAnsiMode: string): void {
  line.push(ASCII.ESC);
  line.pushString(modes.isAnsi ? inAnsiMode : inHeathMode);
}

export function archiveProgress(): void {
  archive.section('vt52 h19 transmission');
  isSending = archive.flag(isSending);
}
