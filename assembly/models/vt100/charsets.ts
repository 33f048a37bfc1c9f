// The character sets: which of them a printable code is shown in, and with what cell code.
import { Charset, Setting } from '../../ids';
import * as archive from '../../archive';
import { ASCII } from '../../ascii';
import * as settings from '../../settings';
import * as parser from '../../parser/parser';

/** The cell codes of the special graphics, which replace the codes from `_` on. */
const FIRST_GRAPHIC = 0x80;
export const CHECKERBOARD = FIRST_GRAPHIC + ASCII.a - ASCII.Underscore;
const POUND = FIRST_GRAPHIC + ASCII.CloseBrace - ASCII.Underscore;
/** Where the number sign goes when SET-UP has given its code to the pound. */
export const NUMBER_SIGN = 0xa0;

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

export function graphicOf(code: i32): i32 {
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
