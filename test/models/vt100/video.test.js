// Character sets, double rows, the dots, and the VT100 without advanced video.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rig, type } from '../../support/rig.js';
import { ESC, indent, table } from '../../support/table.js';
import { CSI, set, to } from './support.js';

const LOWER = '_`abcdefghijklmnopqrstuvwxyz{|}~';
const GRAPHICS = ' ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·';
const WIDE = `${ESC}#6`;
const UK = { charset: 'uk' };

// prettier-ignore
table('character sets', 'vt100', {}, [
  ['special graphics', [`${ESC}(0A^${LOWER}`], { screen: { 0: `A^${GRAPHICS}` } }],
  ['SO and SI', [`${ESC})0q\x0eqqqq\x0fq`], { screen: { 0: 'q────q' } }],
  ['British and ASCII', [`${ESC}(A#1234${ESC}(B#`], { screen: { 0: '£1234#' } }],
  ['the alternate ROM is the ordinary one', [`${ESC}(2q${ESC}(1q`], { screen: { 0: '─q' } }],
  ['an unknown set changes nothing', [`${ESC}(0${ESC}(Kq`], { screen: { 0: '─' } }],
  ['SET-UP chooses British', [`#\x0e#${ESC})B#1234`, type('£')], { screen: { 0: '££#1234' }, sent: '#' }, UK],
  ['it has the single shifts too', [`${ESC}(0${ESC}Nq`], { screen: { 0: 'q' } }],
]);

table('character sets', 'vt102', {}, [
  [
    'SS2 and SS3',
    [`${ESC}(0${ESC}Nqq${ESC}Oq${ESC}N${ESC}(Babcd${ESC}(0q`],
    { screen: { 0: 'q─qabcd─' } },
  ],
]);

// prettier-ignore
table('double rows', 'vt100', {}, [
  ['lose their right half', ['x'.repeat(60), WIDE, `${ESC}#5`], { screen: { 0: 'x'.repeat(40) }, at: [0, 39] }],
  ['wrap at half the width', [WIDE, 'x'.repeat(45)], { screen: { 0: 'x'.repeat(40), 1: 'xxxxx' } }],
  ['have 66 columns of 132', [set('?3'), WIDE, `${CSI}999C`], { at: [0, 65] }],
  ['stop an address', [`\n${WIDE}\r${CSI}A`, `abcd${to(1, 70)}`], { at: [1, 39] }],
  ['stop a cursor that comes down', [`\n${WIDE}`, to(0, 70), '\n'], { at: [1, 39] }],
  ['stop a cursor that they scroll under', [`\n${WIDE}`, to(0, 70), `${CSI}S`], { at: [0, 39] }],
  ['stop HT', [WIDE, to(0, 33), '\t'], { at: [0, 39] }],
  ['lose what is inserted past their end', [WIDE, to(0, 38), `ab\r${CSI}@${ESC}#5`], { screen: { 0: indent(39, 'a') } }],
]);

function sizesOf(...steps) {
  const terminal = rig('vt100').run(...steps);
  return [0, 1, 2].map((row) => {
    const { doubleWidth, doubleHeight } = terminal.rowInfo(row);
    return doubleHeight ?? (doubleWidth ? 'wide' : 'single');
  });
}

test('a row keeps its size until ED erases all of it', () => {
  const three = `${ESC}#3\n${ESC}#4\n${WIDE}`;
  for (const [command, sizes] of [
    [`${CSI}2K`, ['top', 'bottom', 'wide']],
    [`${CSI}H${ESC}M`, ['single', 'top', 'bottom']],
    [`${to(1, 1)}${CSI}J`, ['top', 'bottom', 'single']],
    [`${to(1, 0)}${CSI}J`, ['top', 'single', 'single']],
    [`${to(1, 38)}${CSI}1J`, ['single', 'bottom', 'wide']],
    [`${to(1, 39)}${CSI}1J`, ['single', 'single', 'wide']],
    [`${CSI}2J`, ['single', 'single', 'single']],
  ])
    assert.deepEqual(sizesOf(three, command), sizes, JSON.stringify(command));
});

test('a row that text runs on from is marked', () => {
  const terminal = rig('vt100').run('x'.repeat(160), '\r\n');
  assert.deepEqual([terminal.rowInfo(0).wrapped, terminal.rowInfo(1).wrapped], [true, false]);
});

for (const [columns, width] of [
  [80, 10],
  [132, 9],
]) {
  test(`at ${columns} columns, lines join and no dot stands alone`, () => {
    const ascii = String.fromCharCode(...Array.from({ length: 94 }, (_, index) => 33 + index));
    const terminal = rig('vt100', { columns }).run(
      `${ESC}(0nos\r\n${LOWER.slice(1)}${ESC}(B${ascii}`,
    );
    const [cross, high, low] = [0, 1, 2].map((column) => terminal.dots(0, column));
    const bar = '#'.repeat(width);
    const stem = '....##....'.slice(0, width);
    assert.deepEqual(cross, [...Array(4).fill(stem), bar, ...Array(5).fill(stem)]);
    assert.deepEqual([high.indexOf(bar), low.indexOf(bar)], [0, 8]);
    const glyphs = Array.from({ length: 125 }, (_, index) =>
      terminal.dots(1 + Math.floor(index / columns), index % columns).join(' '),
    );
    assert.equal(new Set(glyphs).size, glyphs.length);
    for (const glyph of glyphs) assert.doesNotMatch(glyph, /(?<!#)#(?!#)/);
  });
}

const ATTRIBUTES = [`${CSI}1;5ma${CSI}0;4mb${CSI}0;7mc`];
// prettier-ignore
table('without advanced video', 'vt100', { advancedVideo: false }, [
  ['it says so', [`${CSI}c`], { sent: `${CSI}?1;0c`, terminfo: 'vt100-nav' }],
  ['the one attribute is reverse', ATTRIBUTES, { looks: { '0,0': '', '0,1': 'reverse', '0,2': 'reverse' } }],
  ['or underline, like the cursor', ATTRIBUTES, { looks: { '0,1': 'underline', '0,2': 'underline' } }, { cursorShape: 'underline' }],
  ['132 columns have 14 rows', [set('?3'), 'a', to(23, 0), '\n'], { rows: 14, at: [13, 0], screen: {}, terminfo: 'vt100-nav-w' }],
]);

test('bold stands well out from plain, and a chosen colour is exact', () => {
  const terminal = rig('vt100').run(`${CSI}7m ${CSI}1m `);
  const { data, ink } = terminal.render();
  assert.ok(data[10 * 4] > 1.25 * ink[0], `${data[10 * 4]} against ${ink[0]}`);
  assert.deepEqual(terminal.render({ glow: [200, 100, 50] }).ink, [200, 100, 50]);
});
