// What the Osborne 1 does with codes from the host, and with its keys.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { key, rig, type } from '../../support/rig.js';
import { char, CTRL, ESC, flip, indent, table } from '../../support/table.js';

const MODEL = 'osborne-1';
const to = (row, column) => `${ESC}=${char(32 + row, 32 + column)}`;
const windowAt = (row, column) => `${ESC}S${char(32 + row, 32 + column)}`;
const slide = (way) => key(`Arrow${way}`, CTRL);
const GRAPHICS = `${ESC}g`;
const NARROW = { columns: 52 };

// prettier-ignore
table('controls', MODEL, {}, [
  ['power-up', [], { screen: {}, at: [0, 0], rows: 24, columns: 80, terminfo: 'osborne', settings: { phosphor: 'white', cursorBlink: false } }],
  ['BEL', ['\x07'], { bells: 1 }],
  ['BS does not erase', ['ab\b'], { at: [0, 1], screen: { 0: 'ab' } }],
  ['BS wraps', ['\n\b'], { at: [0, 79] }],
  ['BS from home', ['\b'], { at: [23, 79] }],
  ['LF keeps the column', ['ab\n'], { at: [1, 2] }],
  ['LF on row 23 brings in a blank row', ['\na', to(24, 0), 'old', to(23, 3), '\n'], { at: [23, 3], screen: { 0: 'a' } }],
  ['a scroll fills the scrollback', ['a', to(23, 0), '\n'], { history: { length: 1, total: 1 } }, { scrollback: 5 }],
  ['VT', [to(5, 3), '\v'], { at: [4, 3] }],
  ['VT wraps', ['a\v'], { at: [23, 1] }],
  ['FF does not erase', ['ab\r\f'], { at: [0, 1], screen: { 0: 'ab' } }],
  ['FF wraps and scrolls', ['\na', to(23, 79), '\f'], { at: [23, 0], screen: { 0: 'a' } }],
  ['CR', ['\nab\r'], { at: [1, 0] }],
  ['RS', ['a\n\x1e'], { at: [0, 0], screen: { 0: 'a' } }],
  ['SUB blanks all of memory', ['a', to(30, 0), 'b\x1a', windowAt(20, 0)], { screen: {} }],
  ['SUB leaves bright spaces, and the modes on', [`${ESC})${ESC}lab\x1ac`], { screen: { 0: 'c' }, looks: { '0,0': 'dim underline', '0,1': '' } }],
  ['other codes are ignored', ['a\0\x01\t\x0e\x0f\x17\x18\x1fb'], { screen: { 0: 'ab' }, sent: '' }],
  ['DEL is displayed', ['\x7f'], { screen: { 0: '▒' } }],
  ['the last column wraps at once', [to(0, 79), 'a'], { at: [1, 0] }],
  ['the last cell scrolls', [to(23, 79), 'a'], { at: [23, 0], screen: { 22: indent(79, 'a') } }],
  ['bit 7 underlines', ['\xc1B'], { screen: { 0: 'AB' }, looks: { '0,0': 'underline', '0,1': '' } }],
  ['a control code with bit 7 is a glyph', ['\x91\x9b'], { screen: { 0: '▛━' }, looks: { '0,0': 'underline' } }],
]);

// prettier-ignore
table('escapes', MODEL, {}, [
  ['an address', [to(5, 10)], { at: [5, 10] }],
  ['it is modulo 32 and 128', [to(37, 138)], { at: [5, 10] }],
  ['rows 24 to 31 are out of sight', [to(24, 0), 'a'], { screen: {}, cursor: { row: 24, column: 1, visible: false } }],
  ['dim', [`${ESC})a${ESC}(b`], { screen: { 0: 'ab' }, looks: { '0,0': 'dim', '0,1': '' } }],
  ['underline', [`${ESC}la${ESC}mb`], { screen: { 0: 'ab' }, looks: { '0,0': 'underline', '0,1': '' } }],
  ['ESC Q', [`ab\b${ESC}Qc`], { screen: { 0: 'acb' } }],
  ['ESC W', [`abc\b\b${ESC}W`], { screen: { 0: 'ac' }, at: [0, 1] }],
  ['both shift as far as column 127', [to(0, 126), `ab\x1e${ESC}Q${ESC}W`, windowAt(0, 48)], { screen: { 0: indent(78, 'a') } }],
  ['ESC E stays within the 24 rows', ['a', to(23, 0), 'y\r\n', to(23, 0), 'z', to(22, 5), `${ESC}E`, windowAt(2, 0)], { screen: { 22: 'y' }, at: [21, 0] }],
  ['ESC R stays within them', ['a\r\nb', to(24, 0), 'z', to(0, 5), `${ESC}R`], { screen: { 0: 'b' }, at: [0, 0] }],
  ['ESC T stops at the end of the line', [to(0, 80), 'z\x1eabc\r\nd', to(0, 2), `${ESC}T`, windowAt(0, 1)], { screen: { 0: `b${indent(78, 'z')}` } }],
  ['beyond it, ESC T goes to column 127', [to(0, 126), 'ab', to(0, 80), `a${ESC}T`, windowAt(0, 48)], { screen: { 0: indent(32, 'a') } }],
  ['ESC Q keeps the dimness of the cell, and not of the pen', [`${ESC})a${ESC}(b${ESC})\b${ESC}Q\b${ESC}(${ESC}Q`], { screen: { 0: ' a b' }, looks: { '0,0': 'dim', '0,2': '' } }],
  ['the keyboard lock', [`${ESC}#`, type('a'), `${ESC}"`, type('b')], { sent: 'b' }],
  ['an unknown escape is data', [`a${ESC}Yb${ESC}\rc`], { screen: { 0: 'cYb' } }],
  ['a second ESC starts nothing', [`${ESC}${ESC}T`], { screen: { 0: 'T' } }],
]);

