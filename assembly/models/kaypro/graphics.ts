// The 1984 board's graphics: each cell is two pixels by four. A pattern has a bit to a pixel, from
// the top right to the bottom left. A code has room for seven of them, so a pattern that needs the
// eighth is stored as its complement, in reverse video.
import { Cell } from '../../abi';
import * as archive from '../../archive';
import { ASCII, EIGHT_BITS, SEVEN_BITS } from '../../ascii';
import * as grid from '../../screen/grid';
import * as generator from '../../video/generator';
import * as parser from '../../parser/parser';

export const FIRST_BLOCK = 0x80;
export const INCOMPLETE = -1;
const BOTTOM_LEFT = 0x80;
const WIDTH = 160;
const HEIGHT = 100;

/** A pixel is four dots square. */
const PIXEL_SIZE = 4;
const LEFT_DOTS = 0x0f;
const RIGHT_DOTS = 0xf0;

/** Braille has all the patterns of two by four. This is its bit for each bit of a block. */
const BRAILLE_BITS = memory.data<u8>([0x08, 0x01, 0x10, 0x02, 0x20, 0x04, 0x80]);
const BRAILLE = 0x2800;

export let takesPairs = false;
let hasFirstOfPair = false;
let lightsBottomLeft = false;

/** The empty block stays a space. */
export function drawBlocks(): void {
  for (let pattern = 1; pattern < BOTTOM_LEFT; pattern++) {
    const code = FIRST_BLOCK | pattern;
    for (let line = 0; line < generator.cellHeight; line++) {
      const y = line / PIXEL_SIZE;
      const left = pattern & bitOf(y, 0) ? LEFT_DOTS : 0;
      generator.setLine(code, line, left | (pattern & bitOf(y, 1) ? RIGHT_DOTS : 0));
    }
    generator.setCharacter(code, brailleOf(pattern));
  }
}

function brailleOf(pattern: i32): i32 {
  let character = BRAILLE;
  for (let bit = 0; pattern >> bit != 0; bit++) {
    if ((pattern >> bit) & 1) character |= load<u8>(BRAILLE_BITS + bit);
  }
  return character;
}

/** A pixel's bit in the pattern of its cell. */
function bitOf(y: i32, x: i32): i32 {
  return (x & 1 ? 1 : 2) << (2 * (y & 3));
}

function cellOf(pattern: i32): i32 {
  return FIRST_BLOCK | (pattern & BOTTOM_LEFT ? (~pattern & SEVEN_BITS) | Cell.Reverse : pattern);
}

export function takePairs(on: boolean): void {
  takesPairs = on;
  hasFirstOfPair = lightsBottomLeft = false;
}

/** Takes either byte of a pair. Returns the cell after the second. */
export function pair(code: i32): i32 {
  hasFirstOfPair = !hasFirstOfPair;
  if (!hasFirstOfPair) return cellOf((code & SEVEN_BITS) | (lightsBottomLeft ? BOTTOM_LEFT : 0));
  lightsBottomLeft = (code & 1) != 0;
  return INCOMPLETE;
}

/** Takes an argument of ESC *, ESC SP, ESC L or ESC D, and draws after the last. */
export function takeCoordinate(code: i32): void {
  const command = parser.command;
  const isLine = command == ASCII.L || command == ASCII.D;
  if (!parser.collect(code, isLine ? 4 : 2)) return;
  const lights = command == ASCII.L || command == ASCII.Asterisk;
  if (isLine) drawLine(coordinate(0), coordinate(1), coordinate(2), coordinate(3), lights);
  else plot(coordinate(0), coordinate(1), lights);
}

function coordinate(index: i32): i32 {
  return (parser.argument(index) - ASCII.Space) & EIGHT_BITS;
}

/** Text is left alone. */
function plot(y: i32, x: i32, lights: boolean): void {
  if (y >= HEIGHT || x >= WIDTH) return parser.reject();
  const cell = grid.get(y / 4, x / 2);
  const code = cell & Cell.Code;
  if (code < FIRST_BLOCK && code != ASCII.Space) return;
  const stored = code == ASCII.Space ? 0 : code & SEVEN_BITS;
  const old = cell & Cell.Reverse ? ~stored & EIGHT_BITS : stored;
  const pattern = lights ? old | bitOf(y, x) : old & ~bitOf(y, x);
  grid.set(y / 4, x / 2, (cell & ~(Cell.Code | Cell.Reverse)) | cellOf(pattern));
}

/** Steps as the ROM does, by 16-bit fractions. Bresenham's line would differ by a pixel here and there. */
function drawLine(y1: i32, x1: i32, y2: i32, x2: i32, lights: boolean): void {
  const length = max(abs(y2 - y1), abs(x2 - x1)) + 1;
  for (let step = 0; step < length; step++) {
    plot(along(y1, y2, step, length), along(x1, x2, step, length), lights);
  }
}

function along(from: i32, to: i32, step: i32, length: i32): i32 {
  const fraction = ((abs(to - from) + 1) << 16) / length;
  const distance = (step * fraction) >> 16;
  return to < from ? from - distance : from + distance;
}

export function archivePairs(): void {
  takesPairs = archive.flag(takesPairs);
  hasFirstOfPair = archive.flag(hasFirstOfPair);
  lightsBottomLeft = archive.flag(lightsBottomLeft);
}
