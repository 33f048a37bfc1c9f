// Short ways to write what a host sends.
import { char, ESC } from '../../support/table.js';

export const MODELS = ['televideo-920', 'televideo-950'];

/** An escape for each of the letters. */
export const esc = (letters) => [...letters].map((letter) => ESC + letter).join('');
export const to = (row, column) => `${ESC}=${char(32 + row, 32 + column)}`;
export const marked = (text) => esc(')') + text + esc('(');
export const PROTECT = esc('&');

/** Row 0 is "ab12cd34ef", with the digits marked, in protect mode. */
export const FORM = `ab${marked('12')}cd${marked('34')}ef${PROTECT}\x1e`;
