// Field attributes and line symbols, and whether they make the screen a protected form.
// Regent 200 manual, Tables 4.2 and 4.4.
import { Cell } from '../../abi';
import { ASCII } from '../../ascii';
import * as fields from '../../screen/fields';
import { FIRST_LINE_SYMBOL, LINE_SYMBOLS } from '../../video/generator';
import { has, Mode, modes, Trait } from './modes';

/** Keeps data out of attribute cells and protected fields. */
export const GUARD = Cell.Field | Cell.Protected;

// Underlining hidden text would mean nothing, so those codes name two further kinds of field.
const SPECIAL = Cell.Hidden | Cell.Underline;
const KIND = SPECIAL | Cell.Protected;
const ATTRIBUTE_BITS = 0x3f;
const INTENSITY_BITS = 3;

let mayHoldAttributes = false;
let formatted = false;
let isStale = false;

/** The cell for ESC 0 `code`. The bits of the code are those of Cell. */
// @inline
export function attributeCell(code: i32): i32 {
  let attributes = (code & ATTRIBUTE_BITS) << 8;
  if ((attributes & KIND) == SPECIAL) attributes ^= Cell.Underline | Cell.Protected;
  if (!has(Trait.Buffered)) attributes &= ~Cell.Protected;
  return Cell.Field | attributes | code;
}

export function isConstant(attribute: i32): boolean {
  return ((attribute << 8) & KIND) == SPECIAL;
}

export function isPrintOnly(attribute: i32): boolean {
  return (attribute & KIND) == KIND;
}

export function look(stored: i32): i32 {
  if (modes.displayOff) return Cell.Hidden | (stored & Cell.Protected);
  if (isPrintOnly(stored) && modes.mode == Mode.Form) return stored & ~SPECIAL;
  return stored & Cell.Hidden ? stored & ~Cell.Underline : stored;
}

/** Whether a code stands for a line symbol: there are four to each, for half and blink. */
export function isLineCode(code: i32): boolean {
  return u32(code - ASCII.At) < u32(4 * LINE_SYMBOLS.length);
}

export function lineCell(code: i32): i32 {
  return (FIRST_LINE_SYMBOL + ((code & ATTRIBUTE_BITS) >> 2)) | ((code & INTENSITY_BITS) << 8);
}

export function isLineCell(cell: i32): boolean {
  return (cell & FIRST_LINE_SYMBOL) != 0;
}

export function codeOfLineCell(cell: i32): i32 {
  return ASCII.At + ((cell & 0x0f) << 2) + ((cell >> 8) & INTENSITY_BITS);
}

/** To be called when an attribute has been stored. */
// @inline
export function noteAttribute(cell: i32): void {
  mayHoldAttributes = true;
  if (cell & Cell.Protected) isStale = true;
}

/** To be called when attributes may have moved or gone. */
// @inline
export function noteChange(): void {
  if (formatted) isStale = true;
}

/** Whether the screen holds a protected attribute. Also brings the cells' protection up to date. */
export function isFormatted(): boolean {
  // In form mode anything may overwrite an attribute.
  if (isStale || (formatted && modes.mode == Mode.Form)) {
    formatted = fields.spreadProtection();
    isStale = false;
  }
  return formatted;
}

/** The cells that erasing spares. */
export function eraseGuard(): i32 {
  return isFormatted() ? GUARD : 0;
}

/** The cells that data may not enter. */
// @inline
export function entryGuard(): i32 {
  return modes.mode == Mode.Form || !(formatted || isStale) ? 0 : eraseGuard();
}

export function anyAttributes(): boolean {
  if (mayHoldAttributes) mayHoldAttributes = fields.anyGuarded(Cell.Field);
  return mayHoldAttributes;
}
