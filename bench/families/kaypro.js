import { CLEAR, CSI } from '../ansi.js';
import { dialects as ancestors } from './adm-3a.js';

/** @type {import('../dialects.js').Dialect} */
const kaypro = {
  ...ancestors['adm-3a'],
  toAnsi: {
    '\x1a': CLEAR,
    '\x17': `${CSI}J`,
    '\x18': `${CSI}K`,
    '\x1bE': `${CSI}L\r`,
    '\x1bR': `${CSI}M\r`,
  },
};

/** @type {Record<string, import('../dialects.js').Dialect>} */
export const dialects = {
  'kaypro-ii': kaypro,
  'kaypro-84': {
    ...kaypro,
    token: /\x1b=[^]{2}|\x1b[BC][^]|\x1b?[^]/g,
    highlight: ['\x1bB0', '\x1bC0'],
    dearest: ['Draw a line', '', '\x1bL  \x83\xbf'],
  },
};
