// For the properties in test/robustness.
import fc from 'fast-check';
import { among, ESC, join, mostly, run } from '../../robustness/parts.js';
import * as vt100 from '../vt100/generators.js';

const CSI = `${ESC}[`;
const number = fc.oneof(among(['', '0', '1', '3', '60', '199', '200']), fc.nat(260).map(String));
const rendition = fc.oneof(
  mostly(fc.nat(110).map(String)),
  join(among(['38', '48', '58']), among([';5;', ':5:']), number),
  join(among(['38;2;', '48;2;']), number, ';', number, ';', number),
  join(among(['38:2:', '48:2::', '4:']), number, ':', number, ':', number),
);
const renditions = fc.array(rendition, { maxLength: 5 }).map((items) => items.join(';'));

const own = fc.oneof(
  mostly(join(CSI, renditions, 'm')),
  mostly(join(CSI, number, ';', number, among('HHr'))),
  join(CSI, number, among('IJZ`abe')),
  join(CSI, '?', among(['47', '1047', '1048', '1049']), among('hl')),
  join(CSI, run(among('0;:38'), 40), among('mH')),
  run(among('\x80\x9b\xb1\xc4\xdb\xe2\x94\xff a'), 40),
  among([`${CSI}!p`, `${ESC}(B${CSI}m`, `text${ESC}(B${CSI}b`]),
);

export const commandsOf = () => fc.oneof(own, vt100.commandsOf());

export const farReaching = ['rows', 'columns', 'autoWrap'];

export const sizeOf = ({ rows, columns }) => `${rows}x${columns}`;

/** It has room for its largest picture, and its cells have colours. */
export const memory = { most: 7 * 2 ** 20, scrollbackRow: 896 };

export const dialogues = {
  'ansi-color': [{}, '', `${CSI}x`.repeat(80), `${CSI}6n`],
};
