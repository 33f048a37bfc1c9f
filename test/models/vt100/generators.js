// For the properties in test/robustness.
import fc from 'fast-check';
import { among, column, ESC, join, mostly, printable, row, run } from '../../robustness/parts.js';

const CSI = `${ESC}[`;
const number = fc.oneof(
  mostly(among(['', '0', '1', '2', '3', '4', '5', '6', '7', '14', '23', '24', '40', '80', '132'])),
  fc.nat(140).map(String),
  among(['007', '0001', '99999']),
);
const list = (item, maxLength) =>
  fc.array(item, { maxLength, size: 'max' }).map((items) => items.join(';'));
const rendition = among([
  '',
  '0',
  '1',
  '4',
  '5',
  '7',
  '22',
  '24',
  '25',
  '27',
  '31',
  '38;5',
  '48;2',
]);
const decMode = among(['1', '3', '4', '5', '6', '6', '7', '8', '9', '18', '19', '25', '1049']);

const ansi = fc.oneof(
  mostly(join(CSI, number, ';', number, among('HHfr'))),
  mostly(join(CSI, number, among('@ABCDEFGJKLMPSTXbcdgnqsux'))),
  mostly(join(CSI, list(rendition, 4), 'm')),
  mostly(join(ESC, among('78=>DDEHMMNOZ'))),
  join(CSI, among(['', '1', '2', '?1', '0;1']), among('JK')),
  join(run(among('x1;[m'), 4), among(['', `${CSI}1m`, '\r']), CSI, number, 'b'),
  join(CSI, '?', list(decMode, 2), among('hl')),
  join(CSI, among(['?25', '?025', '??25', '25?']), among('hlmK'), among(['', `${CSI}b`])),
  join(CSI, among(['2', '4', '12', '20']), among('hll')),
  join(CSI, among(['', '?', '>']), list(number, 20), among(['m', 'h', 'H', ' q', ':m', '\x18'])),
  join(CSI, run(among('0129;;[:?HHm\n'), 6)),
  join(ESC, '#', among('345568')),
  join(ESC, among('()*'), among('ABB012')),
  join(ESC, among(']P'), run(printable, 8), among(['\x07', `${ESC}\\`])),
  among('\x05\x07\b\t\t\n\v\f\r\x0e\x0f\x0f\x11\x13\x18\x1a'),
  among([`${ESC}c`, `${CSI}2;1y`, `${CSI}?15n`, `${CSI}i`, `${CSI}?1i`, `${CSI}?5i`, `${CSI}?4i`]),
  join(CSI, '5i', run(among(`a${ESC}[4\0`), 6), CSI, '4i'),
);

const vt52 = fc.oneof(
  join(ESC, among('ABCDFGHIJKLMZ=>VWX]^_()')),
  join(ESC, 'Y', row(32), column(32)),
  join(CSI, '?2l'),
  join(ESC, '<'),
);

export const commandsOf = () => fc.oneof({ arbitrary: ansi, weight: 10 }, vt52);

export const farReaching = ['columns', 'extensions', 'autoWrap', 'obeyXoff', 'advancedVideo'];

/** A smooth scroll that is under way, with more behind it. */
export const routines = fc
  .tuple(among([`${CSI}24H\n`, `${CSI}H${ESC}M`]), fc.nat(60), fc.nat(200))
  .map(([scroll, times, milliseconds]) => [
    ['configure', { pace: true, smoothScroll: true }],
    ['write', `${scroll}text`.repeat(times)],
    ['wait', milliseconds],
    ['tick'],
  ]);

export const sizeOf = ({ columns, advancedVideo = true }) =>
  `${columns === 132 && !advancedVideo ? 14 : 24}x${columns}`;

const answerback = 'x'.repeat(20);

export const dialogues = {
  vt100: [{ answerback }, '', '\x05'.repeat(90), `${CSI}6n`],
  vt102: [{ answerback }, `${ESC}#8`, `${CSI}i\x05`, `${CSI}6n`],
};
