// The VT102's editing, and the extensions.
import { indent, table } from '../../support/table.js';
import { CSI, margins, reset, set, to } from './support.js';

const TEXT = ['abc\r\ndef\r\nghi', to(1, 1)];
const UNCHANGED = {
  screen: { 0: 'abc', 1: 'def', 2: 'ghi' },
  cursor: { row: 1, column: 1, visible: true },
};
const HARDWARE = { extensions: false };

// prettier-ignore
const EDITING = [
  ['IL', `${CSI}2L`, { screen: { 0: 'abc', 3: 'def', 4: 'ghi' }, at: [1, 0] }],
  ['DL', `${CSI}M`, { screen: { 0: 'abc', 1: 'ghi' }, at: [1, 0] }],
  ['DL of more rows than there are', `${CSI}9999M`, { screen: { 0: 'abc' } }],
  ['DCH', `${CSI}P`, { screen: { 0: 'abc', 1: 'df', 2: 'ghi' }, at: [1, 1] }],
  ['DCH of more than there are', `${CSI}999P`, { screen: { 0: 'abc', 1: 'd', 2: 'ghi' } }],
];

// prettier-ignore
const EXTENSIONS = [
  ['ICH', `${CSI}2@`, { screen: { 0: 'abc', 1: 'd  ef', 2: 'ghi' }, at: [1, 1] }],
  ['CNL', `${CSI}2E`, { at: [3, 0] }],
  ['CPL', `${CSI}F`, { at: [0, 0] }],
  ['CHA', `${CSI}9G`, { at: [1, 8] }],
  ['VPA', `${CSI}9d`, { at: [8, 1] }],
  ['SU', `${CSI}S`, { screen: { 0: 'def', 1: 'ghi' }, at: [1, 1] }],
  ['SD', `${CSI}2T`, { screen: { 2: 'abc', 3: 'def', 4: 'ghi' }, at: [1, 1] }],
  ['ECH', `${CSI}X`, { screen: { 0: 'abc', 1: 'd f', 2: 'ghi' }, at: [1, 1] }],
  ['ECH stops with its row', `${CSI}200X`, { screen: { 0: 'abc', 1: 'd', 2: 'ghi' } }],
  ['save and restore', `\n${CSI}s${to(1, 1)}${CSI}u`, { at: [2, 1] }],
  ['hiding the cursor', reset('?25'), { cursor: { row: 1, column: 1, visible: false } }],
];

const acting = (rows) => rows.map(([name, command, result]) => [name, [...TEXT, command], result]);
const ignored = (rows) => rows.map(([name, command]) => [name, [...TEXT, command], UNCHANGED]);

table('editing', 'vt102', HARDWARE, acting(EDITING));
table('editing, as an extension', 'vt100', {}, acting(EDITING));
table('the hardware has no editing', 'vt100', HARDWARE, [
  ...ignored(EDITING),
  ['IRM', ['ab\r', set(4), 'x'], { screen: { 0: 'xb' } }],
]);

// prettier-ignore
table('editing within limits', 'vt102', {}, [
  ['IRM', ['ab\r', set(4), 'wxyz', reset(4), '1'], { screen: { 0: 'wxyz1b' } }],
  ['IRM loses the last column', [to(0, 78), 'ab\r', set(4), 'x'], { screen: { 0: `x${indent(78, 'a')}` } }],
  ['IL loses the bottom margin’s row', [...TEXT, margins(0, 1), `${CSI}L`], { screen: { 1: 'abc', 2: 'ghi' } }],
  ['IL and DL do nothing outside the margins', [...TEXT, margins(2, 5), to(1, 1), `${CSI}L${CSI}2M`], UNCHANGED],
  ['DL is not scrollback', ['a', `${CSI}M`], { history: { length: 0, total: 0 } }, { scrollback: 5 }],
  ['attributes move with their characters', [`a${CSI}7mb\r${CSI}P`], { looks: { '0,0': 'reverse', '0,79': '' } }],
]);

for (const model of ['vt100', 'vt102']) {
  const ENDINGS = [`${CSI}1;4;5;7m${CSI}22ma${CSI}24mb${CSI}25mc${CSI}27md`];
  // prettier-ignore
  table('extensions', model, {}, [
    ...acting(EXTENSIONS),
    ['showing the cursor', [...TEXT, reset('?25'), set('?25')], UNCHANGED],
    ['SGR 22 to 27', ENDINGS, { looks: { '0,0': 'blink reverse underline', '0,1': 'blink reverse', '0,2': 'reverse', '0,3': '' } }],
  ]);
  table('the hardware has no extensions', model, HARDWARE, [
    ...ignored(EXTENSIONS),
    ['SGR 22 to 27', ENDINGS, { looks: { '0,3': 'bright blink reverse underline' } }],
  ]);
}
