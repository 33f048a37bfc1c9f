// Remote commands: Esprit II manual, sections 4.1 to 4.3 and 4.6, and Appendix B.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { key, rig, type } from '../../support/rig.js';
import { codes, SPEAKERS } from './codes.js';
import { char, ESC, indent, table } from '../../support/table.js';

for (const [model, settings, lead] of SPEAKERS) {
  const { background, foreground, to, form } = codes(lead);
  const named = (title) => `${title}, after ${lead === ESC ? 'ESC' : 'a tilde'}`;
  const end = model === 'esprit-ii' ? '\r\0' : '\r';
  const rows = `one\r\ntwo\r\nthree${to(23, 0)}last${to(1, 1)}`;

  // prettier-ignore
  table(named('the cursor'), model, settings, [
    ['home', [`ab\n${lead}\x12`], { at: [0, 0], screen: { 0: 'ab' } }],
    ['up', [to(5, 7), lead + '\x0c'], { at: [4, 7] }],
    ['up stops at the top', [to(0, 7), lead + '\x0c'], { at: [0, 7] }],
    ['down', [to(5, 7), lead + '\x0b'], { at: [6, 7] }],
    ['down stops at the bottom', ['a', to(23, 7), lead + '\x0b'], { at: [23, 7], screen: { 0: 'a' } }],
    ['left does not erase', ['ab\b'], { at: [0, 1], screen: { 0: 'ab' } }],
    ['left goes to the row above', [to(5, 0), '\b'], { at: [4, 79] }],
    ['left stops at home', ['\b'], { at: [0, 0] }],
    ['right does not erase', ['ab\r\x10'], { at: [0, 1], screen: { 0: 'ab' } }],
    ['right goes to the next row', [to(5, 79), '\x10'], { at: [6, 0] }],
    ['right stops in the last cell', [to(23, 79), '\x10'], { at: [23, 79] }],
    ['LF keeps the column', ['ab\n'], { at: [1, 2] }],
    ['LF scrolls', ['a\r\nb', to(23, 4), '\n'], { at: [23, 4], screen: { 0: 'b' } }],
    ['CR keeps the row', ['\nab\r'], { at: [1, 0] }],
    ['auto line feed ignores LF', ['ab\n'], { at: [0, 2] }, { autoLineFeed: true }],
    ['auto line feed moves down at CR, and scrolls', [to(23, 0), 'a\r'], { at: [23, 0], screen: { 22: 'a' } }, { autoLineFeed: true }],
    ['the last column wraps at once', [to(0, 79), 'a'], { at: [1, 0] }],
    ['the last cell scrolls', [to(23, 79), 'a'], { at: [23, 0], screen: { 22: indent(79, 'a') } }],
    ['without wrap the last column is overwritten', [to(0, 78), 'abcdef'], { at: [0, 79], screen: { 0: indent(78, 'af') } }, { autoWrap: false }],
    ['reading an address left of column 32', [to(3, 31), lead + '\x05'], { sent: '\x7fc' + end, at: [3, 31] }],
    ['reading an address from column 32 on', [to(23, 32), lead + '\x05'], { sent: ' w' + end }],
    ['field tab', [form, '\t\t'], { at: [0, 8], bells: 0 }],
    ['field tab with no field left', [form, to(0, 9), '\t'], { at: [0, 9], bells: 1 }],
    ['a clear screen is one field', ['\t'], { at: [0, 0], bells: 1 }],
  ]);

  test(`${model}: ${named('every coordinate code')}`, () => {
    const terminal = rig(model, settings);
    for (let code = 0; code < 128; code++) {
      const column = code < 80 ? code : code < 96 ? 79 : code - 96;
      terminal.write(`${lead}\x11${char(code, code)}`);
      assert.deepEqual(terminal.at, [Math.min(code % 32, 23), column], `code ${code}`);
    }
  });

  // prettier-ignore
  table(named('editing'), model, settings, [
    ['power-up is foreground spaces, with background to follow', ['a'], { looks: { '0,0': 'dim', '0,1': 'bright' }, bells: 0 }],
    ['foreground and background', [`${foreground}a${background}b`], { looks: { '0,0': 'bright', '0,1': 'dim' } }],
    ['clear screen', [rows, lead + '\x1c'], { screen: {}, at: [0, 0], looks: { '0,0': 'bright' } }],
    ['clear to end of line', [rows, lead + '\x0f'], { screen: { 0: 'one', 1: 't', 2: 'three', 23: 'last' }, at: [1, 1], looks: { '1,1': 'bright' } }],
    ['clear to end of screen', [rows, lead + '\x18'], { screen: { 0: 'one', 1: 't' }, at: [1, 1], looks: { '23,0': 'bright' } }],
    ['clear to background spaces', [rows, lead + '\x17'], { screen: { 0: 'one', 1: 't' }, at: [1, 1], looks: { '0,79': 'bright', '23,79': 'dim' } }],
    ['clear foreground', [form, lead + '\x1d'], { screen: { 0: 'A:    B:' }, at: [0, 2] }],
    ['insert line', [rows, lead + '\x1a'], { screen: { 0: 'one', 2: 'two', 3: 'three' }, at: [1, 0], looks: { '1,0': 'bright' } }],
    ['delete line', [rows, lead + '\x13'], { screen: { 0: 'one', 1: 'three', 22: 'last' }, at: [1, 0] }],
  ]);

  // prettier-ignore
  table(named('other commands'), model, settings, [
    ['bell', ['\x07'], { bells: 1, at: [0, 0] }],
    ['keyboard lock', [lead + '\x15', type('a'), key('Break'), key('Home')], { sent: '', breaks: 0 }],
    ['keyboard unlock', [lead + '\x15', type('a'), lead + '\x06', type('b')], { sent: 'b' }],
    ['an unknown command is swallowed', [`a${lead}qb`], { screen: { 0: 'ab' } }],
    ['a second lead-in is swallowed', [`a${lead}${lead}\x1cb`], { screen: { 0: 'ab' } }],
    ['commands need their lead-in', ['a\0\x05\x0b\x0c\x0e\x0f\x11\x12\x13\x18\x1a\x1c\x1d\x7fb'], { screen: { 0: 'ab' }, sent: '' }],
    ['bit 7 is dropped', [`\xc1${lead}\x91\x80\x82\xc2`], { screen: { 0: 'A', 2: 'B' } }],
  ]);

  if (model !== 'esprit-ii') continue;

  test(`${model}: ${named('the pattern of all characters')}`, () => {
    const terminal = rig(model, settings).run(to(3, 3), lead + '8');
    const shown = Array.from({ length: 1920 }, (_, n) => terminal.cell((n / 80) | 0, n % 80).code);
    assert.equal(new Set(shown).size, 128);
    assert.deepEqual(terminal.at, [0, 0]);
  });

  // prettier-ignore
  table(named('its own commands'), model, settings, [
    ['page transmit', [form, lead + '\x0e'], { sent: 'abcxy' + end, at: [0, 2] }],
    ['field transmit', [form, to(0, 9), lead + ')'], { sent: 'xy' + end, at: [0, 8] }],
    ['the H pattern', [to(3, 3), lead + '"'], { screen: { ...Array(24).fill('H'.repeat(80)) }, at: [0, 0], looks: { '23,79': 'dim' } }],
    ['horizontal tab', [`abc${lead}:${lead}:`], { at: [0, 16] }],
    ['horizontal tab to the last stop', [to(0, 71), lead + ':'], { at: [0, 72] }],
    ['horizontal tab past the last stop', [to(0, 72), lead + ':'], { at: [1, 0] }],
    ['horizontal tab from the bottom row', ['a', to(23, 75), lead + ':'], { at: [0, 0], screen: { 0: 'a' } }],
    ['back tab inside a field', [form, to(0, 9), lead + '\x14'], { at: [0, 8], bells: 0 }],
    ['back tab at the start of a field', [form, to(0, 8), lead + '\x14'], { at: [0, 2] }],
    ['back tab from the background', [form, to(9, 9), lead + '\x14'], { at: [0, 8] }],
    ['back tab with no field left', [form, to(0, 2), lead + '\x14'], { at: [0, 2], bells: 1 }],
    ['clear field', [form, to(0, 4), lead + '\x16'], { screen: { 0: 'A:    B:xy' }, at: [0, 2] }],
    ['clear field across rows', [form, to(1, 78), `${foreground}wxyz\b${lead}\x16`], { screen: { 0: 'A:abc B:xy' }, at: [1, 78] }],
    ['clear field from the background', [form, to(0, 6), lead + '\x16'], { screen: { 0: 'A:abc B:xy' }, at: [0, 8] }],
    ['clear field after the last field', [form, to(2, 6), lead + '\x16'], { screen: { 0: 'A:abc B:xy' }, at: [2, 6] }],
    ['send character', [`ab\r${lead}!`], { sent: 'a\r\0', at: [0, 0] }],
    ['insert character, on and off', [form, to(0, 2), `${lead}#${foreground}${lead}P1${lead}P2`], { screen: { 0: 'A:12b B:xy' } }],
    ['delete character', [form, to(0, 2), `${lead}#${lead}T`], { screen: { 0: 'A:bc  B:xy' }, at: [0, 2] }],
    ['both need block mode', [`abc\r${lead}T${lead}Px`], { screen: { 0: 'xbc' } }],
    ['block mode refuses line editing', [rows, `${lead}#${lead}\x1a${lead}\x1a${lead}\x13`], { screen: { 0: 'one', 1: 'two', 2: 'three', 23: 'last' }, at: [1, 1] }],
    ['the other lead-in is no lead-in', ['a~\x1bb'.replace(lead, '')], { screen: { 0: lead === ESC ? 'a~b' : 'ab' } }],
  ]);
}
