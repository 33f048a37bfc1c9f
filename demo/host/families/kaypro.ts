// The Kaypro II's Greek, and the pixels of the 84.
import { chars, ESC } from '../session.js';
import { span } from '../span.js';
import type { Showcase } from '../showcase.js';

/** The bits of a block's pixels, in its left and right columns, from the top. */
const PIXELS = [
  [0x02, 0x08, 0x20],
  [0x01, 0x04, 0x10],
];

/** A wave, two pixels to a cell. */
const wave = Array.from({ length: 58 }, (_, cell) => {
  const [left, right] = PIXELS.map(
    (column, side) => column[Math.round(1 + Math.sin((cell * 2 + side) ** 1.35 / 14))],
  );
  return chars(0x80 | left | right);
}).join('');

export const showcase: Showcase = {
  styles: {
    kaypro: { graphics: `${ESC}G${span('a', 'z')}${ESC}A` },
    kaypro84: { graphics: wave },
  },
};
