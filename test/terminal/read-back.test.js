// The setting, command by command. test/robustness has the property over every model.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { models } from 'vdt-terminal/headless';
import { configurationLoad, INTERROGATE, keyLoad } from '../models/datapoint/support.js';
import { assertNothingIsReadBack } from '../robustness/read-back.js';
import { key, rig, type } from '../support/rig.js';
import { char, CTRL, ESC, HALF, table } from '../support/table.js';

const TEXT = 'touch X';
const escapes = (codes, before = '') => [...codes].map((code) => `${before}${ESC}${code}`);
const REGENT = [...escapes('\x05s'), `${ESC}U${ESC}\x11`, `${ESC}t${ESC}\x05`];

/** A model, its settings, and each way in which its host can choose what is sent. */
// prettier-ignore
const ATTACKS = [
  ['adm-3a', {}, ['\x05']],
  ['hazeltine-1500', {}, ['~\x05']],
  ['esprit-ii', {}, [...escapes('\x05\x0e!'), `${ESC}#${ESC}.`]],
  ['regent-40', {}, [`${ESC}\x05`, `${ESC}t${ESC}\x05`]],
  ['regent-60', {}, REGENT],
  ['regent-200', {}, [...REGENT, '\x18']],
  ['adds-viewpoint', { emulation: 'viewpoint-3a-plus' }, [`${ESC}?`]],
  ['adi-universal', {}, escapes(['C', 'TD'])],
  ['adi-universal', { emulation: 'hazeltine-1500' }, ['~\x05']],
  ['datapoint-8200', {}, [keyLoad(0x61, '\r', 3), INTERROGATE + configurationLoad('TOUCH')]],
  ['televideo-920', {}, escapes('4567Ss?/')],
  ['televideo-950', {}, escapes([...'4567Ss?/M', 'Z0', 'Z1', `|11${TEXT}\r\x19`, `|12${ESC}4\x19`])],
  ['heath-h19', {}, escapes('#n')],
  ['heath-h19', { emulation: 'ansi' }, escapes(['[p', '[q'])],
  ['vt100', {}, ['\x05']],
  ['vt102', {}, ['\x05']],
];

for (const [model, settings, attacks] of ATTACKS) {
  test(`${model}: what works with readBack on, and by default, does not when it is off`, () => {
    for (const attack of attacks) {
      const check = (choice) => () =>
        assertNothingIsReadBack(model, { ...settings, ...choice }, TEXT + attack);
      for (const on of [{}, { readBack: 'on' }, { readBack: 'on', modernHost: true }])
        assert.throws(check(on), assert.AssertionError, JSON.stringify([attack, on]));
      for (const off of [{ readBack: 'off' }, { modernHost: true }]) check(off)();
    }
  });
}

describe('no code after a lead-in gets anything read back', () => {
  for (const [model, { settings }] of Object.entries(models)) {
    test(model, () => {
      const terminal = rig(model, 'readBack' in settings ? { readBack: 'off' } : {});
      const start = terminal.run(TEXT).snapshot();
      for (let code = 0; code < 128; code++) {
        terminal.restore(start);
        terminal.run(`~${char(code)}${ESC}${char(code)}`);
      }
      assert.doesNotMatch(terminal.sent, /touch|[\r\n]/);
    });
  }
});

const OFF = { readBack: 'off' };
// prettier-ignore
{
  table('readBack off', 'televideo-950', OFF, [
    ['identify stays, without its CR', [`${ESC}M`], { sent: '1.0,0' }],
    ['SEND works, with the usual delimiters and reach', [`${ESC}*${ESC}x4ab${ESC}014a\r\nb`, key('Send')], { sent: 'a\x1fb\r' }],
    ['a program is read and dropped', [`${ESC}|11ls\r\x19a`, key('F1')], { sent: '\x01@\r', screen: { 0: 'a' } }],
    ['the operator may program a key', [`${ESC}B`, type(`${ESC}|11ls\x19`), key('F1')], { sent: 'ls' }],
    ['the user line is shown, and never sent', [`${ESC}fnews\r${ESC}g${ESC}B`, type(`${ESC}Z0`)], { sent: '', statusLine: 'news'.padEnd(80) }],
  ]);
  table('readBack off', 'televideo-920', OFF, [['a typed command sends', [`${ESC}*a`, type(`${ESC}4`)], { sent: `${ESC}4a\r` }, HALF]]);
  table('readBack off', 'esprit-ii', OFF, [
    ['ENTER sends the page', [`${ESC}\x17${ESC}\x1fab${ESC}#`, key('NumpadEnter')], { sent: 'ab\r\0' }],
    ['the operator may choose line mode', [`${ESC}\x17${ESC}\x1fab${ESC}#`, key('3', CTRL), key('Enter')], { sent: 'ab\r\0' }],
  ]);
  table('readBack off', 'regent-200', OFF, [
    ['XMIT sends', [`${ESC}Uab`, key('Xmit')], { sent: 'ab\r' }],
    ['ESC s still resets', [`${ESC}U${ESC}s`, type('a')], { sent: 'a' }],
    ['RESET still reports', [key('Reset'), (terminal) => (terminal.sent = terminal.sent.length)], { sent: 11 }],
  ]);
  table('readBack off', 'adi-universal', { ...OFF, rowSeparator: '' }, [['a block is sent from Text state', [`ab${ESC}MT`, type(`${ESC}TD`)], { sent: '\x02ab\x03' }]]);
  table('readBack off', 'heath-h19', OFF, [
    ['identify and the ANSI report stay', [`${ESC}Z${ESC}<${ESC}[6n`], { sent: `${ESC}/K${ESC}[1;1R` }],
    ['a page that is typed off line is sent', [type(`${ESC}]`)], { sent: '\r' }, { local: true }],
  ]);
  table('readBack off', 'adm-3a', { ...OFF, answerback: 'id\r' }, [['HERE IS keeps the line end that ENQ loses', ['\x05', key('HereIs')], { sent: 'idid\r' }]]);
  table('readBack off', 'vt100', OFF, [['the reports stay', [`${ESC}[c${ESC}[6n`], { sent: `${ESC}[?1;2c${ESC}[1;1R` }]]);
}
