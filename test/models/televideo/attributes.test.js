// Attribute cells and glyphs.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rig } from '../../support/rig.js';
import { char, ESC, table } from '../../support/table.js';
import { esc, marked, MODELS, to } from './codes.js';

/** Writes the commands over one another in the first cell, and asks for that cell. */
const merged = (letters) => `${[...letters].map((letter) => `${ESC}${letter}\b`).join('')}${ESC}6`;
const G = (code) => `${ESC}G${code}`;

// prettier-ignore
table('attribute cells', 'televideo-920', {}, [
  ['each takes a cell', [`a${esc('j')}b${esc('k')}c`], { screen: { 0: 'a b c' }, looks: { '0,1': '', '0,2': 'reverse', '0,3': '', '0,4': '' } }],
  ['underline', [`${esc('l')}a${esc('m')}b`], { looks: { '0,1': 'underline', '0,3': '' } }],
  ['blink', [`${esc('^')}a${esc('q')}b`], { looks: { '0,1': 'blink', '0,3': '' } }],
  ['blank', [`${esc('_')}a${esc('q')}b`], { screen: { 0: '   b' } }],
  ['ESC o looks like ESC q', [`${esc('^o')}a`], { screen: { 0: '  a' }, looks: { '0,2': '' } }],
  ['they reach the end of the screen', [to(3, 3), esc('j')], { looks: { '0,0': '', '23,79': 'reverse' } }],
  ['every cell sets reverse and underline', [esc('jl'), 'a', esc('^'), 'b'], { looks: { '0,2': 'underline', '0,4': 'blink' } }],
  ['blink runs through the others', [esc('^j'), 'a'], { looks: { '0,2': 'blink reverse' } }],
  ['a cell shows what is on at both sides', [esc('jj'), '\b', esc('lll')], { looks: { '0,0': '', '0,1': 'reverse', '0,2': 'underline' } }],
  ['a cell’s mark is its own', [marked(esc('j')), 'a'], { looks: { '0,0': 'dim', '0,1': 'reverse' } }],
  ['text replaces one', [esc('j'), '\bab'], { looks: { '0,1': '' } }],
  ['they shift', [esc('j'), '\r', esc('QE')], { looks: { '1,1': '', '1,2': 'reverse' } }],
  ['they scroll off', [esc('j'), to(23, 0), '\n'], { looks: { '5,5': '' } }],
  ['they are erased', [esc('j'), '\r', esc('T')], { looks: { '5,5': '' } }],
  ...Object.entries({ l: 1, j: 2, k: 0, m: 0, _: 0x10, q: 0x18, '^': 0x1c, 'jl^': 0x1f, 'j^': 0x1e, '^j': 2, jlk: 1, jlm: 2, 'j^_': 0x10 })
    .map(([letters, code]) => [`${letters} stores ${code}`, [merged(letters)], { sent: `${char(code)}\r` }]),
]);

// prettier-ignore
table('attribute cells and graphics', 'televideo-950', {}, [
  ...Object.entries({ 0: '', 2: 'blink', 4: 'reverse', 8: 'underline', '>': 'blink reverse underline' })
    .map(([code, look]) => [`ESC G ${code}`, [G(6), G(code), 'a'], { screen: { 0: '  a' }, looks: { '0,2': look, '9,9': look } }]),
  ['ESC G 1', [G(1), 'a', G(0), 'b'], { screen: { 0: '   b' } }],
  ['one replaces another', [G(4), '\b', G(8), 'a'], { looks: { '0,1': 'underline' } }],
  ['the 912’s are gone', [esc('m^_'), 'a'], { screen: { 0: 'a' }, looks: { '0,0': '' } }],
  ['ESC $ and ESC %', [esc('$'), '@ABCDEFGHIJKLMNOPa', esc('%'), 'A'], { screen: { 0: '@╰╭╮╯└┌┐┘┼│─┤├┬┴PaA' } }],
]);

test('an underline is painted through an attribute cell that continues it', () => {
  const terminal = rig('televideo-920').run(esc('llm'), to(9, 9));
  const lines = [0, 1, 2].map((column) => terminal.dots(0, column).at(-1));
  assert.deepEqual(lines, ['.......', '#######', '.......']);
});

test('round corners meet the straight lines', () => {
  const terminal = rig('televideo-950').run(esc('$'), 'ABCDEFGH\n');
  const edges = (column) => {
    const dots = terminal.dots(0, column);
    return [dots[0], dots.at(-1), dots.map((row) => row[0] + row.at(-1))];
  };
  assert.deepEqual([0, 1, 2, 3].map(edges), [4, 5, 6, 7].map(edges));
});

for (const model of MODELS) {
  test(`${model}: no two glyphs are alike, and a null is blank`, () => {
    const codes = Array.from({ length: 95 }, (_, index) => 32 + index);
    const terminal = rig(model).run(esc('*'), char(...codes), to(9, 9));
    const glyphs = codes.map((_, index) => terminal.dots(Math.floor(index / 80), index % 80));
    assert.equal(new Set(glyphs.map(String)).size, 95);
    assert.deepEqual(terminal.dots(5, 5), glyphs[0]);
  });
}
