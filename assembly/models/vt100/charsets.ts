// The character sets: their glyphs, and which of them a printable code is shown in.
import { Charset, Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII } from '../../ascii';
import * as settings from '../../settings';
import * as generator from '../../video/generator';
import { ROM } from '../../../generated/core/roms/vt100/7x9';
import * as parser from '../../parser/parser';

/** The cell codes of the special graphics, which replace the codes from `_` on. */
const FIRST_GRAPHIC = 0x80;
export const CHECKERBOARD = FIRST_GRAPHIC + ASCII.a - ASCII.Underscore;
const POUND = FIRST_GRAPHIC + ASCII.CloseBrace - ASCII.Underscore;
/** Where the number sign goes when SET-UP has given its code to the pound. */
const NUMBER_SIGN = 0xa0;
/** The graphics for _ to n, o to s, and t to ~. */
const SYMBOLS = ' ◆▒␉␌␍␊°±␤␋┘┐┌└┼';
const BARS = '⎺⎻─⎼⎽';
const MORE_SYMBOLS = '├┤┴┬│≤≥π≠£·';

export const enum CharacterSet {
  /** Whichever of the next two the `charset` setting says. */
  Standard,
  Ascii,
  British,
  Graphics,
}

export class Selection {
  g0: CharacterSet = CharacterSet.Standard;
  g1: CharacterSet = CharacterSet.Standard;
  isShiftedOut: boolean = false;

  // @inline
  get current(): CharacterSet {
    return this.isShiftedOut ? this.g1 : this.g0;
  }

  reset(): void {
    this.g0 = this.g1 = CharacterSet.Standard;
    this.isShiftedOut = false;
  }

  copy(other: Selection): void {
    this.g0 = other.g0;
    this.g1 = other.g1;
    this.isShiftedOut = other.isShiftedOut;
  }

  archive(): void {
    this.g0 = archive.number(this.g0, CharacterSet.Graphics);
    this.g1 = archive.number(this.g1, CharacterSet.Graphics);
    this.isShiftedOut = archive.flag(this.isShiftedOut);
  }
}

export const sets = new Selection();

/** SCS. The alternate ROM is not fitted, so its two sets are the ordinary ones. */
export function setNamed(final: i32, otherwise: CharacterSet): CharacterSet {
  // prettier-ignore
  switch (final) {
    case ASCII.A: return CharacterSet.British;
    case ASCII.B: return CharacterSet.Ascii;
    case ASCII.Digit1: return CharacterSet.Standard;
    case ASCII.Digit0: case ASCII.Digit2: return CharacterSet.Graphics;
    default: parser.reject(); return otherwise;
  }
}

/** Whether the set's cell codes are the codes that the host sends. */
// @inline
export function isPlain(set: CharacterSet): boolean {
  const chosen = settings.is(Setting.Charset, Charset.Uk)
    ? CharacterSet.British
    : CharacterSet.Ascii;
  return set == CharacterSet.Standard || set == chosen;
}

export function cellCodeOf(code: i32, set: CharacterSet): i32 {
  if (set == CharacterSet.Graphics) return code >= ASCII.Underscore ? graphicOf(code) : code;
  if (code != ASCII.Hash || isPlain(set)) return code;
  return set == CharacterSet.British ? POUND : NUMBER_SIGN;
}

function graphicOf(code: i32): i32 {
  return FIRST_GRAPHIC + code - ASCII.Underscore;
}

export function isGraphic(cellCode: i32): boolean {
  return cellCode >= FIRST_GRAPHIC && cellCode < NUMBER_SIGN;
}

/** The code that shows a cell, in the set that it is from. */
export function hostCodeOf(cellCode: i32): i32 {
  if (isGraphic(cellCode)) return cellCode - FIRST_GRAPHIC + ASCII.Underscore;
  return cellCode >= NUMBER_SIGN ? ASCII.Hash : cellCode;
}

export function loadGlyphs(): void {
  generator.assignAll(graphicOf(ASCII.Underscore), ROM, SYMBOLS);
  generator.assignAll(graphicOf(ASCII.t), ROM, MORE_SYMBOLS);
  for (let index = 0; index < BARS.length; index++) {
    generator.setLine(graphicOf(ASCII.o + index), 2 * index, wholeLine());
    generator.setCharacter(graphicOf(ASCII.o + index), BARS.charCodeAt(index));
  }
  if (settings.is(Setting.Charset, Charset.Uk)) generator.assignAll(ASCII.Hash, ROM, '£');
  generator.assign(NUMBER_SIGN, ROM, ASCII.Hash);
  for (let code = ASCII.Space; code <= NUMBER_SIGN; code++) stretchDots(code);
}

/** The dot stretcher keeps the beam on for one more dot after each that is lit. */
function stretchDots(code: i32): void {
  for (let line = 0; line < generator.cellHeight; line++) {
    const dots = generator.lineOf(code, line);
    generator.setLine(code, line, (dots | (dots << 1)) & wholeLine());
  }
}

function wholeLine(): i32 {
  return (1 << generator.cellWidth) - 1;
}
