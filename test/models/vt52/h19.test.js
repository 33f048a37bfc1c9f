import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findModel } from 'vdt-terminal/headless';
import { key, rig, type } from '../../support/rig.js';
import { ESC, indent, table } from '../../support/table.js';
import { at, esc, GRAPHIC_CODES, THREE_ROWS, XOFF, XON } from './support.js';

const MODEL = 'heath-h19';
const set = (modes) => [...modes].map((mode) => `${ESC}x${mode}`).join('');
const reset = (modes) => [...modes].map((mode) => `${ESC}y${mode}`).join('');
const status = (text) => text.padEnd(80);
const ON_STATUS = `top${set('1')}${at(24, 0)}status${at(24, 3)}`;
const HELD = `${set('3')}${at(23, 0)}a\r\n`;

// prettier-ignore
table('Heath mode', MODEL, {}, [
  ['text wraps at once', [at(0, 79), 'a'], { at: [1, 0] }],
  ['the last cell scrolls', [at(23, 79), 'a'], { at: [23, 0], screen: { 22: indent(79, 'a') } }],
  ['a wrap moves one row, whatever modes 8 and 9 say', [set('89'), at(0, 79), 'a'], { at: [1, 0] }],
  ['w stops wrapping', [esc('w'), at(0, 78), 'abc'], { screen: { 0: indent(78, 'ac') } }],
  ['v starts it', [esc('v'), at(0, 79), 'a'], { at: [1, 0] }, { autoWrap: false }],
  ['a control code after ESC is swallowed', [`ab${ESC}\rc`], { screen: { 0: 'abc' } }],
  ['Y takes control codes as bad values', [at(5, 5), `${ESC}Y\n${ESC}`], { at: [5, 79] }],
  ['CAN for the row ends Y', [at(5, 5), `${ESC}Y\x18a`], { at: [5, 6] }],
  ['CAN for the column keeps the row', [at(5, 5), `${ESC}Y"\x18`], { at: [2, 5] }],
  ['E clears and homes, and reverse stays on', [THREE_ROWS, esc('pE'), 'a'], { screen: { 0: 'a' }, looks: { '0,0': 'reverse', '0,1': '' } }],
  ['b erases through the cursor', [THREE_ROWS, at(1, 2), esc('b')], { at: [1, 2], screen: { 1: '   ond', 2: 'third' } }],
  ['o erases the row through the cursor', [THREE_ROWS, at(1, 2), esc('o')], { screen: { 0: 'first', 1: '   ond', 2: 'third' } }],
  ['l erases the row', [THREE_ROWS, at(1, 2), esc('l')], { at: [1, 2], screen: { 0: 'first', 2: 'third' } }],
  ['L inserts a row', [THREE_ROWS, at(1, 2), esc('L')], { at: [1, 0], screen: { 0: 'first', 2: 'second', 3: 'third' } }],
  ['M deletes a row', [THREE_ROWS, at(1, 2), esc('M')], { at: [1, 0], screen: { 0: 'first', 1: 'third' } }],
  ['N deletes a character', ['abcd', at(0, 1), esc('N')], { at: [0, 1], screen: { 0: 'acd' } }],
  ['@ inserts, until O', ['abcd\r', esc('@'), '1234', esc('O'), '5'], { screen: { 0: '12345bcd' } }],
  ['what passes column 79 is lost', [at(0, 78), 'ab', esc('H@'), 'x'], { screen: { 0: `x${indent(78, 'a')}` } }],
  ['p reverses graphics too, until q', [esc('p'), 'a', esc('F'), 'a', esc('q'), 'a'], { looks: { '0,0': 'reverse', '0,1': 'reverse', '0,2': '' } }],
  ['erasing leaves plain spaces', [esc('p'), 'ab\r', esc('K'), at(23, 0), '\n'], { looks: { '0,0': '', '23,0': '' } }],
  ['j saves the cursor, and k goes back', [at(3, 4), esc('jHk')], { at: [3, 4] }],
  ['k homes if nothing was saved', [at(3, 4), esc('k')], { at: [0, 0] }],
  ['the graphics', [esc('F'), GRAPHIC_CODES], { screen: { 0: '●◥│─┼┐┘└┌±→▒÷↓▗▖▘▝▀▐◤┬┤┴├╳╱╲▔▁▏▕¶' } }],
  ['} locks the keyboard, and { unlocks it', [esc('}'), type('a'), esc('{'), type('b')], { sent: 'b' }],
  ['< enters ANSI mode', [esc('<'), `${ESC}[3;4H`], { at: [2, 3], terminfo: 'h19-a' }],
  ...[110, 150, 300, 600, 1200, 1800, 2000, 2400, 3600, 4800, 7200, 9600, 19200].map((baud, index) =>
    [`r selects ${baud} baud`, [`${ESC}rA${ESC}r${'ABCDEFGHIJKLM'[index]}`], { lineFormat: { receiveBaud: baud } }]),
  ['r swallows any other letter', [`${ESC}rN`], { settings: { baud: 9600 }, screen: {} }],
]);

