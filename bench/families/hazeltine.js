import { chars, CLEAR, CSI } from '../ansi.js';

/**
 * @param {string} leadIn
 * @returns {import('../dialects.js').Dialect}
 */
const hazeltine = (leadIn) => ({
  clear: `${leadIn}\x1c`,
  address: (row, column) => `${leadIn}\x11${chars(column, 96 + row)}`,
  token: new RegExp(`${leadIn}\x11[^]{2}|${leadIn}?[^]`, 'g'),
  toAnsi: {
    [`${leadIn}\x1c`]: CLEAR,
    [`${leadIn}\x0f`]: `${CSI}K`,
    [`${leadIn}\x17`]: `${CSI}J`,
    [`${leadIn}\x18`]: `${CSI}J`,
    [`${leadIn}\x1a`]: `${CSI}L\r`,
    [`${leadIn}\x13`]: `${CSI}M\r`,
    [`${leadIn}\x1f`]: `${CSI}1m`,
    [`${leadIn}\x19`]: `${CSI}m`,
  },
  highlight: [`${leadIn}\x1f`, `${leadIn}\x19`],
  dearest: ['Clear', '', `${leadIn}\x1c`],
});

/** @type {Record<string, import('../dialects.js').Dialect>} */
export const dialects = {
  'hazeltine-1500': hazeltine('~'),
  'esprit-ii': { ...hazeltine('\x1b'), dearest: ['Transmit the page', '\x1b\x1c', '\x1b\x0e'] },
};
