// The 950's own commands for the screen.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rig } from '../../support/rig.js';
import { ESC, indent, table } from '../../support/table.js';
import { esc, FORM, to } from './codes.js';

const MODEL = 'televideo-950';
const ABC = 'a\r\nb\r\nc';
const lock = (row) => `${to(row, 0)}${ESC}!1`;
const userLine = (text) => `${ESC}f${text}\r`;
const cursor = (row, column, visible = true) => ({ cursor: { row, column, visible } });

// prettier-ignore
table('moving and editing', MODEL, {}, [
  ['SYN never scrolls', ['a', to(22, 1), '\x16\x16\x16\x16'], { at: [23, 1], screen: { 0: 'a' } }],
  ['ESC j', [ABC, esc('jjj')], { at: [0, 1], screen: { 1: 'a', 2: 'b', 3: 'c' } }],
  ['ESC j does not scroll a form', [FORM, esc('j')], { at: [23, 0], screen: { 0: 'ab12cd34ef' } }],
  ['ESC I goes to the stop before', [to(0, 5), esc('1'), to(1, 9), esc('I'), 'a\b', esc('I')], { screen: { 1: indent(5, 'a') }, at: [1, 0] }],
  ['ESC q and ESC r', ['abc\r', esc('q'), 'wxyz', esc('r'), '-'], { screen: { 0: 'wxyz-bc' } }],
  ['inserting stops at the end of a field', [FORM, esc('q'), 'x'], { screen: { 0: 'xa12cd34ef' } }],
  ['ESC N', [to(0, 79), 'ab\x1e', esc('NQQW')], { screen: { 1: 'ab' } }],
  ['ESC O', [to(0, 79), 'ab\x1e', esc('NOQ')], { screen: { 1: 'b' } }],
  ...['\x1a', esc('+'), esc(';'), esc('Y')].map((code) => [`ESC e fills ${JSON.stringify(code)}`, [`${ESC}e.`, code, to(1, 0), esc('y')], { screen: { 0: '.'.repeat(80) } }]),
  ['ESC e fills edits', [`${ESC}e.ab\r`, esc('QE')], { screen: { 0: '.'.repeat(80), 1: '.ab' } }],
  ['ESC z finds no ROM', [esc('z'), 'a'], { screen: { 0: 'a' } }],
  ...[...'Xu'].map((letter) => [`monitor mode, until ESC ${letter}`, [esc('U'), '\0\r\x7f', esc(`*${letter}`), '\r\na'], { screen: { 0: `␀␍␡␛*␛${letter}`, 1: 'a' } }]),
]);

// prettier-ignore
table('line lock', MODEL, {}, [
  ['the rest scroll past', [ABC, lock(1), to(23, 0), '\n\0\0\0'], { screen: { 0: 'c', 1: 'b' } }],
  ['several rows', [ABC, '\r\nd\r\ne', lock(0), lock(2), lock(3), to(23, 0), '\n'], { screen: { 0: 'a', 1: 'e', 2: 'c', 3: 'd' } }],
  ['at the bottom', [lock(23), 'z', to(22, 0), 'a\r\nb'], { screen: { 21: 'a', 22: 'b', 23: 'z' } }],
  ['scrolling down', [ABC, lock(1), '\x1e', esc('j')], { screen: { 1: 'b', 2: 'a', 3: 'c' } }],
  ['ESC R', [ABC, lock(1), '\x1e', esc('R')], { screen: { 0: 'c', 1: 'b' } }],
  ['a locked row cannot be deleted', [ABC, lock(1), esc('RRE')], { screen: { 0: 'a', 1: 'b', 2: 'c' } }],
  ['ESC ! 2', [ABC, lock(0), lock(1), `${ESC}!2`, to(23, 0), '\n'], { screen: { 0: 'b', 1: 'c' } }],
  ['every row', ['a', ...Array.from({ length: 24 }, (_, row) => lock(row)), '\n', esc('j')], { screen: { 0: 'a' }, at: [23, 0] }],
]);