// prettier-ignore
table('modes', MODEL, {}, [
  ['2 stops the click', [set('2')], { settings: { keyClick: false } }, { keyClick: true }],
  ['4 is the block cursor', [set('4')], { settings: { cursorShape: 'block' } }],
  ['5 hides the cursor', [set('5')], { cursor: { row: 0, column: 0, visible: false } }],
  ['6 shifts the pad', [set('6'), key('Numpad8')], { sent: esc('A') }],
  ['7 is the alternate pad', [set('7'), key('Numpad8')], { sent: `${ESC}?x` }],
  ['8 adds LF to CR', [set('8'), 'abcd\rb'], { screen: { 0: 'abcd', 1: 'b' } }],
  ['9 adds CR to LF', [set('9'), 'abcd\nb'], { screen: { 0: 'abcd', 1: 'b' } }],
  ['y resets each', [set('123456789'), reset('123456789'), at(23, 1), '\n', key('Numpad8')], {
    statusLine: null, sent: '8', cursor: { row: 23, column: 1, visible: true }, settings: { keyClick: true, cursorShape: 'underline', autoLineFeed: false },
  }],
  ['another code is ordinary input', [`${ESC}xa${ESC}y0${ESC}x\r${ESC}y${ESC}B`], { screen: { 0: 'a0' }, at: [1, 0] }],
  ['z goes back to the switches', [set('24689'), esc('v'), `${ESC}rA`, esc('z')], {
    settings: { autoWrap: false, baud: 300, keyClick: true, cursorShape: 'underline', shiftedKeypad: false, autoLineFeed: false, autoCarriageReturn: false },
  }, { autoWrap: false, baud: 300, keyClick: true }],
  ['z clears the screen, and ends the other modes', [ON_STATUS, set('357'), esc('j@pF}z'), 'ab\rc', esc('k'), key('Numpad1')], {
    screen: { 0: 'cb' }, looks: { '0,0': '' }, statusLine: null, sent: '1', cursor: { row: 0, column: 0, visible: true },
  }],
]);

// prettier-ignore
table('the 25th row', MODEL, {}, [
  ['is off, and out of reach', [at(24, 3)], { statusLine: null, at: [0, 3] }],
  ['takes text', [ON_STATUS], { statusLine: status('status'), screen: { 0: 'top' }, cursor: { row: 24, column: 3, visible: true } }],
  ['is kept if it was on', [ON_STATUS, set('1')], { statusLine: status('status') }],
  ['is blanked if it was off', [ON_STATUS, reset('1'), set('1')], { statusLine: status('') }],
  ['hides its cursor when off', [ON_STATUS, reset('1')], { cursor: { row: 24, column: 3, visible: false } }],
  ['is spared from above', [ON_STATUS, at(23, 0), 'text\n\n', esc('HIJLME')], { statusLine: status('status') }],
  ['B does not enter it', [ON_STATUS, at(23, 0), esc('B')], { at: [23, 0] }],
  ['LF, A, B, I, L and M do nothing there', [ON_STATUS, '\n', esc('ABILM')], { at: [24, 3], statusLine: status('status'), screen: { 0: 'top' } }],
  ['CR does not feed there', [ON_STATUS, set('8'), '\r'], { at: [24, 0], statusLine: status('status') }],
  ['E clears only it', [ON_STATUS, esc('E')], { at: [24, 3], statusLine: status(''), screen: { 0: 'top' } }],
  ['J erases the rest of it', [ON_STATUS, esc('J')], { statusLine: status('sta') }],
  ['b erases only its start', [ON_STATUS, esc('b')], { statusLine: status('    us'), screen: { 0: 'top' } }],
  ['text wraps to its column 0', [ON_STATUS, at(24, 79), 'ab'], { statusLine: `${'btatus'.padEnd(79)}a` }],
  ['H leaves it', [ON_STATUS, esc('HB')], { at: [1, 0] }],
  ['k leaves it', [at(5, 5), esc('j'), ON_STATUS, esc('kA')], { at: [4, 5] }],
]);

