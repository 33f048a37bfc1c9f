// Keeps the frame equal to the view. Damage is found by comparing each row with what was last
// painted there, so that writing to the screen has nothing to record.
import { Cell, Report, RowFlag, Size } from '../abi';
import { CursorBlinkRate, CursorShape, Setting } from '../ids';
import { ASCII } from '../ascii';
import { reserve } from '../reserve';
import * as report from '../report';
import * as grid from '../screen/grid';
import * as lanes from '../screen/lanes';
import * as settings from '../settings';
import * as colours from './colours';
import * as generator from './generator';
import * as palette from './palette';
import * as raster from './raster';
import * as slide from './slide';
import * as view from './view';

/** Milliseconds in each half of a 2 Hz blink. */
const BLINK = 250;
const FAST_BLINK = 125;
const CACHE_LINE = 64;
/** Added to a painted row's size: no row has it, so the row is painted again. */
const SPOILED = 0x8000;

/** The row that is being painted, with room for its colours. */
const ROW = memory.data(2 * Size.Row, 16);

export let frame: usize = 0;
let frameSize = 0;
/** The rows that the frame shows. */
let paintedRows: usize = 0;
let rowCount = 0;
let columns = 0;
let paintedRevision = -1;
let cursorBlinksFast = false;
/** How many scan lines the rows of a smooth scroll are held back. */
let linesBehind = 0;

export function allocate(dots: i32): void {
  paintedRows = reserve(view.size);
  frameSize = dots * 4;
  frame = (reserve(frameSize + CACHE_LINE) + CACHE_LINE - 1) & -CACHE_LINE;
}

export function resize(rows: i32, newColumns: i32): void {
  if (rows != rowCount || newColumns != columns) paintedRevision = -1;
  rowCount = rows;
  columns = newColumns;
  report.set(Report.Width, columns * generator.cellWidth);
  report.set(Report.Height, rows * generator.cellHeight);
}

export function setStyle(linesBelowUnderline: i32, hasFastCursor: boolean): void {
  raster.raiseUnderline(linesBelowUnderline);
  cursorBlinksFast = hasFastCursor || settings.is(Setting.CursorBlinkRate, CursorBlinkRate.Fast);
}

/** A colour of 0 means the tube's own. A model with colours takes the page's palette too. */
export function useColours(glow: i32, dark: i32, isMonochrome: boolean): void {
  if (palette.update(glow, dark)) paintedRevision = -1;
  if (grid.hasColours && colours.update(isMonochrome)) paintedRevision = -1;
}

/** The cursor and the selection count cells of the view in reading order. No cursor is -1. */
export function paint(
  time: i32,
  cursor: i32,
  blinksUnderCursor: boolean,
  selectionStart: i32,
  selectionEnd: i32,
): void {
  const cursorInterval = cursor >= 0 ? cursorBlinkInterval() : 0;
  const isCursorDark = cursorInterval != 0 && isDarkPhase(time, cursorInterval);
  const concealing = concealedAt(time);
  let blinks = false;
  let top = rowCount;
  let bottom = 0;
  for (let row = 0, start = 0; row < rowCount; row++, start += columns) {
    if (conceal(view.rowAddress(row), concealing)) blinks = true;
    if (grid.hasColours)
      lanes.copy(ROW + grid.COLOURS, view.rowAddress(row) + grid.COLOURS, columns);
    const selected = min(selectionEnd - start, columns);
    for (let column = max(selectionStart - start, 0); column < selected; column++) {
      flip(column, Cell.Reverse);
    }
    if (cursor >= start && cursor < start + columns) {
      drawCursor(cursor - start, isCursorDark, blinksUnderCursor && cursorInterval != 0);
    }
    const size = view.flagsOf(row) & ~RowFlag.Wrapped;
    if (!remember(paintedRow(row), size) && paintedRevision == generator.revision) continue;
    paintRow(row, size);
    top = min(top, row);
    bottom = row + 1;
  }
  paintedRevision = generator.revision;
  report.set(Report.DamageTop, min(top, bottom) * generator.cellHeight);
  report.set(Report.DamageBottom, bottom * generator.cellHeight);
  report.set(Report.BlinkInterval, cursorInterval != 0 ? cursorInterval : blinks ? BLINK : 0);
}

/** After `paint`: moves the rows of a smooth scroll back by this part of a row's height. */
export function holdBack(time: i32, part: f64): void {
  const height = generator.cellHeight;
  linesBehind = i32(ceil(part * height));
  const lag = linesBehind * lineSize();
  report.set(Report.IsMoving, i32(lag > 0));
  if (lag == 0) return;
  const flags = load<u16>(slide.DEPARTED_ROW, Size.RowCells);
  view.composeRow(ROW, slide.DEPARTED_ROW, flags, 0);
  conceal(ROW, concealedAt(time));
  const departed = paintRow(rowCount, flags);
  const start = frame + slide.top * rowSize();
  const kept = (slide.bottom + 1 - slide.top) * rowSize() - lag;
  if (slide.direction == slide.Direction.Up) {
    memory.copy(start + lag, start, kept);
    memory.copy(start, departed + rowSize() - lag, lag);
  } else {
    memory.copy(start, start + lag, kept);
    memory.copy(start + kept, departed, lag);
  }
  for (let row = slide.top; row <= slide.bottom; row++) {
    store<u16>(paintedRow(row), view.flagsOf(row) | SPOILED, Size.RowCells);
  }
  report.set(Report.DamageTop, 0);
  report.set(Report.DamageBottom, rowCount * height);
}

