// A tube's beam is still lit as it leaves a dot, which gives upright strokes their weight. A grid of
// pixels has to be given that tail. It is the strokes that spread, lit or dark, so that reversed
// text gains as much as plain.
import { RowFlag, Size } from '../abi';
import * as grid from '../screen/grid';
import * as colours from './colours';
import * as generator from './generator';
import * as painter from './painter';
import * as palette from './palette';

/** A tail's length is counted in these parts of a pixel. */
const PIXEL = 256;

/** The swept lines. A whole picture, at several pixels to a dot, would take too much memory. */
export const BAND = memory.data(Size.Band, 64);
/** The colour behind each dot of a scan line, with room for a vector before and after. */
const GROUND = memory.data(grid.MAX_COLUMNS * generator.MAX_CELL_WIDTH * 4 + 32, 16) + 16;

/** Draws the frame's lines from `top` up to `bottom` in BAND, with `across` pixels to a dot. */
export function sweep(top: i32, bottom: i32, across: i32, tail: f64): void {
  const size = painter.lineSize();
  const length = i32(nearest(tail * across * PIXEL));
  assert(size % 16 == 0 && (bottom - top) * size * across <= Size.Band);
  let row: usize = 0;
  for (let line = top; line < bottom; line++) {
    if (painter.rowOnLine(line) != row) {
      row = painter.rowOnLine(line);
      findGround(row, size);
    }
    const pixels = BAND + (line - top) * size * across;
    sweepLine(pixels, painter.frame + line * size, size, across, length);
  }
}

function findGround(row: usize, size: i32): void {
  const isWide = load<u16>(row, Size.RowCells) & RowFlag.Wide;
  const cellSize = generator.cellWidth * (isWide ? 8 : 4);
  for (let start = 0, cell = row; start < size; start += cellSize, cell += 2) {
    const colour = i32x4.splat(groundOf(cell));
    for (let at = start; at < start + cellSize; at += 16) v128.store(GROUND + at, colour);
  }
}

function groundOf(cell: usize): i32 {
  if (!grid.hasColours) return palette.paperOf(load<u16>(cell));
  colours.resolve(cell);
  return colours.paper;
}

/** Takes four dots at a time. */
function sweepLine(pixels: usize, dots: usize, size: i32, across: i32, length: i32): void {
  const step = across * 4;
  const pixel = i16x8.splat(i16(PIXEL));
  const tail = i16x8.splat(i16(length));
  // A gap of one dot must still show.
  const tailInGap = i16x8.shr_u(tail, 1);
  // What lies before the line is no stroke.
  store<i32>(GROUND - 4, load<i32>(dots - 4));
  for (let at = 0; at < size; at += 16, pixels += 4 * step) {
    const before = v128.load(dots + at - 4);
    const here = v128.load(dots + at);
    const followsStroke = i32x4.ne(before, v128.load(GROUND + at - 4));
    const isTrailing = v128.and(followsStroke, i32x4.eq(here, v128.load(GROUND + at)));
    const isGap = i32x4.eq(before, v128.load(dots + at + 4));
    let left = v128.and(v128.bitselect(tailInGap, tail, isGap), isTrailing);
    for (let offset = 0; offset < step; offset += 4) {
      scatter(pixels + offset, step, mix(here, before, i16x8.min_u(left, pixel)));
      left = i16x8.sub_sat_u(left, pixel);
    }
  }
}

/** Mixes every other channel, and then the rest. Both halves of a lane hold its share of PIXEL. */
// @inline
function mix(from: v128, to: v128, share: v128): v128 {
  const low = i16x8.splat(0xff);
  const even = weigh(v128.and(from, low), v128.and(to, low), share);
  const odd = weigh(i16x8.shr_u(from, 8), i16x8.shr_u(to, 8), share);
  return v128.or(i16x8.shr_u(even, 8), v128.andnot(odd, low));
}

// @inline
function weigh(from: v128, to: v128, share: v128): v128 {
  return i16x8.add(i16x8.shl(from, 8), i16x8.mul(i16x8.sub(to, from), share));
}

// @inline
function scatter(pixels: usize, step: i32, colours: v128): void {
  v128.store32_lane(pixels, colours, 0);
  v128.store32_lane(pixels + step, colours, 1);
  v128.store32_lane(pixels + 2 * step, colours, 2);
  v128.store32_lane(pixels + 3 * step, colours, 3);
}
