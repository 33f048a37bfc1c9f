// REP, which repeats a character only if it directly follows one. ECMA-48, 8.3.103.
import * as archive from '../../archive';
import { ASCII, EIGHT_BITS } from '../../ascii';
import { line } from '../../line/line';
import * as expressAnsi from '../../parser/express-ansi';
import * as editing from './editing';

/** The last thing that the terminal did was to show this cell code. */
let followsText = false;
let cellCode = 0;

/** Shows a character that REP may then repeat. */
export function print(code: i32): void {
  editing.print(code);
  followsText = true;
  cellCode = code;
}

export function forget(): void {
  followsText = false;
}

/** The express path keeps no account of text, so this looks back at the bytes that it took. */
export function followExpress(start: usize, stop: usize): void {
  if (stop == start) return;
  cellCode = load<u8>(stop - 1) & line.codeMask;
  followsText = cellCode >= ASCII.Space && !expressAnsi.endsInSequence(start, stop);
}

export function repeat(count: i32): void {
  if (followsText) for (; count > 0; count--) editing.print(cellCode);
}

export function archiveCharacter(): void {
  archive.section('vt100 repetition');
  followsText = archive.flag(followsText);
  cellCode = archive.number(followsText ? cellCode : 0, EIGHT_BITS);
}
