import { char, ESC } from '../../support/table.js';

export const XOFF = '\x13';
export const XON = '\x11';
export const CSI = `${ESC}[`;

export const at = (row, column) => `${ESC}Y${char(32 + row, 32 + column)}`;
/** An escape for each of the characters. */
export const esc = (characters) => [...characters].map((character) => ESC + character).join('');
export const THREE_ROWS = 'first\r\nsecond\r\nthird';
export const GRAPHIC_CODES = '^_`abcdefghijklmnopqrstuvwxyz{|}~';
