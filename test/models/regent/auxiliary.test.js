// The auxiliary port: Display Terminal Guide, "Auxiliary Port"; Regent 200 manual, section 5.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { key, rig, type } from '../../support/rig.js';
import { ALL, attribute, BUFFERED, cases, ESC, form, LARGE, SHIFT, SMALL, to } from './support.js';

const [DC2, DC4] = ['\x12', '\x14'];
const [TRANSPARENT, OPAQUE] = [ESC + '3', ESC + '4'];

// prettier-ignore
cases(ALL, [
  ['DC2 copies to the port, up to and with DC4', [`a${DC2}some text\r\n${DC4}b`], { aux: `some text\r\n${DC4}`, rows: { 0: 'asome text', 1: 'b' } }],
  ['commands are copied and obeyed', [DC2 + to(5, 6) + 'text'], { aux: to(5, 6) + 'text', at: [5, 10] }],
  ['transparent print bypasses the screen', [`a${TRANSPARENT}text\f\x07${DC4}${to(5, 5)}4${OPAQUE}b`], { aux: `text\f\x07${DC4}${to(5, 5)}4${OPAQUE}`, rows: { 0: 'ab' }, bells: 0 }],
  ['ESC 4 is found after another ESC', [`${TRANSPARENT}${ESC}${OPAQUE}a`], { rows: { 0: 'a' } }],
  ['the port is off again after transparent print', [`${TRANSPARENT}${DC2}${OPAQUE}a`], { aux: DC2 + OPAQUE }],
  ['the port is on again after transparent print', [`${DC2}${TRANSPARENT}${DC4}${OPAQUE}a`], { aux: `${TRANSPARENT}${DC4}${OPAQUE}a` }],
  ['the port has the parity of the line', [DC2 + 'ac\xe1\xe3'], { aux: '\xe1c\xe1c' }, { parity: 'even' }],
  ['typing is not copied in full duplex', [DC2, type('a')], { aux: '', sent: 'a' }],
  ['typing is copied in half duplex', [type(`a${DC2}b${DC4}c`)], { aux: 'b' + DC4 }, { duplex: 'half' }],
]);

// prettier-ignore
cases(LARGE, [
  ['PRINT ON/OFF switches the port', [key('Aux'), 'a', key('Aux'), 'b'], { aux: 'a', sent: '\x12\x14' }],
]);

for (const model of SMALL) {
  test(`${model}: the port has no input`, () => {
    assert.throws(() => rig(model).writeAux('a'), /no auxiliary input/);
  });
}

for (const model of LARGE) {
  for (const [name, setUp, sent, shown] of [
    ['is not heard while the port is off', '', '', ''],
    ['reaches the host while the port is on', DC2, 'disk', ''],
    ['reaches the host in transparent mode', TRANSPARENT, 'disk', ''],
    ['reaches the screen in local mode', `${DC2}${ESC}t`, '', 'disk'],
    ['is not heard in local mode while the port is off', `${ESC}t`, '', ''],
  ]) {
    test(`${model}: the peripheral ${name}`, () => {
      const terminal = rig(model).run(setUp);
      terminal.aux = '';
      terminal.writeAux('disk');
      assert.deepEqual([terminal.sent, terminal.row(0), terminal.aux], [sent, shown, '']);
    });
  }
}

const KINDS = form(
  `${attribute('H')}key${attribute('@')}var${attribute('l')}prt${attribute('H')}${to(2, 0)}end`,
);
const page = (...rows) => Array.from({ length: 24 }, (_, row) => `${rows[row] ?? ''}\r\n`).join('');

// prettier-ignore
cases(BUFFERED, [
  ...[['ESC X', ESC + 'X'], ['PRINT LOCAL', key('PrintLocal')]].map(([name, step]) =>
    [`${name} prints variable and print-only fields`, [KINDS, step], { aux: page('     var prt'), sent: '', at: [0, 0] }]),
  ...[['ESC x', ESC + 'x'], ['SHIFT-PRINT LOCAL', key('PrintLocal', SHIFT)]].map(([name, step]) =>
    [`${name} prints every field`, [KINDS, step], { aux: page(' key var prt', '', 'end'), sent: '' }]),
  ['a plain screen prints in conversational mode', [`a\r\n b${ESC}X`], { aux: page('a', ' b') }],
  ['a DEL mark prints as a blank', [`${ESC}Ua${ESC}\x11b${ESC}X`], { aux: page('a b') }],
  ['form mode prints the attributes too', [`${ESC}R${attribute('H')}a${ESC}X`], { aux: attribute('H') + 'a' + ' '.repeat(1918) }],
]);

const TABLE_5_1 = {
  110: '!1AQaq',
  300: '#3CScs',
  1200: '%5EUeu',
  1800: '&6FVfv',
  2400: "'7GWgw",
  4800: '(8HXhx',
};

for (const model of BUFFERED) {
  test(`${model}: ESC A sets the port's rate, and other codes leave it`, () => {
    for (let code = 0; code < 127; code++) {
      const character = String.fromCharCode(code);
      const [rate = 9600] =
        Object.entries(TABLE_5_1).find(([, codes]) => codes.includes(character)) ?? [];
      const terminal = rig(model).run(`${ESC}A${character}`);
      const { auxBaud, receiveBaud } = terminal.lineFormat;
      assert.deepEqual([auxBaud, receiveBaud, terminal.at], [+rate, 9600, [0, 0]], `code ${code}`);
    }
  });

  test(`${model}: a power cycle forgets ESC A, and keeps auxBaud`, () => {
    for (const [settings, rate] of [
      [{ baud: 2400 }, 2400],
      [{ auxBaud: 300 }, 300],
    ]) {
      const terminal = rig(model, settings).run(ESC + 'A1');
      terminal.reset();
      assert.equal(terminal.lineFormat.auxBaud, rate);
    }
  });
}
