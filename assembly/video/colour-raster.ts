// Turns a row of coloured cells into pixels, four at a store. Such a cell is eight dots wide.
import { Cell } from '../abi';
import * as colours from './colours';
import * as generator from './generator';

const CELL_WIDTH = 8;
const ALL_DOTS = 0xff;

export function paintRow(pixels: usize, cells: usize, columns: i32, underline: i32): void {
  assert(generator.cellWidth == CELL_WIDTH);
  const lineSize = columns * CELL_WIDTH * 4;
  const leftDots = i32x4(0x01, 0x02, 0x04, 0x08);
  const rightDots = i32x4(0x10, 0x20, 0x40, 0x80);
  for (let column = 0; column < columns; column++) {
    const cell = i32(load<u16>(cells + column * 2));
    const glyph = generator.dotsOf(cell & Cell.Code);
    const ruled = cell & Cell.Underline ? underline : -1;
    colours.resolve(cells + column * 2);
    const ink = i32x4.splat(colours.ink);
    const paper = i32x4.splat(colours.paper);
    let at = pixels + column * CELL_WIDTH * 4;
    for (let line = 0; line < generator.cellHeight; line++, at += lineSize) {
      const dots = i32x4.splat(line == ruled ? ALL_DOTS : load<u16>(glyph + line * 2));
      v128.store(at, v128.bitselect(ink, paper, areLit(dots, leftDots)));
      v128.store(at, v128.bitselect(ink, paper, areLit(dots, rightDots)), 16);
    }
  }
}

// @inline
function areLit(dots: v128, wanted: v128): v128 {
  return i32x4.eq(v128.and(dots, wanted), wanted);
}
