import { LARGEST_REPLY } from '../line/queue';
import { Rom } from './rom';

/** A model's display. */
export class Tube {
  /** The size of a page of screen memory. */
  rows: i32 = 24;
  columns: i32 = 80;
  pages: i32 = 1;
  /** How much of a page shows, or 0 for all of it. */
  shownRows: i32 = 0;
  shownColumns: i32 = 0;
  hasStatusLine: boolean = false;
  rom: Rom | null = null;
  /** Any number. When it changes, the ROM is loaded again. */
  glyphSet: i32 = 0;
  cellWidth: i32 = 0;
  cellHeight: i32 = 0;
  /** The most that any setting can ask for, if that can be more than at power-up. */
  mostDots: i32 = 0;
  mostColumns: i32 = 0;
  /** The most rows that can show. */
  mostRows: i32 = 40;
  /** Out of 256: how bright plain dots are. Less leaves more room for bright ones to stand out. */
  plainLevel: i32 = 256;
  hasEightBitLine: boolean = false;
  /** The most that one byte or key can send to the host. */
  largestReply: i32 = LARGEST_REPLY;
  /** How many scan lines of a cell lie below the underline. */
  linesBelowUnderline: i32 = 0;
  /** For a model that has no switch for the rate. */
  cursorBlinksFast: boolean = false;
  /** On a character, a blinking underline gives way to blinking that character. */
  blinksUnderCursor: boolean = false;

  // `refresh` may change the rest.
  showsCursor: boolean = true;
  showsStatusLine: boolean = false;
  /** The row of the page that the status line shows, or -1 if `refresh` draws that line. */
  statusRow: i32 = -1;
  /** Or the address of cells outside the page, which it shows as it would a row. */
  statusCells: usize = 0;
  /** The cell of the page that shows at the top left. The page wraps round below its last row. */
  firstRow: i32 = 0;
  firstColumn: i32 = 0;

  useFont(rom: Rom, cellWidth: i32, cellHeight: i32): void {
    this.rom = rom;
    this.cellWidth = cellWidth;
    this.cellHeight = cellHeight;
  }
}
