// The ADDS Viewpoint and Viewpoint 3A+.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { key, rig, type } from '../../support/rig.js';
import { char, ESC, flip, HALF, indent, SHIFT, table } from '../../support/table.js';

const MODEL = 'adds-viewpoint';
const PLUS = { emulation: 'viewpoint-3a-plus' };
const CURSOR_KEYS = ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight', 'Home'].map((name) =>
  key(name),
);
const FUNCTION_KEYS = [{}, SHIFT].flatMap((shift) =>
  ['F1', 'F2', 'F3'].map((name) => key(name, shift)),
);
const look = (code) => `${ESC}0${code}`;

// prettier-ignore
const SETS = [
  ['Viewpoint', {}, { address: 'Y', up: '\x1a', right: '\x06', clear: '\f', row: 'K', page: 'k', tag: '\x0e', plain: '\x0f', lock: ESC + '5', unlock: ESC + '6' }],
  ['3A+', PLUS, { address: '=', up: '\v', right: '\f', clear: '\x1a', row: 'T', page: 'Y', tag: ESC + ')', plain: ESC + '(', lock: '\x0f', unlock: '\x0e' }],
];

for (const [title, settings, codes] of SETS) {
  const { up, right, clear, tag, plain, lock, unlock } = codes;
  const to = (row, column) => ESC + codes.address + char(32 + row, 32 + column);
  // prettier-ignore
  table(`as either, ${title}`, MODEL, settings, [
    ['addressing, row first', [to(5, 10), 'a'], { screen: { 5: indent(10, 'a') }, statusLine: null }],
    ['a coordinate out of range is 0', [to(24, 10)], { at: [0, 10] }],
    ['DEL is fill inside an address', [ESC + codes.address + '\x7f%\x7f*'], { at: [5, 10] }],
    ['up and right', [to(5, 10), up, right, right], { at: [4, 12] }],
    ['up wraps to the bottom', [up], { at: [23, 0] }],
    ['right wraps to the next row', [to(0, 79), right], { at: [1, 0] }],
    ['BS wraps to the row above', [to(1, 0), '\b'], { at: [0, 79] }],
    ['LF scrolls', [to(23, 0), 'a\r\nb'], { screen: { 22: 'a', 23: 'b' } }],
    ['text wraps at once', [to(0, 79), 'a'], { at: [1, 0] }],
    ['auto line feed', ['a\rb'], { screen: { 0: 'a', 1: 'b' } }, { autoLineFeed: true }],
    ['bell', ['\x07'], { bells: 1 }],
    ['clear', [to(5, 5), 'a', clear], { screen: {}, at: [0, 0] }],
    ['erase to the end of the row', ['abc\r\nd', to(0, 1), ESC + codes.row], { screen: { 0: 'a', 1: 'd' } }],
    ['erase to the end of the screen', ['abc\r\nd', to(0, 1), ESC + codes.page], { screen: { 0: 'a' } }],
    ['a tag takes no cell, and starts as reverse', [`a${tag}bbbb${plain}c`], { screen: { 0: 'abbbbc' }, looks: { '0,0': '', '0,4': 'reverse', '0,5': '' } }],
    ...Object.entries({ '@': '', A: 'dim', B: 'blink', P: 'reverse', '`': 'underline', s: 'dim blink reverse underline' }).map(([code, flags]) =>
      [`ESC 0 ${code} restyles what is already shown`, [`${tag}a${plain}b`, look(code)], { looks: { '0,0': flags, '0,1': '' }, at: [0, 2] }]),
    ...[...'Dd'].map((code) => [`ESC 0 ${code} hides it`, [`${tag}a${plain}b`, look(code)], { screen: { 0: ' b' }, looks: { '0,0': '' } }]),
    ['erasing and scrolling leave no tag', [tag, 'a', clear, to(23, 0), '\n'], { looks: { '0,0': '', '23,0': '' } }],
    ['ETB hides the cursor', ['\x17'], { cursor: { row: 0, column: 0, visible: false } }],
    ['CAN shows it', ['\x17\x18'], { cursor: { row: 0, column: 0, visible: true } }],
    ['transparent print', [`a${ESC}3b\f${ESC}4c`], { screen: { 0: 'ac' }, aux: `b\f${ESC}4` }],
    ['the keyboard lock', [lock, type('a'), key('F1'), key('Home'), unlock, type('b')], { sent: 'b' }],
    ['function keys', FUNCTION_KEYS, { sent: '\x021\x022\x023\x02!\x02"\x02#' }],
    ['with a CR', [key('F2')], { sent: '\x022\r' }, { terminator: 'cr' }],
    ['half duplex', [type('ab'), key('ArrowLeft'), type('c')], { screen: { 0: 'ac' } }, HALF],
    ['CAPS LOCK', [key('Lock'), key('a'), key('1')], { sent: 'A1' }],
    ['national sets', ['[\\]'], { screen: { 0: 'ÄÖÜ' } }, { charset: 'german' }],
    ["the Regents' other commands are missing", [`${ESC}\x05${ESC}1h\x12${ESC}Z\x07`], { screen: { 0: 'h' }, sent: '', aux: '', bells: 1 }],
  ]);
}

