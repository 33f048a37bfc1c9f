// ADI manual, section 3.12: other terminals' control codes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { key, rig, type } from '../../support/rig.js';
import { char, CTRL, ESC, flip, table } from '../../support/table.js';
import { FORM, PROTECT, TEXT } from './codes.js';

// prettier-ignore
for (const [emulation, terminfo, to, clear, arrows] of [
  ['adm-3a', 'adm3a', (row, column) => `${ESC}=${char(32 + row, 32 + column)}`, '\x1a', '\x0b\n\b\x0c'],
  ['hazeltine-1500', 'hz1500', (row, column) => `~\x11${char(column, row)}`, '~\x1c', '~\x0c\n\b\x10'],
  ['regent-25', 'regent25', (row, column) => `${ESC}Y${char(32 + row, 32 + column)}`, '\x0c', '\x1a\n\x15\x06'],
]) {
  table(`as ${emulation}`, 'adi-universal', { emulation }, [
    ['addressing', [to(5, 2), 'a'], { screen: { 5: '  a' }, terminfo }],
    ['clearing', ['a', clear], { screen: {} }],
    ['arrow keys', ['Up', 'Down', 'Left', 'Right'].map((way) => key('Arrow' + way)), { sent: arrows }],
    ['its own commands are gone', [TEXT, type('a')], { sent: 'a' }],
    ['the format stays', [to(7, 0), 'a'.repeat(33)], { screen: { 6: 'a'.repeat(32), 7: 'a' } }, { format: '8x32' }],
    ['the Page switch stays', ['a', to(23, 0), '\n'], { screen: { 0: 'a' }, at: [0, 0] }, { autoScroll: false }],
    ['the switch ends Text state and protection', [FORM, PROTECT, TEXT, flip({ emulation }), to(0, 0), 'Z'], { screen: { 0: 'Z:abcB:xy', 1: 'C:z' }, sent: '' }, { emulation: 'adi' }],
    ['switching back', [flip({ emulation: 'adi' }), ESC + 'A"%a~'], { screen: { 5: '  a~' } }],
  ]);

  test(`adi-universal: the font stays as ${emulation}`, () => {
    const dots = (settings) => rig('adi-universal', settings).run('R').dots(0, 0);
    assert.deepEqual(dots({ emulation }), dots({}));
  });
}

// prettier-ignore
table('the Hazeltine codes without the Hazeltine hardware', 'adi-universal', { emulation: 'hazeltine-1500' }, [
  ['foreground is bright', ['a~\x1fb'], { looks: { '0,0': 'dim', '0,1': 'bright' } }],
  ['CTRL with a digit is only the digit', [key('0', CTRL), key('1', CTRL), '\x07'], { sent: '01', screen: {}, bells: 1 }],
  ['line errors are ignored', [(terminal) => terminal.lineError('parity')], { screen: {} }],
]);

test('adi-universal: the Hazeltine codes bring no XOFF', () => {
  const settings = { emulation: 'hazeltine-1500', pace: true, baud: 19200 };
  assert.equal(rig('adi-universal', settings, () => 0).run('~\x1c', 'x'.repeat(70)).sent, '');
});
