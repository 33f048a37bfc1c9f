// The printer port. The codes that close it must not reach the printer, so an ESC waits for the
// code after it. That is why the core's own copying, which passes every byte, is not used.
import { Cell } from '../../abi';
import * as archive from '../../archive';
import { ASCII, isPrintable } from '../../ascii';
import { aux } from '../../line/auxiliary';
import * as grid from '../../screen/grid';
import * as parser from '../shared/parser';
import { State } from '../shared/parser';
import { COLUMNS } from './modes';
import { isKeyOverrunning } from './transmission';

class Printer {
  /** What the host sends goes to the printer as well as to the screen. */
  copies: boolean = false;
  /** The same, and what the printer sends goes to the host. */
  isTwoWay: boolean = false;
  /** What the host sends goes to the printer alone. */
  isTransparent: boolean = false;

  get isOpen(): boolean {
    return this.copies || this.isTwoWay || this.isTransparent;
  }

  /** Passes on a code from the host. Returns whether the screen is to have it too. */
  overhear(code: i32): boolean {
    if (this.isTransparent) {
      this.passThrough(code);
      return false;
    }
    if (parser.state == State.Escape) {
      if (code != ASCII.A) aux.pushPair(ASCII.ESC, code);
    } else if (parser.state != State.Ground || !this.withholds(code)) {
      aux.push(code);
    }
    return true;
  }

  private withholds(code: i32): boolean {
    return code == ASCII.ESC || (code == ASCII.DC4 && this.isTwoWay);
  }

  private passThrough(code: i32): void {
    if (parser.take() == State.Escape) {
      this.isTransparent = code != ASCII.a;
      if (!this.isTransparent) return;
      aux.push(ASCII.ESC);
    }
    if (code == ASCII.ESC) parser.expect(State.Escape);
    else aux.push(code);
  }

  /** Formatted rows lose their trailing blanks and end in CR LF. */
  printPage(isFormatted: boolean): void {
    if (isKeyOverrunning()) return;
    for (let row = 0; row < grid.rows; row++) {
      let end = COLUMNS;
      while (isFormatted && end > 0 && printedAt(row, end - 1) == ASCII.Space) end--;
      for (let column = 0; column < end; column++) aux.push(printedAt(row, column));
      if (isFormatted) aux.pushPair(ASCII.CR, ASCII.LF);
    }
  }

  archive(): void {
    archive.section('televideo printer');
    this.copies = archive.flag(this.copies);
    this.isTwoWay = archive.flag(this.isTwoWay);
    this.isTransparent = archive.flag(this.isTransparent);
  }
}

function printedAt(row: i32, column: i32): i32 {
  const code = grid.get(row, column) & (Cell.Field | Cell.Code);
  return isPrintable(code) ? code : ASCII.Space;
}

export const printer = new Printer();