// prettier-ignore
table('Viewpoint', MODEL, {}, [
  ['home is the bottom left', ['\x01'], { at: [23, 0], terminfo: 'viewpoint' }],
  ['or the top left, without scrolling', ['ab\n\x01'], { at: [0, 0] }, { autoScroll: false }],
  ['NAK moves left', ['ab\x15'], { at: [0, 1] }],
  ['VT and DLE address a row and a column', ['\x0bE\x10\x42'], { at: [5, 42] }],
  ['insert a row', [`a${ESC}M`], { screen: { 1: 'a' } }],
  ['delete a row', [`a\r\nb\x1a${ESC}l`], { screen: { 0: 'b' } }],
  ['EOT and STX lock and unlock too', ['\x04', type('a'), '\x02', type('b')], { sent: 'b' }],
  ['cursor keys', [...CURSOR_KEYS, key('Backspace')], { sent: '\x1a\n\x15\x06\x01\b' }],
  ['the switch to the 3A+ keeps the screen', ['\x0ea', flip(PLUS), ESC + '=%*'], { looks: { '0,0': 'reverse' }, at: [5, 10] }],
]);

// prettier-ignore
table('3A+', MODEL, PLUS, [
  ['RS is the top left', ['ab\n\x1e'], { at: [0, 0], terminfo: 'vp3a+' }],
  ['ESC * clears too', [`a${ESC}*`], { screen: {} }],
  ['ESC ? reports the cursor', [`${ESC}=%*${ESC}?`], { sent: '%*\r' }],
  ['tabs are eight apart', ['a\t\t'], { at: [0, 16] }],
  ['the auxiliary port', [`a${ESC}@b${ESC}Ac`], { screen: { 0: 'abc' }, aux: `b${ESC}A` }],
  ['cursor keys', CURSOR_KEYS, { sent: '\v\n\b\f\x1e' }],
  ['modernHost leaves it its tags', [`${ESC})a${ESC}(b`], { screen: { 0: 'ab' }, looks: { '0,0': 'reverse' } }, { modernHost: true }],
]);

test(`${MODEL}: a snapshot keeps the tag's look and the hidden cursor`, () => {
  const copy = rig();
  copy.restore(rig(MODEL).run(look('A'), '\x0ea\x17').snapshot());
  assert.deepEqual([copy.cell(0, 0).dim, copy.cursor.visible], [true, false]);
});

test(`${MODEL}: no two characters look alike`, () => {
  const text = char(...Array.from({ length: 95 }, (_, index) => 32 + index));
  const terminal = rig(MODEL).run(text, '\x17');
  const glyphs = [...text].map((_, index) => terminal.dots(Math.floor(index / 80), index % 80));
  assert.equal(new Set(glyphs.map(String)).size, 95);
});
