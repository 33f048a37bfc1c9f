// Switches and model differences: Display Terminal Guide, Tables 1.1 and 3.2; Regent 200 manual, section 4.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { models } from 'vdt-terminal/headless';
import { key, rig, type } from '../../support/rig.js';
import { ALL, attribute, BUFFERED, cases, ESC, GUIDE, LARGE, SMALL, to } from './support.js';

const CHECK = { parityCheck: true };

// "a" has three bits set and "c" has four.
// prettier-ignore
cases(ALL, [
  ['full duplex shows no typing', [type('hi')], { sent: 'hi', rows: { 0: '' } }],
  ['half duplex shows typing', [type('hi')], { sent: 'hi', rows: { 0: 'hi' } }, { duplex: 'half' }],
  ['local mode cuts both directions', [type('hi'), 'host'], { sent: '', rows: { 0: 'hi' } }, { local: true }],
  ...Object.entries({ space: 'ac', even: '\xe1c', odd: 'a\xe3', mark: '\xe1\xe3' }).map(
    ([parity, sent]) => [`${parity} parity`, [type('ac')], { sent }, { parity }],
  ),
  ['an even parity error shows *', ['\xe1ca\xe3'], { rows: { 0: 'ac**' } }, { parity: 'even', ...CHECK }],
  ['an odd parity error shows *', ['\xe1ca\xe3'], { rows: { 0: '**ac' } }, { parity: 'odd', ...CHECK }],
  ['unchecked parity is ignored', ['\xe1ca\xe3'], { rows: { 0: 'acac' } }, { parity: 'even' }],
  ['BREAK in half duplex is a framing error', [key('Break')], { rows: { 0: '*' } }, { duplex: 'half', ...CHECK }],
  ['the first key raises RTS', [type('a')], { requestToSend: true }],
  ['a new line drops RTS', [type('a\r')], { requestToSend: false }, { autoLineFeed: true }],
]);

// prettier-ignore
cases(SMALL, [
  ['marking parity is checked', ['\xe1c'], { rows: { 0: 'a*' } }, { parity: 'mark', ...CHECK }],
  ['spacing parity is checked', ['\xe1c'], { rows: { 0: '*c' } }, { parity: 'space', ...CHECK }],
  ['any control code drops RTS', [type('a\x07')], { requestToSend: false }],
  ['there is no status line or message', [ESC + '\x05'], { statusLine: null, sent: '' }],
  ['there are no attributes or line symbols', [attribute('P') + ESC + '1h'], { rows: { 0: 'Ph' } }],
  ['there is no line editing or ESC t', [`a${ESC}M${ESC}l${ESC}l${ESC}tb`], { rows: { 0: 'ab' } }],
]);

// prettier-ignore
cases(LARGE, [
  ['marking parity is not checked', ['\xe1c'], { rows: { 0: 'ac' } }, { parity: 'mark', ...CHECK }],
  ['spacing parity is not checked', ['\xe1c'], { rows: { 0: 'ac' } }, { parity: 'space', ...CHECK }],
  ['self-echo shows typing', [type('hi')], { sent: 'hi', rows: { 0: 'hi' } }, { selfEcho: true }],
  ['other control codes keep RTS', [type('a\x07')], { requestToSend: true }],
]);

