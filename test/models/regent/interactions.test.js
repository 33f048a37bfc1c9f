// Where the Regents' modes meet.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { key, rig, type } from '../../support/rig.js';
import { table } from '../../support/table.js';
import { ALL, BUFFERED, cases, CTRL, ESC, GUIDE, LARGE, SMALL, to } from './support.js';

const SERIES_40 = ['regent-40', 'regent-60'];
const [DC1, DC2, DC3, DC4] = '\x11\x12\x13\x14';
const DRAW = ESC + '1';
const FULL_PAGE = 'abcdefghij'.repeat(192);
const TYPED = { typedCommands: true };
const HALF = { duplex: 'half' };

// prettier-ignore
{
  cases(BUFFERED, [
    ['ATTR waits for a character, past an arrow', [key('Form'), key('Attribute'), key('ArrowRight'), type('Pa')], { rows: { 0: '  a' }, cells: [[0, 2, { reverse: true }]] }],
    ['and past NEW LINE and a function key', [key('Form'), key('Attribute'), key('Enter'), key('F1'), type('Pa')], { rows: { 0: ' a' }, sent: '\x021\r' }],
    ["the host's text is no code for ATTR", [key('Form'), key('Attribute'), 'P', type('Pa')], { rows: { 0: 'P a' } }],
    ['a change of mode by the host forgets ATTR', [key('Form'), key('Attribute'), `${ESC}U${ESC}R`, type('Pa')], { rows: { 0: 'Pa' } }],
    ['page mode keys act during transparent print', [`${ESC}U${ESC}3host`, type('ab'), key('Backspace'), type('c')], { rows: { 0: 'ac' }, aux: 'host' }],
    ['a page that was typed full is sent whole, and keeps its first cell', [key('Page'), type(FULL_PAGE), key('Xmit'), key('Xmit')], { sent: `${FULL_PAGE}\r`.repeat(2), at: [0, 0] }],
    ['or from its last mark', [key('Page'), type('ab'), key('Xmit'), type(FULL_PAGE.slice(3)), key('Xmit')], { sent: `ab\r${FULL_PAGE.slice(3)}\r` }],
    ['erasing it forgets that', [key('Page'), type(FULL_PAGE), key('Clear'), key('Xmit')], { sent: '\r' }],
    ['PRINT ON/OFF sends nothing in page mode', [key('Page'), key('Aux'), 'a'], { sent: '', aux: 'a' }],
  ]);
  cases(['regent-60'], [
    ['monitor mode leaves buffered keys their functions', [key('Page'), key('1', CTRL), type('ab'), key('Backspace'), '\b'], { rows: { 0: 'a␈' } }],
  ]);
  cases(ALL, [
    ['half duplex keys act during transparent print', [`${ESC}3host`, type('a')], { rows: { 0: 'a' }, sent: 'a' }, HALF],
    ['and a typed ESC 4 ends it', [ESC + '3', type(ESC + '4'), 'a'], { rows: { 0: 'a' } }, HALF],
    ['typedCommands leaves other escapes to the host', ['a\r', type(`${ESC}K5`)], { rows: { 0: 'a' }, sent: `${ESC}K5`, keyboardLocked: false }, TYPED],
  ]);
  cases(GUIDE, [
    ['typed ESC 5 locks with typedCommands, and ESC 6 unlocks', [type(`${ESC}5a${ESC}6b`)], { sent: `${ESC}5b` }, TYPED],
    ['without it the keyboard stays free', [type(`${ESC}5a`)], { sent: `${ESC}5a` }],
    ['CTRL-X is no command', [key('x', CTRL)], { sent: '\x18' }, TYPED],
  ]);
  cases(LARGE, [
    ['typed ESC ENQ answers with typedCommands', [type(ESC + '\x05')], { sent: /^\x1b\x05\x02.{9}\r$/ }, TYPED],
    ['and only once with self-echo', [type(ESC + '\x05')], { sent: /^\x1b\x05\x02.{9}\r$/ }, { ...TYPED, selfEcho: true }],
  ]);
  cases(['regent-200'], [
    ['typed CTRL-X tests with typedCommands', [key('x', CTRL)], { sent: /^\x18\x02.{9}\r$/ }, TYPED],
    ['without it the key only goes to the host', [key('x', CTRL)], { sent: '\x18' }],
    ['other characters stay text while drawing', [`${DRAW}?1 lzh`], { rows: { 0: '?1 lz┼' } }],
    ['no code without a function ends line drawing', [`${DRAW}\0\x03\x04\x05\x0e\x0f\x11\x13\x16\x17\x1c\x1d\x1e\x1f\x7fh`], { rows: { 0: '┼' } }],
    ['nor does an escape without one', [`${DRAW}${ESC}q${ESC}5${ESC}Bh`], { rows: { 0: '┼' } }],
    ...[...'\x02\x07\t\x12\x14\x19', to(0, 0), ESC + 'K', ESC + '4'].map((command) =>
      [`${JSON.stringify(command)} ends it`, [`${DRAW}${command}${'\r'.repeat(+(command === '\t'))}h`], { cells: [[command === '\t' ? 23 : 0, 0, { code: 0x68 }]] }]),
  ]);
  cases(SERIES_40, [
    ['line drawing takes punctuation for the codes 64 above it', [`${DRAW} $(`], { rows: { 0: '─│┼' } }],
    ['and drops digits and the last small letters', [`${DRAW}0?p~h`], { rows: { 0: '┼' } }],
    ['DEL is not copied to the port', [`${DC2}a\x7fb${ESC}3c\x7fd`], { aux: `ab${ESC}3cd` }],
    ['but for the monitor', [DC2, key('1', CTRL), '\x7f'], { aux: '\x7f' }],
    ['erase keys are copied', [DC2, key('EraseLine'), key('ErasePage'), key('Clear'), key('Home')], { aux: `${ESC}K${ESC}k\f` }],
    ['once, in half duplex', [DC2, key('Clear')], { aux: '\f' }, HALF],
    ["so is a terminator's ETX", [DC2, key('F1')], { aux: '\x03', sent: '\x021\r\x03' }, { terminator: 'cr-etx' }],
  ]);
  cases([...SMALL, 'regent-200'], [['DEL is copied to the port', [`${DC2}a\x7fb`], { aux: 'a\x7fb' }]]);
}

