import { chars, CLEAR, CSI } from '../ansi.js';

/** @type {import('../dialects.js').Dialect} */
const televideo = {
  clear: '\x1a',
  address: (row, column) => `\x1b=${chars(32 + row, 32 + column)}`,
  token: /\x1b=[^]{2}|\x1b[G.]?[^]|[^]/g,
  toAnsi: {
    '\x1a': CLEAR,
    '\x1b*': CLEAR,
    '\x1bT': `${CSI}K`,
    '\x1bt': `${CSI}K`,
    '\x1bY': `${CSI}J`,
    '\x1by': `${CSI}J`,
    '\x1bE': `${CSI}L\r`,
    '\x1bR': `${CSI}M\r`,
    '\x1bQ': `${CSI}@`,
    '\x1bW': `${CSI}P`,
  },
  form: { start: '\x1b*', label: ['\x1b) ', ' \x1b('], end: '\x1b&' },
  dearest: ['Send the page', '', '\x1bs'],
};

/** @type {Record<string, import('../dialects.js').Dialect>} */
export const dialects = {
  'televideo-920': { ...televideo, highlight: ['\x1bj', '\x1bk'], attributeCell: /^\x1b[jk]/ },
  'televideo-950': { ...televideo, highlight: ['\x1bG4', '\x1bG0'], attributeCell: /^\x1bG/ },
};
