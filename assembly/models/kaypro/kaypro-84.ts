// The Kaypros with the video board of 1984, after ROM 81-478c.
import { Cell } from '../../abi';
import * as archive from '../../archive';
import { ASCII, SEVEN_BITS } from '../../ascii';
import * as cursor from '../../screen/cursor';
import * as edit from '../../screen/edit';
import * as grid from '../../screen/grid';
import * as lanes from '../../screen/lanes';
import * as window from '../../screen/window';
import * as generator from '../../video/generator';
import { ROM } from '../../../generated/core/roms/kaypro/7x14';
import { ROM as WHOLE_CELLS } from '../../../generated/core/roms/kaypro/8x16';
import * as express from '../../parser/express';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import { Tube } from '../../video/tube';
import {
  BOTTOM,
  columnOf,
  Console,
  deleteRow,
  eraseTo,
  insertRow,
  isOnScreen,
  rowOf,
} from './console';
import * as graphics from './graphics';

/** Only an address reaches it. */
const STATUS_ROW = BOTTOM + 1;

let showsCursor = true;
let preservesStatusRow = false;
let savedRow = 0;
let savedColumn = 0;

export class Kaypro84 extends Console {
  describe(tube: Tube): void {
    tube.rows = STATUS_ROW + 1;
    tube.hasEightBitLine = true;
    tube.useFont(ROM, 8, 16);
  }

  loadGlyphs(): void {
    generator.assignAll(ASCII.NUL, ROM, '│┼┼┐┘└┌±→');
    generator.assignAll(ASCII.HT, WHOLE_CELLS, '█');
    generator.assignAll(ASCII.LF, ROM, '÷↓');
    generator.assignAll(ASCII.FF, WHOLE_CELLS, '▗▖▘▝▀▐◤┬┤┴├╳╱╲▔▁▏▕');
    generator.assignAll(ASCII.RS, ROM, '¶');
    generator.assignAll(ASCII.US, WHOLE_CELLS, '◥');
    generator.assignAll(ASCII.DEL, WHOLE_CELLS, '◥');
    graphics.drawBlocks();
  }

  configure(): void {
    super.configure();
    express.learnShortcut(shortcut);
  }

  allowsExpress(): boolean {
    // Otherwise a scroll reaches beyond the region, to the 25th row.
    express.setTerms(preservesStatusRow);
    return true;
  }

  receive(code: i32): void {
    // prettier-ignore
    switch (parser.take()) {
      case State.Escape: escape(code & SEVEN_BITS); break;
      case State.Address: parser.hold(code, State.AddressEnd); break;
      case State.AddressEnd: address(parser.held, code); break;
      case State.Argument: setMode(code, parser.command == ASCII.B); break;
      case State.Data: graphics.takeCoordinate(code); break;
      default:
        if (code < ASCII.Space) this.control(code);
        else if (code >= graphics.FIRST_BLOCK && graphics.takesPairs) printHalfOfPair(code);
        else print(code);
    }
  }

  print(code: i32): void {
    print(code);
  }

  claimsEscape(code: i32): boolean {
    return code == ASCII.Asterisk || super.claimsEscape(code);
  }

  protected control(code: i32): void {
    // prettier-ignore
    switch (code) {
      case ASCII.NUL: break;
      case ASCII.BS: left(); break;
      case ASCII.LF: lineFeed(); break;
      case ASCII.FF: right(); break;
      case ASCII.ETB: eraseToEndOfScreen(); break;
      case ASCII.SUB: cursor.home(); eraseToEndOfScreen(); teletype.setPen(0); break;
      default: super.control(code);
    }
  }

  refresh(tube: Tube): void {
    tube.showsCursor = showsCursor;
  }

  archive(): void {
    archive.section('kaypro-84');
    showsCursor = archive.flag(showsCursor);
    preservesStatusRow = archive.flag(preservesStatusRow);
    savedRow = archive.number(savedRow, grid.rows - 1);
    savedColumn = archive.number(savedColumn, grid.columns - 1);
    graphics.archivePairs();
  }
}

