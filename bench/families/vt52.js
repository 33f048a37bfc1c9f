import { chars, CSI } from '../ansi.js';

/** @type {import('../dialects.js').Dialect} */
const vt52 = {
  clear: '\x1bH\x1bJ',
  address: (row, column) => `\x1bY${chars(32 + row, 32 + column)}`,
  token: /\x1bY[^]{2}|\x1b?[^]/g,
  toAnsi: { '\x1bJ': `${CSI}J`, '\x1bK': `${CSI}K`, '\x1bI': '\x1bM' },
  dearest: ['Erase the screen', '', '\x1bJ'],
};

/** @type {Record<string, import('../dialects.js').Dialect>} */
export const dialects = { vt52 };
