// For the properties in test/robustness.
import fc from 'fast-check';
import { among, ascii, code, column, coordinate, ESC, join, PAGE } from '../../robustness/parts.js';

export const vt52 = fc.oneof(
  join(ESC, 'Y', coordinate(32, [0, 22, 23, 24]), column(32)),
  join(ESC, among('ABCDFGHIJKLMZ=>[\\')),
  among('\x07\b\t\n\r\x1b'),
);

const copier = join(ESC, among(']V^_WXXX'));

const heath = fc.oneof(
  join(ESC, among('#<@ELMNO]bjklnopqtuvwz{}')),
  join(ESC, among('xy'), fc.oneof(code(0x31, 0x39), ascii)),
  join(ESC, 'r', code(0x40, 0x4e)),
  join(ESC, 'x1', ESC, 'Y8', column(32)),
);

const parameters = fc
  .array(among(['', 0, 1, 2, 3, 4, 5, 6, 7, 10, 11, 20, 24, 25, 80, 99999]), { maxLength: 3 })
  .map((values) => values.join(';'));

const ansi = fc.oneof(
  join(ESC, '[', parameters, among('ABCDHJKLMPfmnpqrsuz\r\x1b')),
  join(ESC, '[', among(['', '>', '?']), parameters, among('hl')),
  among([`${ESC}<`, `${ESC}[?2h`, `${ESC}[>1h${ESC}[25H`]),
);

export const commandsOf = (model) =>
  model === 'vt52' ? fc.oneof({ arbitrary: vt52, weight: 6 }, copier) : fc.oneof(vt52, heath, ansi);

export const farReaching = ['emulation', 'copier'];

/** In ANSI mode, cells that each differ from the last in both ways make the longest page. */
const CHEQUERED = `${ESC}[7;10ma${ESC}[0;11ma`.repeat(959);

export const dialogues = {
  vt52: [{ copier: true }, PAGE.replace(/.{80}/g, '$&\r\n'), `${ESC}]${ESC}Z`, `${ESC}Z`],
  'heath-h19': [{ emulation: 'ansi' }, CHEQUERED, `${ESC}[p`, `${ESC}[6n`],
};
