// What both Kaypros do with codes from the host, and where the II goes its own way.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { key, rig, type } from '../../support/rig.js';
import { char, CTRL, ESC, HALF, indent, table } from '../../support/table.js';

const to = (row, column) => `${ESC}=${char(32 + row, 32 + column)}`;
const GLYPHS = { controlGlyphs: true };
const UNASSIGNED =
  '\0\x01\x02\x03\x04\x05\x06\t\x0e\x0f\x10\x11\x12\x13\x14\x15\x16\x19\x1c\x1d\x1f';

for (const model of ['kaypro-ii', 'kaypro-84']) {
  // prettier-ignore
  table('common commands', model, {}, [
    ['power-up', [], { screen: {}, at: [0, 0], columns: 80, hostRows: 24, settings: { phosphor: 'green', cursorBlink: true } }],
    ['BEL', ['\x07'], { bells: 1, at: [0, 0] }],
    ['BS does not erase', ['ab\b'], { at: [0, 1], screen: { 0: 'ab' } }],
    ['BS stops at home', ['\b'], { at: [0, 0] }],
    ['LF keeps the column', ['ab\n'], { at: [1, 2] }],
    ['VT', [to(5, 3), '\v'], { at: [4, 3] }],
    ['VT stops on row 0', ['a\v'], { at: [0, 1] }],
    ['FF does not erase', ['ab\r\f'], { at: [0, 1], screen: { 0: 'ab' } }],
    ['CR', ['\nab\r'], { at: [1, 0] }],
    ['ETB', ['a\r\nbcd', to(23, 5), 'e', to(1, 1), '\x17'], { at: [1, 1], screen: { 0: 'a', 1: 'b' } }],
    ['CAN', ['abc\r\nd', to(0, 1), '\x18'], { at: [0, 1], screen: { 0: 'a', 1: 'd' } }],
    ['SUB', ['a', to(23, 0), 'b\x1a'], { at: [0, 0], screen: {} }],
    ['RS', ['a\n\x1e'], { at: [0, 0], screen: { 0: 'a' } }],
    ['the other codes are ignored', [`a${UNASSIGNED}b`], { screen: { 0: 'ab' }, sent: '' }],
    ['the last column wraps at once', [to(0, 79), 'a'], { at: [1, 0] }],
    ['the last cell scrolls', [to(23, 79), 'a'], { at: [23, 0], screen: { 22: indent(79, 'a') } }],
    ['a scroll fills the scrollback', ['a', to(23, 0), '\n'], { history: { length: 1, total: 1 } }, { scrollback: 5 }],
    ['ESC E from column 0', ['a\r\nb', to(23, 0), 'z', to(1, 0), `${ESC}E`], { at: [1, 0], screen: { 0: 'a', 2: 'b' } }],
    ['ESC R', ['a\r\nb', to(23, 0), 'z', to(0, 5), `${ESC}R`], { at: [0, 0], screen: { 0: 'b', 22: 'z' } }],
    ['an unknown escape takes one more byte', [`a${ESC}Tb${ESC}\x1ac${ESC}${ESC}d`], { screen: { 0: 'abcd' } }],
    ['a DC3 that is a glyph stops nothing', ['\x13'], { hostStopped: false, at: [0, 1] }, GLYPHS],
  ]);

  // prettier-ignore
  table('keys', model, {}, [
    ['the arrows', ['Up', 'Down', 'Left', 'Right'].map((way) => key(`Arrow${way}`)), { sent: '\v\n\b\f' }],
    ['the pad', ['0', '9', 'Subtract', 'Comma', 'Decimal', 'Enter'].map((name) => key(`Numpad${name}`)), { sent: '09-,.\r' }],
    ['the named keys', ['Escape', 'Tab', 'Backspace', 'Delete', 'LineFeed', 'Enter'].map((name) => key(name)), { sent: `${ESC}\t\b\x7f\n\r` }],
    ['CTRL', [key('c', CTRL)], { sent: '\x03' }],
    ['half duplex', [type('ab'), key('ArrowDown')], { screen: { 0: 'ab' }, at: [1, 2] }, HALF],
  ]);
}

// prettier-ignore
table('its own commands', 'kaypro-ii', {}, [
  ['the screen', [], { rows: 24, terminfo: 'kaypro' }],
  ['BS stops in column 0', ['\n\b'], { at: [1, 0] }],
  ['LF on the last row scrolls and returns', ['a\r\nb', to(23, 3), '\n'], { at: [23, 0], screen: { 0: 'b' } }],
  ['FF stops in column 79', [to(0, 78), '\f\f\f'], { at: [0, 79] }],
  ['DEL is displayed', ['a\x7fb'], { screen: { 0: 'a▒b' } }],
  ['bit 7 is dropped', ['\xc1\x8d\x8a\xe2'], { screen: { 0: 'A', 1: 'b' }, looks: { '0,0': '' } }],
  ['ESC E moves the whole row', [`abc\b${ESC}E`], { at: [0, 0], screen: { 1: 'abc' } }],
  ['ESC B and ESC C are unknown', [`${ESC}B0a${ESC}C1`], { screen: { 0: '0a1' }, looks: { '0,1': '' } }],
  ['Greek', [`${ESC}G\`abcdefghijklmnopqrstuvwxyz{|}~\x7f`], { screen: { 0: '‘αβχδεφγθισκλμνωπηρΣτΥψ≠ΞΩζ{|}~▒' } }],
  ['Greek leaves capitals and digits', [`${ESC}GAZ_09`], { screen: { 0: 'AZ_09' } }],
  ['ESC A ends Greek', [`${ESC}Ga${ESC}Aa`], { screen: { 0: 'αa' } }],
  ['Greek stays on through SUB', [`${ESC}G\x1aa`], { screen: { 0: 'α' } }],
  ['the cursor spares an underscore', ['_\b\f'], { screen: { 0: '_' } }],
  ['control glyphs, NUL among them', ['a\0\0\0\0\x01\t\r\nb'], { screen: { 0: 'a‘‘‘‘αι', 1: 'b' } }, GLYPHS],
]);

test('kaypro-ii: a coordinate is taken modulo the screen', () => {
  const terminal = rig('kaypro-ii');
  for (let code = 0; code < 128; code++) {
    const value = code < 32 ? code + 224 : code - 32;
    assert.deepEqual(terminal.run(`${ESC}=${char(code, code)}`).at, [value % 24, value % 80]);
  }
});

test('kaypro-ii: the cursor is an underscore on a blank, and on a character blinks that', () => {
  const picture = (text, time) => Buffer.from(rig('kaypro-ii').run(text).render({ time }).data);
  const [LIT, DARK] = [1, 250];
  assert.deepEqual(rig('kaypro-ii').dots(0, 0), [...Array(9).fill('.......'), '#######']);
  assert.ok(!picture('', LIT).equals(picture('', DARK)));
  assert.ok(picture('A\b', LIT).equals(picture('A', DARK)));
  assert.ok(picture('A\b', DARK).equals(picture('', DARK)));
});

test('kaypro-ii: a still picture has the underscore on a character too', () =>
  assert.equal(rig('kaypro-ii').run('A\b').dots(0, 0)[9], '#######'));
