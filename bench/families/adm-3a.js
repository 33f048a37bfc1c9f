import { chars, CLEAR } from '../ansi.js';

/** @type {Record<string, import('../dialects.js').Dialect>} */
export const dialects = {
  'adm-3a': {
    clear: '\x1a',
    address: (row, column) => `\x1b=${chars(32 + row, 32 + column)}`,
    token: /\x1b=[^]{2}|\x1b?[^]/g,
    toAnsi: { '\x1a': CLEAR },
    dearest: ['Clear', '', '\x1a'],
  },
};
