// Turns a row of cells into pixels, four at a store. The first pass works out which of the
// palette's groups each store needs. The second only copies, along the scan lines, as memory likes.
import { Cell, RowFlag } from '../abi';
import * as grid from '../screen/grid';
import * as colourRaster from './colour-raster';
import * as generator from './generator';
import * as palette from './palette';

/** A 16-bit offset into the palette for each of a cell's lines. */
const STRIP = 32;
/** A cell has a strip for its first four dots, its next four, and its last four. */
const PLAN_SIZE = 3 * STRIP;
const PLANS = memory.data(grid.MAX_COLUMNS * PLAN_SIZE, 64);

let linesBelowUnderline = 0;

export function raiseUnderline(lines: i32): void {
  linesBelowUnderline = lines;
}

export function paintRow(pixels: usize, cells: usize, columns: i32): void {
  const width = generator.cellWidth;
  const height = generator.cellHeight;
  if (grid.hasColours) {
    return colourRaster.paintRow(pixels, cells, columns, height - 1 - linesBelowUnderline);
  }
  for (let column = 0; column < columns; column++) {
    planCell(PLANS + column * PLAN_SIZE, load<u16>(cells + column * 2), width, height);
  }
  const step = width * 4;
  for (let line = 0; line < height; line++) {
    const end = pixels + columns * step;
    // Every format without colours has an even number of columns.
    for (let plan = PLANS + line * 2; pixels < end; plan += 2 * PLAN_SIZE, pixels += 2 * step) {
      paintDots(pixels, plan, step);
      paintDots(pixels + step, plan + PLAN_SIZE, step);
    }
  }
}

/** Paints the first half of the cells, and then spreads their pixels over the row. */
export function paintWideRow(pixels: usize, cells: usize, columns: i32, size: RowFlag): void {
  paintRow(pixels, cells, columns);
  const height = generator.cellHeight;
  const lineSize = columns * generator.cellWidth * 4;
  for (let line = 0; line < height; line++) {
    const start = pixels + line * lineSize;
    for (let offset = lineSize / 2 - 4; offset >= 0; offset -= 4) {
      const pixel = load<i32>(start + offset);
      store<i32>(start + offset * 2, pixel);
      store<i32>(start + offset * 2, pixel, 4);
    }
  }
  if (!(size & (RowFlag.Top | RowFlag.Bottom))) return;
  // Each half spreads away from its own edge, so no line is overwritten before it is read.
  for (let step = 0; step < height; step++) {
    const line = size & RowFlag.Top ? height - 1 - step : step;
    const source = (size & RowFlag.Top ? line : height + line) / 2;
    memory.copy(pixels + line * lineSize, pixels + source * lineSize, lineSize);
  }
}

// @inline
function planCell(plan: usize, cell: i32, width: i32, height: i32): void {
  const glyph = generator.dotsOf(cell & Cell.Code);
  const look = palette.lookOf(cell);
  planLines(plan, v128.load(glyph), look, width);
  planLines(plan + 16, v128.load(glyph, 16), look, width);
  if (!(cell & Cell.Underline)) return;
  for (let strip = 0; strip < PLAN_SIZE; strip += STRIP) {
    store<u16>(plan + strip + (height - 1 - linesBelowUnderline) * 2, look | palette.ALL_DOTS);
  }
}

/** Plans eight lines at once. */
// @inline
function planLines(plan: usize, dots: v128, look: i32, width: i32): void {
  const looks = i16x8.splat(i16(look));
  v128.store(plan, groupOf(dots, looks));
  if (width > 8) v128.store(plan, groupOf(i16x8.shr_u(dots, 4), looks), STRIP);
  v128.store(plan, groupOf(i16x8.shr_u(dots, width - 4), looks), 2 * STRIP);
}

/** Moves each lane's lowest four dots to where they index the palette. */
// @inline
function groupOf(dots: v128, looks: v128): v128 {
  return v128.or(i16x8.shr_u(i16x8.shl(dots, 12), 8), looks);
}

/** The last group ends at the cell's edge and overlaps the one before, so nothing spills. */
// @inline
function paintDots(pixels: usize, plan: usize, size: i32): void {
  v128.store(pixels, palette.group(load<u16>(plan)));
  if (size > 32) v128.store(pixels, palette.group(load<u16>(plan, STRIP)), 16);
  v128.store(pixels + size - 16, palette.group(load<u16>(plan, 2 * STRIP)));
}
