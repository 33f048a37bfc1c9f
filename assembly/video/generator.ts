// The character generator: for each cell code, its dots and the Unicode character that it shows.
import { ASCII } from '../ascii';
import { Rom } from './rom';

export const MAX_CELL_WIDTH = 12;
export const MAX_CELL_HEIGHT = 16;
const GLYPH_SIZE = MAX_CELL_HEIGHT * 2;
export const DOTS_SIZE = 256 * GLYPH_SIZE;
/** A 16-bit word for each row of each glyph, placed in its cell, the leftmost dot in bit 0. */
export const DOTS = memory.data(DOTS_SIZE, 16);
export const CHARACTERS = memory.data(256 * 2, 2);

export const FIRST_LINE_SYMBOL = 0x80;
export const LINE_SYMBOLS = '┌┐└┘┬┤├┴─│┼';
/** For each line symbol, which of the arms below it has. */
const LINE_ARMS = memory.data<u8>([0xa, 0x9, 0x6, 0x5, 0xb, 0xd, 0xe, 0x7, 0x3, 0xc, 0xf]);
const enum Arm {
  Left = 1,
  Right = 2,
  Up = 4,
  Down = 8,
}

const CONTROL_PICTURES = 0x2400;
const DELETE_PICTURE = 0x2421;

export let cellWidth = 0;
export let cellHeight = 0;
/** Grows whenever dots change, so that the painter knows to start afresh. */
export let revision = 0;
export let rom: Rom | null = null;
let glyphSet = 0;

/** Loads a ROM, unless it is already in use in just this way. Returns whether it did. */
export function select(newRom: Rom, width: i32, height: i32, newGlyphSet: i32): boolean {
  assert(width >= 4 && width <= MAX_CELL_WIDTH && height <= MAX_CELL_HEIGHT);
  if (newRom == rom && newGlyphSet == glyphSet && width == cellWidth && height == cellHeight)
    return false;
  rom = newRom;
  glyphSet = newGlyphSet;
  cellWidth = width;
  cellHeight = height;
  reload();
  return true;
}

/** Gives the 128 ASCII codes what the ROM has for them, and the others nothing. */
export function reload(): void {
  for (let code = 0; code < 256; code++) erase(code);
  for (let code = 0; code <= ASCII.DEL; code++) {
    const picture = code < ASCII.Space ? CONTROL_PICTURES + code : code;
    if (define(code, rom!, code)) setCharacter(code, code == ASCII.DEL ? DELETE_PICTURE : picture);
  }
}

// @inline
export function dotsOf(code: i32): usize {
  assert(u32(code) < 256);
  return DOTS + code * GLYPH_SIZE;
}

/** Makes a code show a character of any ROM. */
export function assign(code: i32, source: Rom, character: i32): void {
  const isDefined = define(code, source, character);
  assert(isDefined);
  setCharacter(code, character);
}

/** Does that for consecutive codes. A line symbol that the ROM lacks is drawn, one dot thick. */
export function assignAll(firstCode: i32, source: Rom, characters: string): void {
  for (let index = 0; index < characters.length; index++) {
    const character = characters.charCodeAt(index);
    if (source.glyph(character)) assign(firstCode + index, source, character);
    else drawLineSymbol(firstCode + index, character);
  }
}

/** Gives the codes from FIRST_LINE_SYMBOL on the eleven LINE_SYMBOLS. */
export function drawLineSymbols(): void {
  assignAll(FIRST_LINE_SYMBOL, rom!, LINE_SYMBOLS);
}

/** Changes a code's dots alone, centring the ROM's matrix. Returns whether the ROM has the glyph. */
export function define(code: i32, source: Rom, character: i32): boolean {
  const rows = source.glyph(character);
  if (!rows) return false;
  memory.fill(dotsOf(code), 0, GLYPH_SIZE);
  for (let row = 0; row < source.height; row++) {
    setLine(code, topOf(source) + row, i32(load<u8>(rows + row)) << leftOf(source));
  }
  return true;
}

function leftOf(source: Rom): i32 {
  return (cellWidth - source.width) / 2;
}

function topOf(source: Rom): i32 {
  return (cellHeight - source.height) / 2;
}

/** Sets one scan line of a cell. */
export function setLine(code: i32, line: i32, dots: i32): void {
  assert(line >= 0 && line < cellHeight);
  store<u16>(dotsOf(code) + line * 2, dots);
  revision++;
}

export function lineOf(code: i32, line: i32): i32 {
  return load<u16>(dotsOf(code) + line * 2);
}

/** Sets one row of a glyph, counted within the matrix of the ROM in use. */
export function setRow(code: i32, row: i32, dots: i32): void {
  setLine(code, topOf(rom!) + row, dots << leftOf(rom!));
}

export function rowOf(code: i32, row: i32): i32 {
  return lineOf(code, topOf(rom!) + row) >> leftOf(rom!);
}

/** Makes a code show nothing. */
export function erase(code: i32): void {
  memory.fill(dotsOf(code), 0, GLYPH_SIZE);
  setCharacter(code, ASCII.Space);
  revision++;
}

export function characterOf(code: i32): i32 {
  return load<u16>(CHARACTERS + code * 2);
}

export function setCharacter(code: i32, character: i32): void {
  assert(u32(code) < 256);
  store<u16>(CHARACTERS + code * 2, character);
}

/** Arms reach the edges of the cell, so that neighbours join. */
function drawLineSymbol(code: i32, symbol: i32): void {
  let index = 0;
  while (index < LINE_SYMBOLS.length && LINE_SYMBOLS.charCodeAt(index) != symbol) index++;
  assert(index < LINE_SYMBOLS.length);
  const arms = load<u8>(LINE_ARMS + index);
  const centre = 1 << ((cellWidth - 1) / 2);
  const middle = (cellHeight - 1) / 2;
  let bar = centre;
  if (arms & Arm.Left) bar |= centre - 1;
  if (arms & Arm.Right) bar |= (1 << cellWidth) - centre;
  for (let line = 0; line < cellHeight; line++) {
    const stem = arms & (line < middle ? Arm.Up : Arm.Down) ? centre : 0;
    setLine(code, line, line == middle ? bar : stem);
  }
  setCharacter(code, symbol);
}
