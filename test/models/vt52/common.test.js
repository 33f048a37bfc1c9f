// What the VT52 and the H19 do alike.
import { key, type } from '../../support/rig.js';
import { CTRL, ESC, flip, HALF, indent, SHIFT, table } from '../../support/table.js';
import { at, esc, THREE_ROWS, XOFF, XON } from './support.js';

const PAD = [...'0123456789', 'Decimal', 'Enter'].map((name) => key(`Numpad${name}`));
const HOLD = esc('[') + at(23, 0);
const restore = (terminal) => terminal.restore(terminal.snapshot());

for (const model of ['vt52', 'heath-h19']) {
  // prettier-ignore
  table('control codes', model, {}, [
    ['BS moves left', ['abc\b\bX'], { screen: { 0: 'aXc' } }],
    ['BS stops in column 0', ['\n\b'], { at: [1, 0] }],
    ['HT goes to the next multiple of 8, without erasing', ['abc\r\tx\t'], { at: [0, 16], screen: { 0: 'abc     x' } }],
    ['HT stops at 72', [at(0, 71), '\t'], { at: [0, 72] }],
    ['HT then moves one column', [at(0, 72), '\t\t'], { at: [0, 74] }],
    ['HT never wraps', [at(0, 78), '\t\t\t'], { at: [0, 79] }],
    ['LF keeps the column', ['ab\n'], { at: [1, 2] }],
    ['LF scrolls on row 23', [THREE_ROWS, at(23, 1), 'x\n'], { at: [23, 2], screen: { 0: 'second', 1: 'third', 22: ' x' } }],
    ['CR returns', ['ab\r'], { at: [0, 0] }],
    ['BEL rings', ['\x07'], { bells: 1 }],
    ['the others do nothing', ['a\0\x05\v\f\x0e\x0f\x18\x1a\x1e\x7fb'], { screen: { 0: 'ab' }, sent: '' }],
    ['bit 7 is dropped', [{ base64: 'wcI=' }], { screen: { 0: 'AB' } }],
    ['NUL is dropped within a sequence', [`${ESC}\0Y\0"\0#`], { at: [2, 3] }],
  ]);

  // prettier-ignore
  table('escapes', model, {}, [
    ['A, B, C and D move', [at(5, 5), esc('AABCCCD')], { at: [4, 7] }],
    ['A and D stop', [esc('AD')], { at: [0, 0] }],
    ['B and C stop', [at(23, 78), 'x', esc('BC')], { at: [23, 79], screen: { 23: indent(78, 'x') } }],
    ['H homes', [at(5, 5), esc('H')], { at: [0, 0] }],
    ['I moves up', [at(5, 5), esc('I')], { at: [4, 5] }],
    ['I scrolls down on row 0', ['a', at(23, 0), 'z', at(0, 3), esc('I')], { at: [0, 3], screen: { 1: 'a' } }],
    ['J erases to the end of the screen', [THREE_ROWS, at(1, 2), esc('J')], { at: [1, 2], screen: { 0: 'first', 1: 'se' } }],
    ['K erases to the end of the row', [THREE_ROWS, at(1, 2), esc('K')], { screen: { 0: 'first', 1: 'se', 2: 'third' } }],
    ['Y addresses', [at(23, 79)], { at: [23, 79] }],
    ['Y keeps the row for a bad one', [at(5, 5), at(24, 9)], { at: [5, 9] }],
    ['Y with a bad column', [at(1, 7), at(5, 80)], { at: [5, model === 'heath-h19' ? 79 : 7] }],
    ['F leaves the codes below ^ alone, and G ends it', [esc('F'), 'A]h', esc('G'), 'h'], { screen: { 0: 'A]→h' } }],
    ['Z identifies', [esc('Z')], { sent: `${ESC}/K` }],
    ['Z typed off line sends nothing', [type(esc('Z'))], { sent: '' }, { local: true }],
    ['an unknown one is swallowed', [`a${ESC}!b`], { screen: { 0: 'ab' } }],
    ['ESC starts again', [ESC, esc('B')], { at: [1, 0] }],
  ]);

  // prettier-ignore
  table('hold screen', model, {}, [
    ['lets through what does not scroll', [esc('['), THREE_ROWS], { at: [2, 5], sent: '' }],
    ['waits at a LF that would scroll', [HOLD, 'a\nb'], { screen: { 23: 'a' }, sent: XOFF }],
    ['SCROLL lets it through, and XON follows', [HOLD, 'a\nb', key('Scroll')], { screen: { 22: 'a', 23: ' b' }, sent: XOFF + XON }],
    ['SCROLL allows one line', [HOLD, 'a\r\nb\r\nc', key('Scroll')], { screen: { 22: 'a', 23: 'b' } }],
    ['SHIFT and SCROLL allow 24', [HOLD, `${'\n'.repeat(23)}a\r\nb\r\nc`, key('Scroll', SHIFT)], { screen: { 22: 'a', 23: 'b' } }],
    ['SCROLL may come first', [HOLD, key('Scroll'), 'a\r\nb\r\nc'], { screen: { 22: 'a', 23: 'b' } }],
    ['ESC \\ ends it', [HOLD, esc('\\'), 'a\r\nb'], { screen: { 22: 'a', 23: 'b' }, sent: '' }],
    ['keys are sent meanwhile', [HOLD, '\n', type('x')], { sent: `${XOFF}x` }],
    ['XON waits for the terminal to be on line', [HOLD, '\n', flip({ local: true }), key('Scroll'), flip({ local: false })], { sent: XOFF + XON }],
    ['a typed LF does not wait', [HOLD, 'a', key('LineFeed')], { screen: { 22: 'a' } }, HALF],
    ['a snapshot keeps what waits', [HOLD, 'a\r\nb', restore, key('Scroll')], { screen: { 22: 'a', 23: 'b' }, sent: XOFF + XON }],
    ['SCROLL does nothing without it', [key('Scroll')], { sent: '', at: [0, 0] }],
  ]);

  // prettier-ignore
  table('keys', model, {}, [
    ['arrows', ['Up', 'Down', 'Right', 'Left'].map((way) => key(`Arrow${way}`)), { sent: esc('ABCD') }],
    ['the pad', PAD, { sent: '0123456789.\r' }],
    ['the alternate pad', [esc('='), ...PAD], { sent: [...'pqrstuvwxynM'].map((letter) => `${ESC}?${letter}`).join('') }],
    ['ESC > ends it', [esc('=>'), key('Numpad1')], { sent: '1' }],
    ['typing keys', [...'Enter Backspace Tab Escape Delete LineFeed'.split(' ').map((name) => key(name)), key('c', CTRL)], { sent: '\r\b\t\x1b\x7f\n\x03' }],
    ['BREAK', [key('Break')], { breaks: 1, sent: '' }],
    ['capitals affect only letters', [type('a1[{')], { sent: 'A1[{' }, { letterCase: 'upper-only' }],
    ['half duplex obeys them too', [key('ArrowDown'), type('a')], { sent: `${ESC}Ba`, screen: { 1: 'a' } }, HALF],
    ['off line sends nothing', [type('a'), 'b'], { sent: '', screen: { 0: 'a' } }, { local: true }],
    ['even parity', [type('ac')], { sent: '\xe1c' }, { parity: 'even' }],
    ['mark parity', [type('c')], { sent: '\xe3' }, { parity: 'mark' }],
  ]);
}