const ready = (isReady) => (terminal) => (terminal.auxReady = isReady);
const damage = (terminal) => terminal.lineError('parity');
const fromPeripheral = (terminal) => terminal.writeAux('a');
const local = (isLocal) => (terminal) => terminal.configure({ local: isLocal });
const EVEN = { parity: 'even', parityCheck: true };

// prettier-ignore
for (const model of SERIES_40) {
  table('the printer', model, {}, [
    ['one DC3 when it drops, and one DC1 when it returns', [ready(true), DC2, ready(false), 'text', DC2, ready(false), ready(true)], { sent: DC3 + DC1 }],
    ['also in transparent print', [ready(true), ESC + '3', ready(false)], { sent: DC3 }],
    ['an empty port is not busy', [DC2, 'text', ready(true)], { sent: '' }],
    ['a closed port is not either', [ready(true), ready(false), ready(true)], { sent: '' }],
    ['closing the port lets the host go on', [ready(true), DC2, ready(false), DC4], { sent: DC3 + DC1 }],
    ['local mode holds the news back', [ready(true), DC2, local(true), ready(false)], { sent: '' }],
    ['until the terminal is on line', [ready(true), DC2, local(true), ready(false), local(false)], { sent: DC3 }],
    ['half duplex shows what the peripheral sends', [DC2, fromPeripheral], { screen: { 0: 'a' }, sent: 'a' }, HALF],
    ['full duplex does not', [DC2, fromPeripheral], { screen: {}, sent: 'a' }],
  ]);
  table('a damaged byte', model, {}, [['is an asterisk even as a coordinate', [ESC + 'Y%', damage], { at: [5, 10], screen: {} }]]);
}

// prettier-ignore
for (const model of [...SMALL, 'regent-200']) {
  table('ports', model, {}, [
    ['a damaged byte ends its sequence', [ESC + 'Y%', damage, 'a'], { screen: { 0: '*a' } }],
    ['a busy printer sends nothing', [ready(true), DC2, ready(false)], { sent: '' }],
  ]);
}

// With even parity, `a` lacks its bit 7, and the port gives it one.
// prettier-ignore
for (const model of ALL)
  table('bad parity', model, EVEN, [['reaches an open port', [DC2 + 'a'], { screen: { 0: '*' }, aux: '\xe1' }]]);

test('regent-40: a restored terminal whose printer is ready sends the DC1 that is owed', () => {
  const [busy, copy] = [rig('regent-40'), rig('regent-40')];
  busy.auxReady = copy.auxReady = true;
  busy.run(DC2).auxReady = false;
  copy.restore(busy.snapshot());
  copy.tick();
  assert.equal(copy.sent, DC1);
});