function escape(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.Equals: parser.expect(State.Address); break;
    case ASCII.A: case ASCII.G: break;
    case ASCII.B: case ASCII.C: parser.expectArgument(code); break;
    case ASCII.E: if (cursor.column == 0) insertRow(); else splitRow(); break;
    case ASCII.R: deleteRow(); break;
    case ASCII.Asterisk: case ASCII.Space: case ASCII.L: case ASCII.D: parser.expectArguments(code); break;
    default: parser.reject();
  }
}

/** For the express path: the four attributes, and a scroll that takes the 25th row with it. */
function shortcut(code: i32, second: i32, third: i32): i32 {
  if (code == ASCII.LF) {
    lineFeed();
    return 1;
  }
  const setsMode = code == ASCII.ESC && (second == ASCII.B || second == ASCII.C);
  if (!setsMode || third < ASCII.Digit0 || third > ASCII.Digit3) return 0;
  setMode(third, second == ASCII.B);
  return 3;
}

/** ESC B turns a mode on, and ESC C turns it off. */
function setMode(code: i32, on: boolean): void {
  // prettier-ignore
  switch (code) {
    case ASCII.Digit0: teletype.setAttribute(Cell.Reverse, on); break;
    case ASCII.Digit1: teletype.setAttribute(Cell.Dim, on); break;
    case ASCII.Digit2: teletype.setAttribute(Cell.Blink, on); break;
    case ASCII.Digit3: teletype.setAttribute(Cell.Underline, on); break;
    case ASCII.Digit4: showsCursor = on; break;
    case ASCII.Digit5: graphics.takePairs(on); break;
    case ASCII.Digit6: if (on) saveCursor(); else cursor.moveTo(savedRow, savedColumn); break;
    case ASCII.Digit7: preservesStatusRow = on; break;
    default: parser.reject();
  }
}

function saveCursor(): void {
  savedRow = cursor.row;
  savedColumn = cursor.column;
}

function address(rowCode: i32, columnCode: i32): void {
  if (isOnScreen(rowCode, columnCode)) cursor.moveTo(rowOf(rowCode), columnOf(columnCode));
  else parser.reject();
}

function print(cell: i32): void {
  cursor.setCell(cell | teletype.pen);
  if (cursor.isInLastColumn() && cursor.row != STATUS_ROW) cursor.markWrapped();
  right();
}

function printHalfOfPair(code: i32): void {
  const cell = graphics.pair(code);
  if (cell != graphics.INCOMPLETE) print(cell);
}

function left(): void {
  if (cursor.row == STATUS_ROW && cursor.column == 0) cursor.toColumn(window.right());
  else if (cursor.position() > 0) cursor.leftWrapping();
}

function right(): void {
  if (!cursor.isInLastColumn()) return cursor.rightStopping();
  cursor.toColumn(0);
  lineFeed();
}

function lineFeed(): void {
  if (cursor.row == BOTTOM) edit.scrollUp(0, lastUnpreservedRow(), ASCII.Space);
  else cursor.downStopping();
}

function lastUnpreservedRow(): i32 {
  return preservesStatusRow ? BOTTOM : STATUS_ROW;
}

function eraseToEndOfScreen(): void {
  eraseTo(window.rowStart(max(cursor.row, lastUnpreservedRow()) + 1));
}

/** The rest of the row moves to the start of a new row below, if there is room for one. */
function splitRow(): void {
  const row = cursor.row;
  if (row < BOTTOM) {
    edit.insertRow(row + 1, BOTTOM, ASCII.Space);
    const rest = grid.addressOf(row, cursor.column);
    lanes.copy(grid.rowAddress(row + 1), rest, grid.columns - cursor.column);
  }
  eraseTo(cursor.rowEnd());
}
