// The cell codes that are not plain text: the null, and the 950's line drawing.
import { Cell } from '../../abi';
import { ASCII } from '../../ascii';
import * as generator from '../../video/generator';

/** What `A` to `O` show in graphics mode. */
const GRAPHICS = '╰╭╮╯└┌┐┘┼│─┤├┬┴';
const FIRST_GRAPHIC = 0x80;
/** Monitor mode's picture of NUL, since a cell with code 0 is a null and looks like a space. */
const SHOWN_NUL = 0x8f;
const NUL_PICTURE = 0x2400;

export function load950(): void {
  generator.assignAll(FIRST_GRAPHIC, generator.rom!, GRAPHICS);
  generator.define(SHOWN_NUL, generator.rom!, ASCII.NUL);
  generator.setCharacter(SHOWN_NUL, NUL_PICTURE);
  generator.erase(ASCII.NUL);
}

export function graphicOf(code: i32): i32 {
  return code >= ASCII.A && code <= ASCII.O ? FIRST_GRAPHIC + code - ASCII.A : code;
}

export function pictureOf(code: i32): i32 {
  return code == ASCII.NUL ? SHOWN_NUL : code;
}

export function isGraphic(cell: i32): boolean {
  return u32((cell & Cell.Code) - FIRST_GRAPHIC) < u32(GRAPHICS.length);
}

export function isNull(cell: i32): boolean {
  return (cell & (Cell.Field | Cell.Code)) == ASCII.NUL;
}

/** The code that a host sends to make this cell. */
export function codeOf(cell: i32): i32 {
  const code = cell & Cell.Code;
  if (isGraphic(cell)) return ASCII.A + code - FIRST_GRAPHIC;
  return code == SHOWN_NUL ? ASCII.NUL : code;
}