// prettier-ignore
table('graphics', MODEL, {}, [
  ['the sign-on box', [GRAPHICS, '\x11\x17\x05\x01\x04\x1a\x18\x03'], { screen: { 0: '▛▀▜▌▐▙▄▟' } }],
  ['CR, LF and NUL are displayed', [GRAPHICS, '\r\n\0\x07\x13'], { screen: { 0: '●◢▯▗¼' }, bells: 0, hostStopped: false }],
  ['small letters are folded', [GRAPHICS, `qweQ1${ESC}Gq`], { screen: { 0: '▛▀▜Q1q' } }],
  ['but not with dim or underline', [GRAPHICS, `${ESC})q\x11${ESC}(${ESC}lq`], { screen: { 0: 'q▛q' }, looks: { '0,1': 'dim' } }],
  ['all 32 have a letter', [GRAPHICS, '`abcdefghijklmnopqrstuvwxyz{|}~\x7f'], { screen: { 0: '▯▌▞▟▐▜▖▗◣┏◢┃╋●▚┳┓▛▘¼▝◥█▀▄◤▙━┗½┻┛' } }],
  ['ESC SUB clears', [GRAPHICS, `AB${ESC}\x1aq`], { screen: { 0: '▛' } }],
]);

// prettier-ignore
table('the window', MODEL, {}, [
  ['ESC S moves it, and the cursor stays in memory', [to(5, 10), 'a', windowAt(3, 4)], { screen: { 2: indent(6, 'a') }, at: [2, 7] }],
  ['rows count from its top, and columns do not', [windowAt(3, 4), to(0, 4), 'a', windowAt(0, 0)], { screen: { 3: indent(4, 'a') } }],
  ['a row that scrolls off stays in memory', ['a', to(23, 0), '\n\n', windowAt(0, 0)], { screen: { 0: 'a' } }],
  ['memory is a ring', ['a', windowAt(30, 0)], { screen: { 2: 'a' } }],
  ['SUB resets its row', [windowAt(9, 0), '\x1aa', windowAt(0, 0)], { screen: { 0: 'a' } }],
  ['text beyond the line runs to column 127', [to(23, 126), 'ab'], { at: [24, 0] }],
  ['LF beyond the line does not scroll', ['a', to(23, 81), '\n'], { screen: { 0: 'a' }, at: [24, 81] }],
  ['52 columns show part of the line', ['x'.repeat(81)], { columns: 52, terminfo: 'osborne-52', screen: { 0: 'x'.repeat(52), 1: 'x' } }, NARROW],
  ['widening it shows the rest', [to(0, 60), 'a', flip({ columns: 80 })], { screen: { 0: indent(60, 'a') } }, NARROW],
  ['CTRL and an arrow slide it', [to(2, 52), 'a', slide('Right'), slide('Right'), slide('Left'), slide('Down'), slide('Down'), slide('Up')], { screen: { 1: indent(51, 'a') }, sent: '' }, NARROW],
  ['it stops at column 0', ['ab', slide('Left'), slide('Right')], { screen: { 0: 'b' } }],
  ['CTRL and [ bring it back', ['a', slide('Right'), slide('Up'), key('[', CTRL)], { screen: { 0: 'a' }, sent: '' }],
  ['output brings back its row alone', ['a', slide('Right'), slide('Up'), 'bcde'], { screen: { 0: 'bcde' } }],
]);

// prettier-ignore
table('keys', MODEL, {}, [
  ['the arrows', ['Up', 'Right', 'Down', 'Left'].map((way) => key(`Arrow${way}`)), { sent: '\v\f\n\b' }],
  ['CTRL makes the missing characters', [...',./=-?c'].map((one) => key(one, CTRL)), { sent: '{}~`\x1f\x7f\x03' }],
  ['CTRL, SHIFT and /', [key('/', { ctrl: true, shift: true })], { sent: '\x7f' }],
  ['the others', ['Escape', 'Tab', 'Enter', 'Numpad5', 'Backspace', 'Delete'].map((name) => key(name)), { sent: `${ESC}\t\r5\b\x7f` }],
]);

test(`${MODEL}: the cursor inverts the underline of its cell`, () => {
  assert.deepEqual(rig(MODEL).dots(0, 0), [...Array(9).fill('........'), '########']);
  assert.deepEqual(rig(MODEL).run('\xa0\b').dots(0, 0), Array(10).fill('........'));
});

test('lines and blocks reach the edges of the cell, and so join', () => {
  const terminal = rig(MODEL).run(GRAPHICS, 'lb');
  const [stem, bar] = ['..####..', '########'];
  assert.deepEqual(terminal.dots(0, 0), [
    ...Array(3).fill(stem),
    ...Array(4).fill(bar),
    ...Array(3).fill(stem),
  ]);
  assert.deepEqual(terminal.dots(0, 1), [
    ...Array(5).fill('....####'),
    ...Array(5).fill('####....'),
  ]);
});
