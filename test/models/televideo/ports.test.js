// Transmissions and the printer port. FORM is "ab12cd34ef", with the digits marked.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Player } from '../../robustness/player.js';
import { key, type } from '../../support/rig.js';
import { ESC, SHIFT, table } from '../../support/table.js';
import { esc, FORM, marked, MODELS, PROTECT, to } from './codes.js';

const [FS, US] = ['\x1c', '\x1f'];
const NULLS = esc('*');
const TWO_ROWS = `${NULLS}a b${to(1, 0)}cde${to(1, 1)}`;
const fromPrinter = (text) => (terminal) => terminal.writeAux(text);

for (const model of MODELS) {
  // prettier-ignore
  table('sending', model, {}, [
    ...[...'46'].map((letter) => [`ESC ${letter} sends the row through the cursor`, [TWO_ROWS, esc(letter)], { sent: 'cd\r', at: [1, 1] }]),
    ...[...'57'].map((letter) => [`ESC ${letter} sends the page through the cursor`, [TWO_ROWS, esc(letter)], { sent: `a b${US}cd\r`, at: [1, 1] }]),
    ...[...'Ss'].map((letter) => [`ESC ${letter} sends the whole page, and homes`, [TWO_ROWS, esc(letter)], { sent: `a b${US}cde${US.repeat(22)}\r`, at: [0, 0] }]),
    ['FS stands for a protected run', [NULLS, FORM, to(0, 9), esc('45S')], { sent: `ab${FS}cd${FS}ef\r`.repeat(2) + `ab${FS}cd${FS}ef${US.repeat(23)}\r` }],
    ['escapes surround a protected run', [FORM, to(0, 9), esc('67')], { sent: `ab${marked('12')}cd${marked('34')}ef\r`.repeat(2) }],
    ['a run that ends the page is closed', [NULLS, to(23, 79), esc(')t(&s')], { sent: `${US.repeat(23)}${marked('')}\r` }],
    ['no marks outside protect mode', [FORM, esc("'"), to(0, 9), esc('46')], { sent: 'ab12cd34ef\r'.repeat(2) }],
    ['nothing is sent in local mode', [type(esc('7?/'))], { sent: '' }, { local: true }],
  ]);

  // prettier-ignore
  table('printing', model, {}, [
    ['ESC @ copies until ESC A', [`a${esc('@')}b${to(1, 33)}c${esc('TA')}d`], { aux: `b${to(1, 33)}c${ESC}T`, at: [1, 35] }],
    ['an ESC that is a coordinate is copied', [`${esc('@')}${ESC}=${ESC}A`, 'b'], { aux: `${ESC}=${ESC}Ab` }],
  ]);
}

// prettier-ignore
table('its own printing', 'televideo-920', {}, [
  ['ESC P stops at the cursor, and nulls are blanks', [TWO_ROWS, esc('P')], { aux: `${'a b'.padEnd(80)}\r\n\0cd\r\n\0`, sent: '\r' }],
  ['its CR is not sent in local mode', [type(esc('P'))], { aux: ' \r\n\0', sent: '' }, { local: true }],
  ['nor without readBack', [esc('P')], { aux: ' \r\n\0', sent: '' }, { readBack: 'off' }],
]);

table('the jumper', 'televideo-920', { terminator: 'eot' }, [
  ['EOT ends a transmission, but not a reply', ['a', esc('6?')], { sent: 'a \x04 !\r' }],
]);

const DELIMITERS = ['0f\0', '1\0r', '2<<', '3>>', '4\r\n'].map((text) => `${ESC}x${text}`).join('');
// prettier-ignore
table('its own sending and printing', 'televideo-950', {}, [
  ['ESC M', [esc('M')], { sent: '1.0,0\r' }],
  ['ESC x', [NULLS, DELIMITERS, FORM, '\n', esc('57')], { sent: 'abfcdfefr\r\nab<<12>>cd<<34>>efr\r\n' }],
  ['ESC x with no such delimiter', [`${ESC}x5ab`, esc('6')], { sent: ' \r', screen: {} }],
  ['attributes and graphics go as they came', [NULLS, `${ESC}G4a${ESC}$KK`, esc('6')], { sent: `${ESC}G4a${ESC}$KK${ESC}%\r` }],
  ['SEND and Shift-SEND', [TWO_ROWS, key('Send'), key('Send', SHIFT)], { sent: `a b${US}cd\rcd\r` }],
  ['ESC 0', [NULLS, FORM, to(0, 4), `${ESC}014${ESC}006${ESC}01T`, key('Send'), key('Send', SHIFT)], { sent: `ab${FS}c\rab${marked('12')}c\r` }],
  ['ESC P', [`${NULLS}\fa ${marked('b')} \r\nc`, esc('P')], { aux: ` a b\r\nc${'\r\n'.repeat(23)}`, sent: '' }],
  ['ESC L', ['a\r\nb', esc('L')], { aux: 'a'.padEnd(80) + 'b'.padEnd(23 * 80) }],
  ['transparent print', [`a${esc('`')}b\x1a${esc('A')}${ESC}${esc('a')}c`], { aux: `b\x1a${ESC}A${ESC}`, screen: { 0: 'ac' } }],
  ['a modern host’s sequences reach the printer', [`${esc('`')}${ESC}[1m${esc('a@')}${ESC}[mb${esc('A')}c`], { aux: `${ESC}[1m${ESC}[mb`, screen: { 0: 'bc' } }, { modernHost: true }],
  ['DC2 and DC4', [fromPrinter('x'), 'a\x12b', fromPrinter('y'), '\x14c', fromPrinter('z')], { aux: 'b', sent: 'y', screen: { 0: 'abc' } }],
  ['ESC @ is one way', [esc('@'), fromPrinter('x')], { sent: '' }],
]);

/** The debug build, which traps if a queue overflows, with the page that is longest to send. */
function withLongestPage() {
  const pair = `${marked(`${ESC}$K${ESC}%`)}${ESC}G0`;
  const rows = Array.from({ length: 96 }, (_, row) => to(row, 0) + pair.repeat(40)).join('');
  const settings = { pageLength: 96, autoWrap: false };
  const player = new Player({ model: 'televideo-950', settings });
  return player.play(['write', DELIMITERS.replace('\0r', 'rr') + rows + PROTECT]);
}
const LONGEST = 96 * 40 * 12 + 95 * 2 + 2;

test('the longest page fits in a queue that is nearly full', () => {
  const { output } = withLongestPage().play(['write', `${esc('M'.repeat(2730))}${esc('ss')}`]);
  assert.equal(output.data.length, 2730 * 6 + 2 * LONGEST);
});

test('a key that asks for 31 long pages gets whole ones, as many as fit', () => {
  const player = withLongestPage();
  for (const letter of 'sL') {
    player.play(['write', `${ESC}|12${esc(letter.repeat(31))}\x19`]).terminal.press('F1');
  }
  assert.equal(player.output.data.length, LONGEST);
  assert.equal(player.output.aux.length, 3 * 96 * 80);
});
