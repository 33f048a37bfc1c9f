// The colours and the code page, of which terminfo tells little.
import { ESC } from '../session.js';
import type { Showcase } from '../showcase.js';

const CSI = `${ESC}[`;
const styled = (renditions: string | number, text: string): string =>
  `${CSI}${renditions}m${text}${CSI}m`;

const ATTRIBUTES = { Bold: 1, Dim: 2, Underline: 4, Blink: 5, Reverse: 7 };
const swatches = Array.from({ length: 16 }, (_, colour) => styled(`48;5;${colour}`, ' ')).join('');
const looks = [...Object.entries(ATTRIBUTES).map(([name, code]) => styled(code, name)), swatches];

/** None of these bytes begins a character of UTF-8 with the next, so they suit `modernHost` too. */
const graphics = [
  ...'\xc9\xcd\xcb\xbb\xda\xc4\xc2\xbf\xb0\xb1\xb2\xdb\xdc\xdf\x80\x81\x82\x84\x94\xa4\x9c\xe0\xe1\xe3\xe4\xea\xec\xf1\xf8\xfb',
].join(' ');

const dots = (count: number): string => styled('7;96', ' '.repeat(count));

export const showcase: Showcase = { styles: { 'xterm-color': { looks, graphics, dots } } };
