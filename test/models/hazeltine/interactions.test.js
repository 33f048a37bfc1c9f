// Where the Hazeltine modes meet.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { key, rig, type } from '../../support/rig.js';
import { char, ESC, HALF, table } from '../../support/table.js';
import { BLOCK, form } from './codes.js';

const PORT_ONLY = ESC + '*\0';

for (const [model, settings] of [
  ['hazeltine-1500', {}],
  ['adi-universal', { emulation: 'hazeltine-1500' }],
]) {
  test(`${model}: a tilde before any character sends nothing, and spares the screen`, () => {
    for (let code = 0x20; code < 0x7f; code++) {
      const terminal = rig(model, settings).run(`~\x1fls\r\n~${char(code)}ok`);
      const seen = [terminal.sent, terminal.aux, terminal.lines().join('').replace(/ +/g, ' ')];
      assert.deepEqual(seen, ['', '', 'ls ok '], char(code));
    }
  });

  // prettier-ignore
  table('the 1500 codes', model, settings, [
    ['there is no page transmit', ['~\x1fab~\x0e'], { sent: '', at: [0, 2] }],
    ['the upper case switch', ['text {}', key('a')], { screen: { 0: 'TEXT {}' }, sent: 'A' }, { letterCase: 'upper-only' }],
  ]);
}

// prettier-ignore
table('keys are not host data', 'esprit-ii', {}, [
  ['half duplex keys show while the host has the display off', [PORT_ONLY, 'host', type('ab'), key('ArrowLeft'), type('c')], { screen: { 0: 'ac' } }, HALF],
  ['block mode keys move and clear', [form, BLOCK, PORT_ONLY, key('Tab'), key('EraseField')], { screen: { 0: 'A:    B:xy' }, at: [0, 2] }],
  ['the display stays off for the host', [PORT_ONLY, type('a'), 'host'], { screen: { 0: 'a' } }, HALF],
  ['a typed command opens the port after the next key', [ESC + '?\0', type(ESC + '/\0a')], { aux: ESC + '?\0a' }, HALF],
  ["the host's byte does not hurry it", [type(ESC + '?'), 'ab'], { aux: ESC + '?ab' }, HALF],
  ["nor does a key hurry the host's", [ESC + '?', type('ab')], { aux: ESC + '?ab' }, HALF],
  ['as a Regent too', [ESC + '3', 'host', type('a')], { screen: { 0: 'a' } }, { ...HALF, emulation: 'regent-25' }],
  ['a byte with bad parity reaches the port', ['a'], { screen: { 0: '?' }, aux: '\xe1' }, { parity: 'even', parityCheck: true }],
]);
