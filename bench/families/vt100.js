import { ANSI, CSI } from '../ansi.js';

/** @type {import('../dialects.js').Dialect} */
const vt100 = {
  ...ANSI,
  token: /\x1b\[[0-?]*[@-~]|\x1b[ -/]*[^]|[^]/g,
  toAnsi: {},
  highlight: [`${CSI}7m`, `${CSI}m`],
  dearest: ['Reset', '', '\x1bc'],
};

/** @type {Record<string, import('../dialects.js').Dialect>} */
export const dialects = {
  vt100,
  vt102: { ...vt100, dearest: ['Print the screen', '', `${CSI}i`] },
};