/** The address of the cells, and of their size, that a scan line of the frame was painted from. */
export function rowOnLine(line: i32): usize {
  const height = generator.cellHeight;
  if (isSliding(line)) {
    line += slide.direction == slide.Direction.Up ? -linesBehind : linesBehind;
    // `holdBack` has left the departed row there.
    if (!isSliding(line)) return ROW;
  }
  return paintedRow(line / height);
}

function paintedRow(row: i32): usize {
  return paintedRows + row * grid.rowSize();
}

function isSliding(line: i32): boolean {
  const height = generator.cellHeight;
  return line >= slide.top * height && line < (slide.bottom + 1) * height;
}

/** Paints ROW as a row of the frame, and returns the address of its pixels. */
function paintRow(row: i32, size: RowFlag): usize {
  assert((row + 1) * rowSize() <= frameSize);
  const pixels = frame + row * rowSize();
  if (size & RowFlag.Wide) raster.paintWideRow(pixels, ROW, columns, size);
  else raster.paintRow(pixels, ROW, columns);
  return pixels;
}

function concealedAt(time: i32): i32 {
  return Cell.Field | Cell.Hidden | (isDarkPhase(time, BLINK) ? Cell.Blink : 0);
}

function drawCursor(column: i32, isDark: boolean, blinksCharacter: boolean): void {
  const isUnderline = settings.is(Setting.CursorShape, CursorShape.Underline);
  const code = ROW + column * 2;
  if (blinksCharacter && isUnderline && load<u8>(code) != ASCII.Space) {
    if (isDark) store<u8>(code, ASCII.Space);
  } else if (!isDark) {
    flip(column, isUnderline ? Cell.Underline : Cell.Reverse);
  }
}

export function lineSize(): i32 {
  return columns * generator.cellWidth * 4;
}

function rowSize(): i32 {
  return lineSize() * generator.cellHeight;
}

function cursorBlinkInterval(): i32 {
  if (!settings.isOn(Setting.CursorBlink)) return 0;
  return cursorBlinksFast ? FAST_BLINK : BLINK;
}

function isDarkPhase(time: i32, interval: i32): boolean {
  return ((time / interval) & 1) != 0;
}

/** Copies a row to ROW, blanking the cells that have any of the bits. Returns whether any blinks. */
function conceal(source: usize, bits: i32): boolean {
  const ground = i16x8.splat(i16(Cell.Dim | Cell.Reverse | Cell.Bright));
  const ruledGround = v128.or(ground, i16x8.splat(i16(Cell.Underline)));
  let seen = i16x8.splat(0);
  for (let column = 0; column < columns; column += lanes.PER_VECTOR) {
    const cells = v128.and(v128.load(source + column * 2), lanes.first(columns - column));
    // An attribute cell has no glyph, but an underline may run through it.
    const kept = v128.bitselect(ground, ruledGround, lanes.without(cells, Cell.Field));
    const blanks = v128.or(v128.and(cells, kept), i16x8.splat(i16(ASCII.Space)));
    v128.store(ROW + column * 2, v128.bitselect(cells, blanks, lanes.without(cells, bits)));
    seen = v128.or(seen, cells);
  }
  return !i16x8.all_true(lanes.without(seen, Cell.Blink));
}

function flip(column: i32, attribute: i32): void {
  assert(column >= 0 && column < columns);
  store<u16>(ROW + column * 2, load<u16>(ROW + column * 2) ^ attribute);
  if (grid.hasColours) colours.ensureContrast(ROW + column * 2);
}

/** Copies ROW and its size to `painted`. Returns whether they differed. */
function remember(painted: usize, size: RowFlag): boolean {
  const wasOtherSize = size != load<u16>(painted, Size.RowCells);
  store<u16>(painted, size, Size.RowCells);
  const hadOtherColours = grid.hasColours && replace(painted + grid.COLOURS, ROW + grid.COLOURS);
  return replace(painted, ROW) || hadOtherColours || wasOtherSize;
}

/** Copies a row of words. Returns whether any differed. */
// @inline
function replace(target: usize, source: usize): boolean {
  let difference = i16x8.splat(0);
  for (let offset = 0; offset < columns * 2; offset += 16) {
    const words = v128.load(source + offset);
    difference = v128.or(difference, v128.xor(words, v128.load(target + offset)));
    v128.store(target + offset, words);
  }
  return i32(v128.any_true(difference)) != 0;
}
