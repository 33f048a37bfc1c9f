// What the ADM-3A does with codes from the host, under each of its switches.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rig, type } from '../../support/rig.js';
import { char, ESC, flip, indent, table } from '../../support/table.js';

const to = (row, column) => `${ESC}=${char(32 + row, 32 + column)}`;
const NO_WRAP = { autoWrap: false };

// prettier-ignore
table('commands', 'adm-3a', {}, [
  ['power-up', [], { screen: {}, at: [0, 0], rows: 24, columns: 80, bells: 0 }],
  ['text has no attributes', ['Hi ~'], { screen: { 0: 'Hi ~' }, looks: { '0,0': '' } }],
  ['BEL', ['\x07'], { bells: 1, at: [0, 0] }],
  ['BS does not erase', ['ab\b'], { at: [0, 1], screen: { 0: 'ab' } }],
  ['BS stops at column 0', ['\n\b'], { at: [1, 0] }],
  ['LF keeps the column', ['ab\n'], { at: [1, 2] }],
  ['LF scrolls', ['a\r\nb', to(23, 3), '\n'], { at: [23, 3], screen: { 0: 'b' } }],
  ['VT', [to(5, 3), '\x0b'], { at: [4, 3] }],
  ['VT stops at row 0', ['a\x0b'], { at: [0, 1] }],
  ['FF does not erase', ['ab\r\x0c'], { at: [0, 1], screen: { 0: 'ab' } }],
  ['FF wraps', [to(0, 79), '\x0c'], { at: [1, 0] }],
  ['FF stops without wrap', [to(0, 79), '\x0c'], { at: [0, 79] }, NO_WRAP],
  ['CR', ['\nab\r'], { at: [1, 0] }],
  ['SUB', ['a', to(23, 0), 'b\x1a'], { at: [0, 0], screen: {} }],
  ['RS', ['a\n\x1e'], { at: [0, 0], screen: { 0: 'a' } }],
  ['the last column wraps at once', [to(0, 79), 'a'], { at: [1, 0] }],
  ['the last cell scrolls', [to(23, 79), 'a'], { at: [23, 0], screen: { 22: indent(79, 'a') } }],
  ['without wrap the last column is overwritten', [to(0, 78), 'abcdef'], { at: [0, 79], screen: { 0: indent(78, 'af') } }, NO_WRAP],
  ['other codes are ignored', ['a\0\x01\x02\x03\x04\x06\t\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1c\x1d\x1f\x7fb'], { screen: { 0: 'ab' }, sent: '' }],
  ['an unknown escape takes one more byte', [`a${ESC}Tb${ESC}\x1ac`], { screen: { 0: 'abc' } }],
  ['bit 7 is dropped', ['\xc1\x9b\xbd\xa2\xa0\xc2'], { screen: { 0: 'A', 2: 'B' } }],
]);

for (const autoWrap of [true, false]) {
  test(`adm-3a: every coordinate code, with autoWrap ${autoWrap}`, () => {
    const terminal = rig('adm-3a', { autoWrap });
    for (let code = 0; code < 128; code++) {
      const row = code % 32 < 24 ? code % 32 : 0;
      const column = code >= 32 && code < 112 ? code - 32 : autoWrap ? 0 : 79;
      assert.deepEqual(terminal.run(`${ESC}=${char(code, code)}`).at, [row, column], `${code}`);
    }
  });
}

// prettier-ignore
table('switches', 'adm-3a', {}, [
  ['SUB can be disabled', ['a\x1a'], { screen: { 0: 'a' }, at: [0, 1] }, { clearScreen: false }],
  ['SI is ignored by default', ['\x0f', type('a')], { sent: 'a' }],
  ['SI locks and SO unlocks', ['\x0f', type('a'), '\x0e', type('b')], { sent: 'b' }, { keyboardLockCodes: true }],
  ['upper case only', ['hello 1', type('b')], { screen: { 0: 'HELLO 1' }, sent: 'B' }, { letterCase: 'upper-only' }],
  ['upper case leaves addresses alone', [ESC + '= a'], { at: [0, 65] }, { letterCase: 'upper-only' }],
  ['no margin bell by default', ['x'.repeat(80)], { bells: 0 }],
  ['no margin bell before the 72nd character', ['x'.repeat(71)], { bells: 0 }, { marginBell: true }],
  ['the margin bell at the 72nd', ['x'.repeat(72)], { bells: 1 }, { marginBell: true }],
  ['once a row', ['x'.repeat(160)], { bells: 2 }, { marginBell: true }],
  ['no answerback by default', ['\x05'], { sent: '' }],
  ['ENQ sends the answerback', ['\x05'], { sent: 'ROOM 4\r', screen: {} }, { answerback: 'ROOM 4\r' }],
  ['spaces erase by default', ['abcdef\r    x'], { screen: { 0: '    xf' } }],
  ['advance mode spares text after CR', ['abcdef\r    x'], { screen: { 0: 'abcdxf' } }, { spaceAdvance: true }],
  ['and erases again after LF', ['abcdef\r\n\x0b    x'], { screen: { 0: '    xf' } }, { spaceAdvance: true }],
  ['or once it is switched off', ['abc\r', flip({ spaceAdvance: false }), ' '], { screen: { 0: ' bc' } }, { spaceAdvance: true }],
  ['a snapshot keeps it', ['abc\r', (terminal) => terminal.restore(terminal.snapshot()), ' x'], { screen: { 0: 'axc' } }, { spaceAdvance: true }],
  ['local mode ignores the host', ['a\x05\x07'], { screen: {}, sent: '', bells: 0 }, { local: true, answerback: 'ME' }],
  ['parity is not checked', ['a\xe1'], { screen: { 0: 'aa' } }, { parity: 'even' }],
]);

test('adm-3a: the 95 characters are different, and fit 5 by 7 dots', () => {
  const glyphs = Array.from({ length: 95 }, (_, index) =>
    rig('adm-3a')
      .run(char(32 + index))
      .dots(0, 0),
  );
  assert.equal(new Set(glyphs.map(String)).size, 95);
  const lit = glyphs.flatMap((glyph) =>
    glyph.flatMap((row, y) => [...row.matchAll(/#/g)].map(({ index }) => [index, y])),
  );
  assert.equal(new Set(lit.map(([x]) => x)).size, 5);
  assert.equal(new Set(lit.map(([, y]) => y)).size, 7);
});
