// The console of the Osborne 1, after the source of its ROM 1.44.
import { Cell } from '../../abi';
import { Model, Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII, CONTROL_BITS, SEVEN_BITS } from '../../ascii';
import * as report from '../../report';
import * as cursor from '../../screen/cursor';
import * as edit from '../../screen/edit';
import * as settings from '../../settings';
import * as generator from '../../video/generator';
import { ROM as GRAPHICS_ROM } from '../../../generated/core/roms/osborne/graphics';
import { ROM } from '../../../generated/core/roms/osborne/7x9';
import { Family } from '../family';
import * as express from '../../parser/express';
import { keyboard } from '../../keyboard';
import * as parser from '../../parser/parser';
import { State } from '../../parser/parser';
import * as teletype from '../../screen/teletype';
import { Tube } from '../../video/tube';
import * as keys from './keys';
import * as screen from './screen';

const CELL_WIDTH = 8;
const CELL_HEIGHT = 10;
/** The glyphs of the codes below 32. */
const GRAPHICS = '▯▌▞▟▐▜▖▗◣┏◢┃╋●▚┳┓▛▘¼▝◥█▀▄◤▙━┗½┻┛';

let drawsGraphics = false;

export function create(_model: Model): Family {
  return new Osborne();
}

class Osborne extends Family {
  describe(tube: Tube): void {
    tube.rows = screen.MEMORY_ROWS;
    tube.columns = screen.MEMORY_COLUMNS;
    tube.shownRows = screen.ROWS;
    tube.shownColumns = settings.get(Setting.Columns);
    tube.mostDots = screen.ROWS * screen.LINE_LENGTH * CELL_WIDTH * CELL_HEIGHT;
    tube.hasEightBitLine = true;
    tube.useFont(ROM, CELL_WIDTH, CELL_HEIGHT);
  }

  loadGlyphs(): void {
    generator.assignAll(ASCII.NUL, GRAPHICS_ROM, GRAPHICS);
    generator.assignAll(ASCII.DEL, GRAPHICS_ROM, '▒');
  }

  configure(): void {
    express.learnAddressing(ASCII.ESC, ASCII.Equals, express.Order.RowFirst, rowOf, columnOf);
    express.learnMove(ASCII.VT, express.Move.Up);
    express.learnMove(ASCII.FF, express.Move.Right);
    express.learnShortcut(shortcut);
    express.setRegion(0, screen.ROWS - 1, screen.LINE_LENGTH - 1);
  }

  allowsExpress(): boolean {
    // A scroll moves the window, and the top row stays in memory.
    express.setTerms(false);
    return !drawsGraphics && screen.slidRows == 0;
  }

  receive(code: i32): void {
    screen.slideBackToRow();
    // prettier-ignore
    switch (parser.take()) {
      case State.Escape: escape(code); break;
      case State.Address: parser.hold(code, State.AddressEnd); break;
      case State.AddressEnd: address(parser.held, code); break;
      case State.Argument: parser.hold(code, State.SecondArgument); break;
      case State.SecondArgument: screen.placeWindow(rowOf(parser.held), columnOf(code)); break;
      default: if (code == ASCII.ESC) parser.expect(State.Escape); else takeData(code);
    }
  }

  print(code: i32): void {
    screen.print(code | teletype.pen);
  }

  claimsEscape(code: i32): boolean {
    return code == ASCII.OpenParen || code == ASCII.CloseParen || super.claimsEscape(code);
  }

  hearsFlowControl(): boolean {
    return !drawsGraphics && super.hearsFlowControl();
  }

  press(key: i32, modifiers: i32): void {
    if (!keyboard.locked) keys.press(key, modifiers);
  }

  refresh(tube: Tube): void {
    tube.firstRow = screen.slidRows;
    tube.firstColumn = screen.firstColumn;
  }

  archive(): void {
    archive.section('osborne');
    drawsGraphics = archive.flag(drawsGraphics);
    screen.archiveWindow();
  }
}

function takeData(byte: i32): void {
  if (byte < ASCII.Space && !drawsGraphics) return control(byte);
  const code = byte & SEVEN_BITS;
  const folds = drawsGraphics && teletype.pen == 0 && code >= ASCII.Backtick;
  const underline = byte > SEVEN_BITS ? Cell.Underline : 0;
  screen.print((folds ? code & CONTROL_BITS : code) | underline | teletype.pen);
}

function control(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.NUL: break;
    case ASCII.BEL: report.bell(); break;
    case ASCII.BS: screen.left(); break;
    case ASCII.LF: screen.lineFeed(); break;
    case ASCII.VT: screen.up(); break;
    case ASCII.FF: screen.right(); break;
    case ASCII.CR: cursor.toColumn(0); break;
    case ASCII.SUB: screen.clear(); break;
    case ASCII.RS: cursor.home(); break;
    default: parser.reject();
  }
}

/** For the express path: a scroll, and the two attributes. */
function shortcut(code: i32, second: i32, _third: i32): i32 {
  if (code == ASCII.LF) {
    screen.lineFeed();
    return 1;
  }
  const setsDim = second == ASCII.OpenParen || second == ASCII.CloseParen;
  if (code != ASCII.ESC || !(setsDim || second == ASCII.l || second == ASCII.m)) return 0;
  escape(second);
  return 2;
}

function escape(code: i32): void {
  // prettier-ignore
  switch (code) {
    case ASCII.SUB: screen.clear(); break;
    case ASCII.Quote: keyboard.locked = false; break;
    case ASCII.Hash: keyboard.locked = true; break;
    case ASCII.OpenParen: teletype.setAttribute(Cell.Dim, false); break;
    case ASCII.CloseParen: teletype.setAttribute(Cell.Dim, true); break;
    case ASCII.Equals: parser.expect(State.Address); break;
    case ASCII.E: screen.insertRow(); break;
    case ASCII.G: drawsGraphics = false; break;
    case ASCII.Q: edit.insert(cursor.position(), cursor.rowEnd(), 1, ASCII.Space | (cursor.cell() & Cell.Dim)); break;
    case ASCII.R: screen.deleteRow(); break;
    case ASCII.S: parser.expectArgument(code); break;
    case ASCII.T: screen.eraseToEndOfLine(); break;
    case ASCII.W: edit.remove(cursor.position(), cursor.rowEnd(), 1, ASCII.Space); break;
    case ASCII.g: drawsGraphics = true; break;
    case ASCII.l: teletype.setAttribute(Cell.Underline, true); break;
    case ASCII.m: teletype.setAttribute(Cell.Underline, false); break;
    default: parser.reject(); takeData(code);
  }
}

function address(rowCode: i32, columnCode: i32): void {
  cursor.moveTo(rowOf(rowCode), columnOf(columnCode));
  const hasWrapped =
    cursor.row != rowCode - ASCII.Space || cursor.column != columnCode - ASCII.Space;
  if (hasWrapped) parser.reject();
}

function rowOf(code: i32): i32 {
  return (code - ASCII.Space) & (screen.MEMORY_ROWS - 1);
}

function columnOf(code: i32): i32 {
  return (code - ASCII.Space) & (screen.MEMORY_COLUMNS - 1);
}
