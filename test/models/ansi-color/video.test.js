// The picture: colours, the palette, and glyphs that join.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { rig } from '../../support/rig.js';
import { CSI, to } from '../vt100/support.js';

const [RED, BRIGHT_RED, GREEN] = [
  [170, 0, 0],
  [255, 85, 85],
  [0, 170, 0],
];
const [WHITE, BLACK, ORANGE] = [
  [255, 255, 255],
  [0, 0, 0],
  [255, 128, 0],
];
const LEFT_HALF = '\xdd';

/** The pixels of the first cell's dots and of its ground, if it holds the left half block. */
function inkAndPaper(terminal, options) {
  const { data } = terminal.render(options);
  return [0, 7].map((x) => [...data.subarray(4 * x, 4 * x + 3)]);
}

const showing = (renditions, settings) =>
  rig('ansi-color', settings).run(`${CSI}${renditions}m${LEFT_HALF}${to(5, 5)}`);

describe('a cell’s two colours', () => {
  const TWO_TONE = { glow: BLACK, dark: WHITE, monochrome: true };
  // prettier-ignore
  const CASES = [
    ['as set', '31;42', {}, [RED, GREEN]],
    ['bold brightens the text alone', '1;31;42', {}, [BRIGHT_RED, GREEN]],
    ['reverse exchanges them', '1;7;31;42', {}, [GREEN, BRIGHT_RED]],
    ['blink shows the ground half the time', '5;31;42', { time: 300 }, [GREEN, GREEN]],
    ['the defaults are the page’s', '', { glow: ORANGE, dark: WHITE }, [ORANGE, WHITE]],
    ['so is the palette, where it has a colour', '31;42', { palette: [undefined, ORANGE] }, [ORANGE, GREEN]],
    ['a selection exchanges them', '31;42', { selection: [0, 1] }, [GREEN, RED]],
    ['and shows even where they are one', '31;41', { selection: [0, 1], glow: WHITE, dark: BLACK }, [BLACK, WHITE]],
    ['in monochrome text loses its colour and its intensity', '1;33', TWO_TONE, [BLACK, WHITE]],
    ['a bar stays a bar', '42', TWO_TONE, [WHITE, BLACK]],
    ['and light on dark differs from dark on light', '37;44', TWO_TONE, [BLACK, WHITE]],
    ['which is reversed', '30;47', TWO_TONE, [WHITE, BLACK]],
  ];
  for (const [name, renditions, options, wanted] of CASES)
    test(name, () => assert.deepEqual(inkAndPaper(showing(renditions), options), wanted));
});

test('a change of colour alone, or of the palette, is painted', () => {
  const terminal = showing('31;42');
  terminal.render();
  terminal.write(`${to(0, 0)}${CSI}32;41m${LEFT_HALF}${to(5, 5)}`);
  assert.deepEqual(terminal.render().damage, [0, 16]);
  assert.deepEqual(inkAndPaper(terminal, { palette: [BLACK, ORANGE] }), [GREEN, ORANGE]);
});

test('the scrollback keeps colours, through a change of its size', () => {
  const terminal = showing('31;42', { scrollback: 9 }).run(`${CSI}m${CSI}2S`);
  terminal.configure({ scrollback: 2, columns: 100 });
  assert.deepEqual(inkAndPaper(terminal, { scrolledBack: 2 }), [RED, GREEN]);
});

test('the beam spreads a stroke over its own ground', () => {
  const terminal = showing('31;42');
  terminal.render();
  const [{ data }] = terminal.sweep({ across: 1, tail: 1 }, [0, 1]);
  const pixels = [4, 5].map((x) => [...data.subarray(4 * x, 4 * x + 3)]);
  assert.deepEqual(pixels, [RED, GREEN]);
});

describe('the font', () => {
  const terminal = rig('ansi-color', { rows: 10, columns: 40 });
  const glyphOf = (code) => terminal.run(`\r${String.fromCharCode(code)}${CSI}5C`).dots(0, 0);
  const range = (first, last) => Array.from({ length: last + 1 - first }, (_, at) => first + at);

  test('every character has a glyph of its own, 8 by 16', () => {
    const glyphs = [...range(0x20, 0x7e), ...range(0x80, 0xfe)].map(glyphOf);
    assert.ok(glyphs.every((rows) => rows.length === 16 && rows[0].length === 8));
    assert.equal(new Set(glyphs.map(String)).size, glyphs.length);
  });

  test('each edge of a line symbol is blank, or meets a single line or a double one', () => {
    const acrossOf = (rows, x) => rows.map((row) => row[x]).join('');
    const tops = [0x20, 0xb3, 0xba].map((code) => glyphOf(code)[0]);
    const sides = [0x20, 0xc4, 0xcd].map((code) => acrossOf(glyphOf(code), 0));
    for (const rows of range(0xb3, 0xda).map(glyphOf)) {
      const arms = [
        ...[0, 15].map((y) => tops.indexOf(rows[y])),
        ...[0, 7].map((x) => sides.indexOf(acrossOf(rows, x))),
      ];
      assert.ok(!arms.includes(-1) && arms.filter(Boolean).length >= 2, rows.join('\n'));
    }
  });

  test('the full block fills its cell', () =>
    assert.deepEqual(glyphOf(0xdb), Array(16).fill('########')));
});
