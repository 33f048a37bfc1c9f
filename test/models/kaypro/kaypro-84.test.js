// What the video of 1984 adds: attributes, the 25th row and graphics.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rig } from '../../support/rig.js';
import { char, ESC, indent, table } from '../../support/table.js';

const MODEL = 'kaypro-84';
const coordinates = (...values) => char(...values.map((value) => 32 + value));
const to = (row, column) => `${ESC}=${coordinates(row, column)}`;
const on = (modes) => modes.replace(/./g, `${ESC}B$&`);
const off = (modes) => modes.replace(/./g, `${ESC}C$&`);
const set = (y, x) => `${ESC}*${coordinates(y, x)}`;
const clear = (y, x) => `${ESC} ${coordinates(y, x)}`;
const draw = (...ends) => `${ESC}L${coordinates(...ends)}`;
const erase = (...ends) => `${ESC}D${coordinates(...ends)}`;
const STATUS = `${to(24, 0)}status`;
const PRESERVED = on('7') + STATUS;
const ALL = 'dim blink reverse underline';

// prettier-ignore
table('motion and editing', MODEL, {}, [
  ['the screen', [], { rows: 25, statusLine: null, terminfo: 'kaypro84', lineFormat: { dataBits: 8 } }],
  ['BS wraps', ['\n\b'], { at: [0, 79] }],
  ['LF on row 23 scrolls and keeps the column', ['a\r\nb', to(23, 3), '\n'], { at: [23, 3], screen: { 0: 'b' } }],
  ['FF wraps', [to(0, 79), '\f'], { at: [1, 0] }],
  ['FF scrolls from the last cell', ['\na', to(23, 79), '\f'], { at: [23, 0], screen: { 0: 'a' } }],
  ['DEL is displayed', ['\x7f'], { screen: { 0: '◥' } }],
  ['an address out of range moves nothing', [to(5, 6), to(25, 0), to(0, 80), to(-1, 0), to(0, 130)], { at: [5, 6], screen: {} }],
  ['ESC G and ESC A do nothing', [`${ESC}Ga${ESC}Ab`], { screen: { 0: 'ab' } }],
  ['ESC E splits the row', ['abcde\r\nf', to(0, 2), `${ESC}E`], { at: [0, 2], screen: { 0: 'ab', 1: 'cde', 2: 'f' } }],
  ['ESC E on row 23 loses the rest', [STATUS, to(23, 0), `abc\b\b${ESC}E`], { at: [23, 1], screen: { 23: 'a', 24: 'status' } }],
  ['control glyphs, but for NUL', ['\0\x01\x02\x03\x04\x05\x06\t\x0e\x0f\x10\x11\x12\x13\x14\x15\x16\x19\x1c\x1d\x1f'], { screen: { 0: '┼┼┐┘└┌█▘▝▀▐◤┬┤┴├╲▏▕◥' } }, { controlGlyphs: true }],
]);

test(`${MODEL}: the glyphs below 32`, () => {
  const terminal = rig(MODEL);
  const glyphs = Array.from({ length: 32 }, (_, code) => terminal.characterOf(code));
  assert.equal(glyphs.join(''), '│┼┼┐┘└┌±→█÷↓▗▖▘▝▀▐◤┬┤┴├╳╱╲▔▁▏▕¶◥');
});

// prettier-ignore
table('ESC B and ESC C', MODEL, {}, [
  ...['reverse', 'dim', 'blink', 'underline'].map((look, index) =>
    [look, [`${on(`${index}`)}a${off(`${index}`)}b`], { screen: { 0: 'ab' }, looks: { '0,0': look, '0,1': '' } }]),
  ['attributes combine', [`${on('0123')}a${off('1')}b`], { looks: { '0,0': ALL, '0,1': 'blink reverse underline' } }],
  ['SUB turns them off', [`${on('0123')}\x1aa`], { looks: { '0,0': '' } }],
  ['erasing leaves plain spaces', [`${on('0123')}ab\r\x18\ncd\r\x17`], { looks: { '0,0': '', '0,79': '', '1,0': '', '24,79': '' } }],
  ['they move with their characters', [`a${on('0')}b\b${ESC}E`], { looks: { '0,1': '', '1,0': 'reverse' } }],
  ['hiding the cursor', [off('4')], { cursor: { row: 0, column: 0, visible: false } }],
  ['showing it', [off('4'), on('4')], { cursor: { row: 0, column: 0, visible: true } }],
  ['the saved position outlasts SUB', [to(24, 7), on('6'), '\x1a', off('6')], { at: [24, 7] }],
  ['it is home at first', [to(5, 5), off('6')], { at: [0, 0] }],
  ['another mode is swallowed', [`a${on('8')}${off('x')}b`], { screen: { 0: 'ab' } }],
]);

