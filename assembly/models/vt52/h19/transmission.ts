// What the host can make the H19 send.
import { Cell } from '../../../abi';
import { ASCII } from '../../../ascii';
import { line } from '../../../line/line';
import * as report from '../../../report';
import * as cursor from '../../../screen/cursor';
import * as grid from '../../../screen/grid';
import { characterOf, isGraphic } from '../graphics';
import { modes } from './modes';
import { showsStatusRow, STATUS_ROW } from './screen';

/** Each of 1,920 cells may come after two ANSI commands, and CR follows. */
export const LONGEST_PAGE = 1920 * 10 + 1;

export function reportCursor(): void {
  if (line.isOffLine) return;
  if (modes.isAnsi) {
    line.pushPair(ASCII.ESC, ASCII.OpenBracket);
    line.pushDecimal(cursor.row + 1);
    line.push(ASCII.Semicolon);
    line.pushDecimal(cursor.column + 1);
    line.push(ASCII.R);
  } else {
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
  report.bell();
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
