import { chars, CSI } from '../ansi.js';

/** @type {Record<string, import('../dialects.js').Dialect>} */
export const dialects = {
  'datapoint-8200': {
    clear: '\x15\x17',
    address: (row, column) => `\t${chars(column, row)}`,
    token: /\t[^]{2}|\x1b\x13[^]{2}|\x1b?[^]/g,
    toAnsi: {
      '\x16': `${CSI}K`,
      '\x17': `${CSI}J`,
      '\x0b': `${CSI}S`,
      '\x03': `${CSI}T`,
      '\x1b\x14': `\x1b7${CSI}L\x1b8`,
      '\x1b\x1a': `\x1b7${CSI}M\x1b8`,
    },
    highlight: ['\x1b\x05', '\x1b\x04'],
    dearest: ['Insert into a whole-screen field', '\x15', '\x1b\x11\x4f\x17'],
  },
};
