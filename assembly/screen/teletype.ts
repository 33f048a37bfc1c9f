// What all the models inherit from the teleprinter: print, line feed and carriage return.
import { Cell } from '../abi';
import { LetterCase, Setting } from '../ids';
import * as archive from '../archive';
import { ASCII, toUpperCase } from '../ascii';
import * as cursor from './cursor';
import * as edit from './edit';
import * as grid from './grid';
import * as window from './window';
import * as settings from '../settings';

/** The bits of a cell's variable that hold the colour of its ground. */
const GROUND = 0xff000000;

/** The attributes, and any colours, given to the characters that are written next. */
export let pen = 0;

// @inline
export function setPen(attributes: i32): void {
  pen = attributes;
}

export function setAttribute(attribute: Cell, on: boolean): void {
  pen = on ? pen | attribute : pen & ~attribute;
}

/** A space with the pen's attributes. */
export function inkedSpace(): i32 {
  return ASCII.Space | pen;
}

/** A space with no attributes, on the pen's ground. */
// @inline
export function blankOnGround(): i32 {
  return grid.hasColours ? ASCII.Space | (pen & GROUND) : ASCII.Space;
}

export function showsOnlyCapitals(): boolean {
  return settings.is(Setting.LetterCase, LetterCase.UpperOnly);
}

/** The code as a terminal with an upper case switch stores it. */
export function inCase(code: i32): i32 {
  return showsOnlyCapitals() ? toUpperCase(code) : code;
}

/** Stores a cell and moves on. With `autoWrap` the last column wraps at once, and may scroll. */
export function print(cell: i32, scrolls: boolean = true, blank: i32 = ASCII.Space): void {
  cursor.setCell(cell);
  if (cursor.isInLastColumn() && settings.isOn(Setting.AutoWrap)) cursor.markWrapped();
  advance(scrolls, blank);
}

export function advance(scrolls: boolean = true, blank: i32 = ASCII.Space): void {
  if (!cursor.isInLastColumn()) cursor.rightStopping();
  else if (settings.isOn(Setting.AutoWrap)) newLine(scrolls, blank);
}

/** From the last row, either scrolls or goes to the top. */
export function lineFeed(scrolls: boolean = true, blank: i32 = ASCII.Space): void {
  if (scrolls && cursor.isInLastRow()) edit.scrollUp(window.top, cursor.row, blank);
  else cursor.downWrapping();
}

export function newLine(scrolls: boolean = true, blank: i32 = ASCII.Space): void {
  cursor.toColumn(window.left);
  lineFeed(scrolls, blank);
}

export function carriageReturn(scrolls: boolean = true, blank: i32 = ASCII.Space): void {
  cursor.toColumn(window.left);
  if (settings.isOn(Setting.AutoLineFeed)) lineFeed(scrolls, blank);
}

export function archivePen(): void {
  archive.section('pen');
  pen = archiveAttributes(pen);
}

/** Lists a pen's attributes, and then any colours. */
export function archiveAttributes(bits: i32): i32 {
  const attributes = archive.number(u8(bits >> 8), (Cell.Field >> 8) - 1) << 8;
  if (!grid.hasColours) return attributes;
  const colours = archive.number(bits >> grid.COLOUR_SHIFT, grid.LARGEST_COLOURS);
  return attributes | (colours << grid.COLOUR_SHIFT);
}