// prettier-ignore
table('pages', MODEL, {}, [
  ['ESC J and ESC K count round four', [esc('J/KK/')], { sent: '3  \r1  \r' }],
  ['ESC -', [`${ESC}-2!"`, esc('/')], { sent: '2!"\r' }],
  ['two pages of 48', [`${ESC}\\2`, to(47, 0), esc('K/K/')], { sent: '1O \r0O \r', rows: 24 }],
  ['the view follows the cursor down', [`${ESC}\\3`, ABC, '\n'.repeat(22)], { screen: { 0: 'b', 1: 'c' }, ...cursor(23, 1) }],
  ['and up, with nothing lost', [`${ESC}\\3`, ABC, to(95, 0), 'z', to(1, 0)], { screen: { 0: 'b', 1: 'c' }, ...cursor(0, 0) }],
  ['a long page scrolls at its end', [`${ESC}\\3`, ABC, to(95, 0), '\n\x1e'], { screen: { 0: 'b', 1: 'c' } }],
  ['back to 24', [`${ESC}\\3a`, to(90, 0), `${ESC}\\1`], { screen: { 0: 'a' }, ...cursor(23, 0) }],
  ['no longer than the memory', [`${ESC}\\3`, to(50, 0), esc('?')], { sent: '" \r' }, { pages: 2 }],
]);

// prettier-ignore
table('switches', MODEL, {}, [
  ['ESC . 0', [`${ESC}.0`], cursor(0, 0, false)],
  ...[[1, 'block', true], [2, 'block', false], [3, 'underline', true], [4, 'underline', false]]
    .map(([style, cursorShape, cursorBlink]) => [`ESC . ${style}`, [`${ESC}.0${ESC}.3${ESC}.${style}`], { ...cursor(0, 0), settings: { cursorShape, cursorBlink } }]),
  ['on', [esc('b>8'), '\x0f'], { settings: { polarity: 'dark-on-light', keyClick: true, smoothScroll: true, xonXoff: true } }],
  ['off', [esc('b>8d<9'), '\x0f\x0e'], { settings: { polarity: 'light-on-dark', keyClick: false, smoothScroll: false, xonXoff: false } }],
  ['ESC o', ['a', esc('o')], { screen: {}, statusLine: ' '.repeat(80), ...cursor(0, 1, false) }],
  ['ESC n', ['a', esc('o'), 'b', esc('n')], { screen: { 0: 'ab' } }],
  ['ESC { and ESC }', [`${ESC}{8031${ESC}}6010`], { screen: {}, lineFormat: { receiveBaud: 1200, auxBaud: 300, parity: 'even' } }],
  ['bad port settings change nothing', [`${ESC}{803x`], { screen: {}, settings: { baud: 9600, parity: 'space' } }],
]);

// prettier-ignore
table('the 25th row', MODEL, {}, [
  ['the user line', [userLine('long text'), userLine('hi'), esc('g'), 'a'], { statusLine: 'hi'.padEnd(80), screen: { 0: 'a' } }],
  ['80 characters at most', [esc('g'), userLine('x'.repeat(90))], { statusLine: 'x'.repeat(80), screen: {} }],
  ['attributes in it', [esc('g'), userLine(`a${ESC}G1b${ESC}G0c`)], { statusLine: 'a   c'.padEnd(80) }],
  ['ESC Z 0', [userLine('hi '), `${ESC}Z0`], { sent: 'hi \r' }],
]);

test('ESC h shows the status line, and ESC Z 1 sends it', () => {
  const terminal = rig(MODEL).run(userLine('hi'), esc('ghKBkqN&)$#@'), to(11, 39), `${ESC}Z1`);
  const words = 'P2 R12 C40 BLK LOCE INSP PROT W.P. GRAPH KEYBOARD LOCK PRT 9600';
  assert.equal(terminal.statusLine.trim().replace(/ +/g, ' '), words);
  assert.equal(terminal.sent, `${terminal.statusLine}\r`);
});
