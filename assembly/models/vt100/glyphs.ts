// The glyphs of the character sets.
import { Charset, Setting } from '../../ids';
import { ASCII } from '../../ascii';
import * as settings from '../../settings';
import * as generator from '../../video/generator';
import { ROM } from '../../../generated/core/roms/vt100/7x9';
import { graphicOf, NUMBER_SIGN } from './charsets';

/** The graphics for _ to n, o to s, and t to ~. */
const SYMBOLS = ' ◆▒␉␌␍␊°±␤␋┘┐┌└┼';
const BARS = '⎺⎻─⎼⎽';
const MORE_SYMBOLS = '├┤┴┬│≤≥π≠£·';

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
