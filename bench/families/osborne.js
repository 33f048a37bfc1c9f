import { CLEAR, CSI } from '../ansi.js';
import { dialects as ancestors } from './adm-3a.js';

/** @type {Record<string, import('../dialects.js').Dialect>} */
export const dialects = {
  'osborne-1': {
    ...ancestors['adm-3a'],
    toAnsi: {
      '\x1a': CLEAR,
      '\x1bT': `${CSI}K`,
      '\x1bE': `${CSI}L\r`,
      '\x1bR': `${CSI}M\r`,
      '\x1bQ': `${CSI}@`,
      '\x1bW': `${CSI}P`,
    },
    highlight: ['\x1b)', '\x1b('],
  },
};