// prettier-ignore
{
  cases(['regent-200'], [
    ['CR keeps RTS without auto line feed', [type('a\r')], { requestToSend: true }],
    ['LF drops RTS without auto line feed', [type('a\n')], { requestToSend: false }],
    ['ESC B and ESC D do nothing', [`a${ESC}B${ESC}D`], { statusLine: /CONV/, rows: { 0: 'a' } }],
  ]);
  cases(['regent-40', 'regent-60'], [
    ['ESC B hides the status line', [ESC + 'B'], { statusLine: null }],
    ['ESC b shows it again', [`${ESC}B${ESC}b`], { statusLine: /CONV/ }],
    ['ESC D hides the display', [`a${ESC}Db`], { rows: { 0: '' }, cursor: { row: 0, column: 2, visible: false } }],
    ['ESC d shows what was written meanwhile', [`a${ESC}Db${ESC}d`], { rows: { 0: 'ab' } }],
  ]);
  cases([...SMALL, 'regent-40'], [
    ['there are no buffered modes', [`${ESC}U${ESC}u${ESC}R${ESC}\x11${ESC}s`, type('a')], { sent: 'a' }],
    ['there is no character editing', [`abc\r${ESC}E${ESC}e${ESC}G${ESC}FX`], { rows: { 0: 'Xbc' } }],
    ['there is no tab or local print', [`${to(3, 3)}\t${ESC}O${ESC}X${ESC}x`], { at: [3, 3], aux: '' }],
  ]);
}

for (const model of ALL) {
  test(`${model}: a line error shows *`, () => {
    const terminal = rig(model);
    for (const kind of ['parity', 'framing', 'overrun', 'break']) terminal.lineError(kind);
    assert.equal(terminal.run('ab').row(0), '****ab');
  });

  test(`${model}: keys click only with keyClick`, () => {
    const terminal = rig(model);
    let clicks = 0;
    terminal.addEventListener('keyclick', () => clicks++);
    terminal.type('a');
    terminal.configure({ keyClick: true });
    terminal.type('bc');
    assert.equal(clicks, 2);
  });

  test(`${model}: the baud rates are the manual's`, () => {
    const rates = GUIDE.includes(model)
      ? [110, 150, 300, 1200, 1800, 2400, 4800, 9600]
      : [75, 110, 150, 300, 600, 1200, 1800, 2400, 4800, 7200, 9600];
    assert.deepEqual(models[model].settings.baud.values, rates);
    for (const baud of rates) assert.equal(rig(model, { baud }).lineFormat.receiveBaud, baud);
  });

  test(`${model}: refreshRate and pace are switches that leave the screen alone`, () => {
    const terminal = rig(model).run('text');
    assert.deepEqual([terminal.settings.refreshRate, terminal.settings.pace], [60, false]);
    terminal.configure({ refreshRate: 50, pace: true });
    assert.deepEqual([terminal.settings.refreshRate, terminal.settings.pace], [50, true]);
    assert.equal(terminal.row(0), 'text');
  });

  test(`${model}: scrollback keeps the rows that leave the top`, () => {
    const terminal = rig(model, { scrollback: 10 }).run('gone\x01\n');
    assert.deepEqual([terminal.row(0), terminal.lines(1)[0].trimEnd()], ['', 'gone']);
  });
}

const owners = (has) => ALL.filter((model) => has(models[model]));

for (const [names, expected] of [
  ['charset monitor', GUIDE],
  ['consul580', SMALL],
  ['functionPad', ['regent-25']],
  ['terminator selfEcho powerUpStatus', LARGE],
  ['auxBaud', BUFFERED],
  ['autoWrap', ['regent-200']],
]) {
  test(`only ${expected.join(', ')} have the settings ${names}`, () => {
    for (const name of names.split(' ')) {
      const found = owners(({ settings }) => name in settings);
      assert.deepEqual(found, expected, name);
    }
  });
}

for (const [names, expected] of [
  ['Case', SMALL],
  ['ArrowUp Home Numpad0 NumpadComma NumpadEnter', ['regent-25', ...LARGE]],
  ['F1 F8 Lock Local Aux ErasePage NumpadSubtract', LARGE],
  ['Xmit Reset Page Message Conversational Form Attribute PrintLocal', BUFFERED],
  ['Insert DeleteChar InsertLine DeleteLine EraseVariable', BUFFERED],
]) {
  test(`only ${expected.join(', ')} have the keys ${names}`, () => {
    for (const name of names.split(' ')) {
      const found = owners(({ keys }) => keys.some((entry) => entry.name === name));
      assert.deepEqual(found, expected, name);
    }
  });
}
