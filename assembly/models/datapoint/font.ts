// The character generator, which is RAM on this terminal: section 3.7.1.
import * as archive from '../../archive';
import { ASCII } from '../../ascii';
import * as generator from '../../video/generator';
import { ROM as OCTAL } from '../../../generated/core/roms/datapoint/5x7-octal';

export const GLYPHS = 128;
export const ROWS = 7;
const ALL_DOTS = 0x1f;

/** Control codes show their octal values, and DEL shows nothing. */
export function reset(): void {
  generator.reload();
  for (let code = 0; code < ASCII.Space; code++) generator.define(code, OCTAL, code);
  generator.erase(ASCII.DEL);
}

/** On the line the leftmost dot is bit 4. In the generator it is bit 0. */
function mirror(dots: i32): i32 {
  return ((dots & 1) << 4) | ((dots & 2) << 2) | (dots & 4) | ((dots >> 2) & 2) | ((dots >> 4) & 1);
}

export function loadRow(code: i32, row: i32, dots: i32): void {
  generator.setRow(code, row, mirror(dots));
}

export function archiveGlyphs(): void {
  archive.section('datapoint glyphs');
  for (let code = 0; code < GLYPHS; code++) {
    for (let row = 0; row < ROWS; row++) {
      loadRow(code, row, archive.number(mirror(generator.rowOf(code, row)), ALL_DOTS));
    }
  }
}
