import assert from 'node:assert/strict';
import { test } from 'node:test';
import { key, rig } from '../../support/rig.js';
import { ESC, flip, indent, table } from '../../support/table.js';
import { at, esc, GRAPHIC_CODES, XOFF } from './support.js';

// prettier-ignore
table('commands', 'vt52', {}, [
  ['text never wraps', [at(0, 78), 'abcd'], { at: [0, 79], screen: { 0: indent(78, 'ad') } }],
  ['a control code acts within a sequence, which goes on', [`${ESC}\x07Y\x07"\x07#`], { at: [2, 3], bells: 3 }],
  ['ESC L inserts a row, for Vim', ['a\r\nb', esc('L')], { screen: { 0: 'a', 2: 'b' }, at: [1, 0] }, { modernHost: true }],
  ['ESC M deletes one', ['a\r\nb', esc('AM')], { screen: { 0: 'b' }, at: [0, 0] }, { modernHost: true }],
  ['without modernHost neither does', ['a', esc('ML')], { screen: { 0: 'a' }, at: [0, 1] }],
  ['the H19’s other commands are swallowed', ['ab\r', esc('EN@p'), 'c'], { screen: { 0: 'cb' }, looks: { '0,0': '' } }],
  ['the graphics', [esc('F'), GRAPHIC_CODES], { screen: { 0: '   █⅟³⁵⁷°±→…÷↓⎺⎺⎻⎻─⎼⎼⎽₀₁₂₃₄₅₆₇₈₉¶' } }],
  ['XON waits until nothing is held', [esc('['), at(23, 0), '\n\n', key('Scroll')], { sent: XOFF }],
  ['a flood forces lines through a held screen', [esc('['), at(23, 0), `a\r\nb${'\0'.repeat(5000)}`], { screen: { 22: 'a', 23: 'b' } }],
  ['the blank keys', [key('PF1'), key('PF2'), key('PF3')], { sent: esc('PQR') }],
  ['split rates', [], { lineFormat: { receiveBaud: 9600, transmitBaud: 150 } }, { transmitBaud: 150 }],
]);

// prettier-ignore
table('the copier', 'vt52', { copier: true }, [
  ['changes the identity', [esc('Z')], { sent: `${ESC}/L` }],
  ['ESC ] copies the screen', ['a b\r\n', esc('F'), 'h', esc(']')], { aux: `a b\r\nh${'\r\n'.repeat(23)}` }],
  ['ESC V copies the row', ['a\r\nb', esc('V')], { aux: 'b\r\n' }],
  ['ESC ^ copies each row that a LF leaves, until ESC _', [esc('^'), 'one\r\ntwo\r\n', esc('_'), 'three\r\n'], { aux: 'one\r\ntwo\r\n' }],
  ['ESC W passes everything on, until ESC X', [esc('W'), 'text', esc('H'), ESC, esc('X'), 'b'], { aux: `text${ESC}H${ESC}`, screen: { 0: 'b' } }],
  ['taking it out ends that', [esc('W'), flip({ copier: false }), 'a'], { aux: '', screen: { 0: 'a' } }],
  ['without it the commands are swallowed', ['a', esc(']V^W'), 'b\n'], { aux: '', screen: { 0: 'ab' } }, { copier: false }],
]);

test('vt52: l to s are bars on eight successive scan lines of a 9 by 10 cell', () => {
  const terminal = rig('vt52').run(esc('F'), 'lmnopqrs');
  for (let bar = 0; bar < 8; bar++) {
    assert.deepEqual(
      terminal.dots(0, bar),
      Array(10)
        .fill('.........')
        .with(bar + 1, '.#######.'),
    );
  }
});

table('fill', 'vt52', {}, [['DEL is no coordinate', [`${ESC}Y\x7f%\x7f*`], { at: [5, 10] }]]);
