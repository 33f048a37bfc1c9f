// Code page 437, whose codes are the cell codes, and the VT100's character sets in its glyphs.
import { ASCII, EIGHT_BITS } from '../../ascii';
import { codeFor } from '../../modern-host/nearest';
import * as generator from '../../video/generator';
import { ROM } from '../../../generated/core/roms/ansi-color/8x16';
import { CharacterSet } from '../vt100/charsets';

export const CHECKERBOARD = 0xb1;
const POUND = 0x9c;
const NO_BREAK_SPACE = 0xa0;

/** Only UTF-8 reaches these, since their codes are controls. The code page has a blank at 0. */
const PICTURES = '◆☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼';
const ACCENTED = '⌂ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»';
const LINES = '░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀';
const SYMBOLS = 'αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■';
/** For the codes from `_` on. The code page has no control pictures, scan lines or unequal sign. */
const GRAPHICS = ' ◆▒????°±░?┘┐┌└┼───__├┤┴┬│≤≥π#£·';
const GRAPHIC_CODES = memory.data(ASCII.DEL - ASCII.Underscore);

export function loadGlyphs(): void {
  generator.assignAll(0, ROM, PICTURES);
  generator.assignAll(ASCII.DEL, ROM, ACCENTED);
  generator.assignAll(ASCII.DEL + ACCENTED.length, ROM, LINES);
  generator.assignAll(ASCII.DEL + ACCENTED.length + LINES.length, ROM, SYMBOLS);
  generator.setCharacter(EIGHT_BITS, NO_BREAK_SPACE);
  for (let index = 0; index < GRAPHICS.length; index++) {
    store<u8>(GRAPHIC_CODES + index, codeFor(GRAPHICS.charCodeAt(index)));
  }
}

export function cellCodeOf(code: i32, set: CharacterSet): i32 {
  if (set == CharacterSet.British && code == ASCII.Hash) return POUND;
  const isGraphic = set == CharacterSet.Graphics && code >= ASCII.Underscore && code < ASCII.DEL;
  return isGraphic ? load<u8>(GRAPHIC_CODES + code - ASCII.Underscore) : code;
}
