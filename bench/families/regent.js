import { chars, CLEAR, CSI } from '../ansi.js';

/** @type {import('../dialects.js').Dialect} */
const regent = {
  clear: '\f',
  address: (row, column) => `\x1bY${chars(32 + row, 32 + column)}`,
  token: /\x1bY[^]{2}|\x1b0?[^]|[^]/g,
  toAnsi: {
    '\f': CLEAR,
    '\x1bK': `${CSI}K`,
    '\x1bk': `${CSI}J`,
    '\x1bM': `${CSI}L\r`,
    '\x1bl': `${CSI}M\r`,
    '\x1bE': `${CSI}P`,
  },
  dearest: ['Erase all', '', '\f'],
};

const withAttributes = {
  ...regent,
  highlight: ['\x1b0P', '\x1b0@'],
  attributeCell: /^\x1b0/,
  form: { start: '\x1bR', label: ['\x1b0X', '\x1b0@'], end: '\x1bV' },
};
// These take an attribute only in form mode.
const buffered = {
  ...withAttributes,
  highlight: ['\x1bR\x1b0P\x1bV', '\x1bR\x1b0@\x1bV'],
  dearest: ['Transmit the form', '\x1bR', '\x1b\x11'],
};

/** @type {Record<string, import('../dialects.js').Dialect>} */
export const dialects = {
  'regent-20': regent,
  'regent-25': regent,
  'regent-40': withAttributes,
  'regent-60': buffered,
  'regent-200': buffered,
  'adds-viewpoint': { ...regent, highlight: ['\x0e', '\x0f'] },
};