// prettier-ignore
table('transmission', MODEL, {}, [
  ['n reports the cursor', [at(3, 4), esc('n')], { sent: at(3, 4) }],
  ['# sends 1,920 cells', [ON_STATUS, at(1, 0), 'b', esc('#')], { sent: `${`${status('top')}b`.padEnd(1920)}\r`, bells: 1 }],
  ['# adds the changes of mode', ['a', esc('pF'), 'b', esc('q'), '^', esc('#')], { sent: `a${esc('Fp')}b${esc('q')}^${esc('G')}${' '.repeat(1917)}\r` }],
  ['# works off line', [type(`a${ESC}#`)], { sent: `${'a'.padEnd(1920)}\r` }, { local: true }],
  ['] sends the 25th row', [ON_STATUS, esc(']')], { sent: `${status('status')}\r`, bells: 1 }],
  ['] sends only CR if it is off', [esc(']')], { sent: '\r', bells: 1 }],
  ['a held screen buffers 127 bytes', [HELD, `b${'\r'.repeat(126)}`], { screen: { 23: 'a' }, sent: XOFF }],
  ['the 128th forces a line through', [HELD, `b${'\r'.repeat(127)}`], { screen: { 22: 'a', 23: 'b' }, sent: XOFF + XON }],
  ['XON goes out with 33 bytes free', [HELD, `\n${'\r'.repeat(94)}`, key('Scroll')], { sent: XOFF + XON + XOFF }],
  ['but not with fewer', [HELD, `\n${'\r'.repeat(96)}`, key('Scroll')], { sent: XOFF }],
]);

test('heath-h19: lines are two dots thick, and reach the edges of an 8 by 10 cell', () => {
  const stem = Array(4).fill('...##...');
  const dots = rig(MODEL).run(esc('F'), 'b').dots(0, 0);
  assert.deepEqual(dots, [...stem, '########', '########', ...stem]);
});

test('heath-h19: the cursor is on scan line 8, or a block that blinks more slowly', () => {
  const terminal = rig(MODEL);
  assert.deepEqual(terminal.dots(0, 0), Array(10).fill('........').with(8, '########'));
  assert.equal(terminal.render().blinkInterval, 125);
  assert.deepEqual(terminal.run(set('4')).dots(0, 0), Array(10).fill('########'));
  assert.equal(terminal.render().blinkInterval, 250);
});

test('heath-h19: a paced page takes its time, and the host waits for it', () => {
  let time = 0;
  const terminal = rig(MODEL, { pace: true }, () => time).run(esc('#'), 'a'.repeat(111));
  assert.equal(terminal.sent, '');
  assert.equal(terminal.run('a').sent, XOFF);
  time = 1001;
  terminal.tick();
  assert.equal(terminal.sent, XOFF + ' '.repeat(960));
  assert.deepEqual([terminal.row(0), terminal.bells], ['', 0]);
  terminal.restore(terminal.snapshot());
  time = 2100;
  terminal.tick();
  assert.equal(terminal.sent, `${XOFF}${' '.repeat(1920)}\r${XON}`);
  assert.deepEqual([terminal.at, terminal.bells], [[1, 32], 1]);
});

test('heath-h19: the longest page fits behind other replies', () => {
  const cells = `${ESC}[7;10ma${ESC}[0;11ma`.repeat(959);
  const terminal = rig(MODEL, { emulation: 'ansi' }).run(cells, `${ESC}[p`);
  const page = terminal.sent;
  terminal.sent = '';
  terminal.run(`${ESC}[6n`.repeat(2000) + `${ESC}[p`);
  assert.equal(terminal.sent, `${ESC}[24;79R`.repeat(2000) + page);
  assert.equal(page.length, 959 * 19 + 3);
});

test('heath-h19: its other names find it', () => {
  for (const name of ['h19', 'z19', 'h19-a', 'Zenith Z19']) assert.equal(findModel(name).id, MODEL);
});
