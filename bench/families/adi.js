import { chars, CLEAR } from '../ansi.js';

/** @type {Record<string, import('../dialects.js').Dialect>} */
export const dialects = {
  'adi-universal': {
    clear: '\f',
    address: (row, column) => `\x1bA${chars(32 + column, 32 + row)}`,
    token: /\x1bA[^]{2}|\x1b?[^]/g,
    toAnsi: { '\f': CLEAR },
    highlight: ['\x1bR', '\x1bN'],
    dearest: ['Block send', '', '\x1bTD'],
  },
};
