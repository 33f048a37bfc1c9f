import { CSI } from '../ansi.js';
import { dialects as dec } from './vt100.js';

/** @type {Record<string, import('../dialects.js').Dialect>} */
export const dialects = {
  'ansi-color': { ...dec.vt100, dearest: ['Repeat 9,999 times', '', `x${CSI}9999b`] },
};
