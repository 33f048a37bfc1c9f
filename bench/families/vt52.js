import { chars, CLEAR, CSI } from '../ansi.js';

/** @type {import('../dialects.js').Dialect} */
const vt52 = {
  clear: '\x1bH\x1bJ',
  address: (row, column) => `\x1bY${chars(32 + row, 32 + column)}`,
  token: /\x1bY[^]{2}|\x1b?[^]/g,
  toAnsi: { '\x1bJ': `${CSI}J`, '\x1bK': `${CSI}K`, '\x1bI': '\x1bM' },
  dearest: ['Erase the screen', '', '\x1bJ'],
};

/** @type {import('../dialects.js').Dialect} */
const h19 = {
  ...vt52,
  clear: '\x1bE',
  token: /\x1bY[^]{2}|\x1b[xy]?[^]|[^]/g,
  toAnsi: {
    ...vt52.toAnsi,
    '\x1bE': CLEAR,
    '\x1bL': `${CSI}L\r`,
    '\x1bM': `${CSI}M\r`,
    '\x1bN': `${CSI}P`,
    '\x1bp': `${CSI}7m`,
    '\x1bq': `${CSI}m`,
  },
  highlight: ['\x1bp', '\x1bq'],
  dearest: ['Send the page', '', '\x1b#'],
};

/** @type {Record<string, import('../dialects.js').Dialect>} */
export const dialects = { vt52, 'heath-h19': h19 };