// prettier-ignore
table('row 24', MODEL, {}, [
  ['LF and VT do nothing', ['a', STATUS, '\n\n\v'], { at: [24, 6], screen: { 0: 'a', 24: 'status' } }],
  ['text wraps within it', [to(24, 79), 'ab'], { at: [24, 1], screen: { 24: `b${indent(78, 'a')}` } }],
  ['BS wraps within it', [to(24, 0), '\b'], { at: [24, 79] }],
  ['SUB erases it', [STATUS, '\x1a'], { screen: {} }],
  ['ETB erases it', [STATUS, '\x1e\x17'], { screen: {} }],
  ['a scroll carries it up', [STATUS, `${to(23, 0)}\n`], { screen: { 23: 'status' } }],
  ['preserved, it survives SUB, ETB and scrolling', [PRESERVED, `\x1a\x17${to(23, 0)}a\n\x1a${to(23, 0)}b\n`], { screen: { 22: 'b', 24: 'status' } }],
  ['ETB on it erases it even so', [PRESERVED, '\b\b\x17'], { screen: { 24: 'stat' } }],
  ['ESC C 7 stops preserving it', [PRESERVED, off('7'), '\x1a'], { screen: {} }],
  ['ESC E and ESC R leave it', [STATUS, `\x1ea\r${ESC}E${ESC}E${ESC}R`], { screen: { 1: 'a', 24: 'status' } }],
  ['ESC E on it erases the rest', [to(23, 0), 'a', STATUS, `\b${ESC}E`], { screen: { 23: 'a', 24: 'statu' } }],
  ['ESC R on it erases it', [to(23, 0), 'a', STATUS, `${ESC}R`], { screen: { 23: 'a' }, at: [24, 0] }],
]);

// prettier-ignore
table('graphics', MODEL, {}, [
  ['blocks read as Braille', ['\x80\x82\x81\xc0\xff'], { screen: { 0: ' ⠁⠈⢀⢿' }, at: [0, 5] }],
  ['blocks take the attributes', [`${on('0123')}\x81`], { looks: { '0,0': ALL } }],
  ['a pair fills one cell, and ASCII prints singly', [`${on('5')}\x80a\x82\x81\xfe${off('5')}\x81`], { screen: { 0: 'a⠁⠈⠈' }, looks: { '0,1': '', '0,2': 'reverse' } }],
  ['ESC B 5 starts a new pair', [`${on('5')}\x81${on('5')}\x80\x82`], { screen: { 0: '⠁' } }],
  ['a pixel ignores the pen and the cursor', [on('0123'), set(4, 2)], { screen: { 1: ' ⠁' }, at: [0, 0], looks: { '1,1': '' } }],
  ["it keeps the cell's other attributes", [`${on('1')} `, set(3, 0)], { looks: { '0,0': 'dim reverse' } }],
  ['it leaves text alone', ['a', set(0, 0), clear(0, 0)], { screen: { 0: 'a' } }],
  ['out of range is ignored', [set(100, 0), set(0, 160), set(-1, 0)], { screen: {} }],
]);

/** The lit pixels of the picture, as "y,x". */
function pixelsAfter(...steps) {
  const { data, width, paper } = rig(MODEL)
    .run(off('4'), ...steps)
    .render();
  const all = Array.from({ length: 16000 }, (_, index) => [Math.floor(index / 160), index % 160]);
  return all.filter(([y, x]) => data[(y * 4 * width + x * 4) * 4 + 1] !== paper[1]).join(' ');
}

// prettier-ignore
const PICTURES = [
  ...['0,1', '0,0', '1,1', '1,0', '2,1', '2,0', '3,1'].map((lit, bit) => [`bit ${bit} of a block`, [char(0x80 | (1 << bit))], lit]),
  ['a pair with the bottom left', [on('5'), '\x81\x82'], '0,0 3,0'],
  ['the corners', [set(0, 0), set(0, 159), set(99, 0), set(99, 159)], '0,0 0,159 99,0 99,159'],
  ['the bottom left joins a block', ['\x81', set(3, 0), set(1, 1)], '0,1 1,1 3,0'],
  ['and leaves it', ['\x81', set(3, 0), clear(3, 0)], '0,1'],
  ['a reversed space is a full block', [`${on('0')} `, clear(0, 0), clear(2, 1)], '0,1 1,0 1,1 2,0 3,0 3,1'],
  ['a steep line', [draw(0, 0, 7, 3)], '0,0 1,0 2,1 3,1 4,2 5,2 6,3 7,3'],
  ['a shallow line, backwards', [draw(2, 6, 0, 0)], '0,0 0,1 1,2 1,3 2,4 2,5 2,6'],
  ['a diagonal', [draw(0, 2, 2, 0)], '0,2 1,1 2,0'],
  ['a line of one pixel', [draw(5, 5, 5, 5)], '5,5'],
  ['a line is cut at the edge', [draw(0, 158, 0, 170)], '0,158 0,159'],
  ['erasing a line', [draw(3, 0, 3, 4), erase(3, 1, 3, 3)], '3,0 3,4'],
];
for (const [name, steps, lit] of PICTURES)
  test(`${MODEL}: ${name}`, () => assert.equal(pixelsAfter(...steps), lit));

test(`${MODEL}: the cursor is a block of 8 by 16`, () =>
  assert.deepEqual(rig(MODEL).dots(0, 0), Array(16).fill('########')));
