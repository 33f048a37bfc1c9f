// Message, page and form transmission: Regent 200 manual, section 4.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { key, rig, type } from '../../support/rig.js';
import { attribute, BUFFERED, cases, CTRL, ESC, FORM, form, to } from './support.js';

const GS = '\x1d';
const XMIT = ESC + '\x11';
const MESSAGE = ESC + 'u';
const PAGE = ESC + 'U';
const FULL_ROW = '0123456789'.repeat(8);
const KINDS = form(
  `${attribute('H')}label${attribute('d')}ID7${attribute('l')}print` +
    `${attribute('D')}secret${attribute('H')}`,
);

const TRIGGERS = {
  'ESC DC1': [XMIT],
  XMIT: [key('Xmit')],
  'CTRL-Q': [key('q', CTRL)],
  'ESC, CTRL-Q': [key('Escape'), key('q', CTRL)],
};

// prettier-ignore
cases(BUFFERED, [
  ...Object.entries(TRIGGERS).flatMap(([name, steps]) => [
    [`${name} sends a message`, [MESSAGE + 'text', ...steps], { sent: 'text\r' }],
    [`${name} sends a page`, [PAGE + 'a\r\nb', ...steps], { sent: `a${GS}b\r` }],
  ]),
  ...Object.entries({ 'cr-eot': '\r\x04', 'cr-etx': '\r\x03' }).map(([terminator, end]) =>
    [`transmissions end with ${terminator}`, [`${PAGE}a${XMIT}\r\nb${MESSAGE}${XMIT}`], { sent: `a${end}b${end}` }, { terminator }]),
  ['conversational mode ignores ESC DC1', ['text' + XMIT], { sent: '' }],
  ['conversational mode sends CTRL-Q as a code', ['text', key('q', CTRL)], { sent: '\x11' }, { selfEcho: true }],
  ["the host's bare DC1 sends nothing", [PAGE + 'text\x11'], { sent: '' }],
  ['typed ESC Z stores CTRL-Q', [PAGE, type(ESC + 'Z\x11')], { sent: '', rows: { 0: '␑' } }],
  ['local mode sends nothing', [PAGE + ESC + 't', type('a'), key('Xmit')], { sent: '', rows: { 0: 'a' } }],
  ['a transmission has the parity of the line', [MESSAGE + 'ac' + XMIT], { sent: '\xe1c\x8d' }, { parity: 'even' }],

  ['a message is the whole row, without trailing blanks', [`${MESSAGE}${to(3, 2)}a b  ${to(3, 3)}${XMIT}`], { sent: '  a b\r', at: [4, 0] }],
  ['messages follow one another down the page', [`${MESSAGE}a\r\n\n${FULL_ROW}${to(0, 0)}${XMIT.repeat(3)}`], { sent: `a\r\r${FULL_ROW}\r`, at: [3, 0] }],
  ['a message from the last row scrolls', [`${MESSAGE}\x01a${XMIT}`], { sent: 'a\r', rows: { 22: 'a', 23: '' }, at: [23, 0] }],
  ['a message from a form has only variable data', [`${FORM}BOB\t42${MESSAGE}${XMIT}`], { sent: 'BOB   42\r' }],
  ['a message does not send a DEL mark', [`${PAGE}a${XMIT}b${MESSAGE}${XMIT}`], { sent: 'a\ra b\r' }],

  ['a page ends at the cursor, where DEL marks it', [`${PAGE}abcdef${to(0, 3)}${XMIT}`], { sent: 'abc\r', cells: [[0, 3, { code: 0x7f }]], at: [0, 4] }],
  ['a partial page starts after the last mark', [`${PAGE}one${XMIT}two${XMIT}\r\nthree${XMIT}`], { sent: `one\rtwo\r${GS}three\r` }],
  ['a page is sent again from its mark', [`${PAGE}one${XMIT}two${XMIT}\b${XMIT}`], { sent: 'one\rtwo\rtwo\r' }],
  ['a blank row is GS alone', [`${PAGE}R\r\n\n\nS${XMIT}`], { sent: `R${GS}${GS}${GS}S\r` }],
  ['a full row has no GS', [`${PAGE}${FULL_ROW}a${XMIT}`], { sent: `${FULL_ROW}a\r` }],
  ['blanks before the mark are sent', [`${PAGE}a  ${XMIT}`], { sent: 'a  \r' }],
  ['stored control codes are sent and not obeyed', [`${PAGE}a${ESC}Z\x07${ESC}Z\fb${XMIT}`], { sent: 'a\x07\fb\r', bells: 0 }],
  ['an attribute of an unprotected page is a blank', [form(`a${attribute('P')}b`) + to(0, 3) + XMIT], { sent: 'a b\r' }],
  ['line symbols go between ESC 1 and ESC 2', [`${PAGE}a${ESC}1@a${ESC}2b${XMIT}`], { sent: `a${ESC}1@a${ESC}2b\r` }],

  ['a form sends every variable field, and leaves no mark', [`${FORM}BOB\t42${to(0, 7)}${XMIT}`], { sent: 'BOB   42 \r', rows: { 0: ' NAME BOB    AGE 42' }, at: [0, 7] }],
  ['a field that ends a row in blanks has GS', [form(`${attribute('H')}N${attribute('@')}a${to(1, 2)}${attribute('H')}`) + XMIT], { sent: `a${GS}  \r` }],
  ['constant and hidden fields are sent, and print-only ones are not', [KINDS + XMIT], { sent: 'ID7secret\r' }],
  ['form mode sends all 1920 cells', [`${ESC}R${attribute('H')}N${attribute('P')}a${XMIT}`], { sent: `${attribute('H')}N${attribute('P')}a${' '.repeat(1916)}\r` }],
]);

for (const model of BUFFERED) {
  test(`${model}: what form mode sends builds the same form again`, () => {
    const original = rig(model).run(
      `${KINDS}${ESC}R${to(3, 78)}${ESC}1@ab${ESC}2 ${ESC}1D${ESC}2end${XMIT}`,
    );
    const copy = rig(model).run(ESC + 'R', original.sent);
    const cells = (terminal) =>
      Array.from({ length: 1920 }, (_, at) => terminal.cell(Math.floor(at / 80), at % 80));
    assert.equal(copy.row(4), '─ ┐end');
    assert.deepEqual(cells(copy), cells(original));
  });
}
