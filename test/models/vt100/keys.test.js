// Keys, replies and lamps, and VT52 mode.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { key, rig, type } from '../../support/rig.js';
import { char, CTRL, ESC, flip, indent, table } from '../../support/table.js';
import { CSI, margins, reset, set, to } from './support.js';

const keys = (names) => names.split(' ').map((name) => key(name));
const each = (prefix, letters) => [...letters].map((letter) => prefix + letter).join('');
const ARROWS = keys('ArrowUp ArrowDown ArrowRight ArrowLeft');
const FUNCTIONS = keys('PF1 PF2 PF3 PF4');
const PAD = [...'0123456789', 'Subtract', 'Comma', 'Decimal', 'Enter'].map((name) =>
  key(`Numpad${name}`),
);
const LAMPS = ['ON LINE', 'LOCAL', 'KBD LOCKED', 'L1', 'L2', 'L3', 'L4'];
const lit = (...names) => ({
  leds: Object.fromEntries(LAMPS.map((name) => [name, names.includes(name)])),
});
const address = (row, column) => `${ESC}Y${char(32 + row, 32 + column)}`;
const VT52 = reset('?2');

for (const [model, identity] of [
  ['vt100', `${CSI}?1;2c`],
  ['vt102', `${CSI}?6c`],
]) {
  // prettier-ignore
  table('keys', model, {}, [
    ['typing keys', keys('Enter LineFeed Backspace Delete Tab Escape'), { sent: '\r\n\b\x7f\t\x1b' }],
    ['arrows', ARROWS, { sent: each(CSI, 'ABCD') }],
    ['arrows in cursor key mode', [set('?1'), ...ARROWS, reset('?1'), key('ArrowUp')], { sent: `${each(`${ESC}O`, 'ABCD')}${CSI}A` }],
    ['PF1 to PF4', FUNCTIONS, { sent: each(`${ESC}O`, 'PQRS') }],
    ['the numeric pad', [`${ESC}=${ESC}>`, ...PAD], { sent: '0123456789-,.\r' }],
    ['the application pad', [`${ESC}=`, ...PAD], { sent: each(`${ESC}O`, 'pqrstuvwxymlnM') }],
    ['new line mode', [set(20), ...keys('Enter NumpadEnter'), key('m', CTRL)], { sent: '\r\n\r\n\r' }],
    ['CTRL', [...' a[\\]~`?/'].map((name) => key(name, CTRL)), { sent: '\0\x01\x1b\x1c\x1d\x1e\x1e\x1f\x1f' }],
    ['BREAK', [key('Break')], { breaks: 1, sent: '' }],
    ['CTRL and BREAK', [key('Break', CTRL)], { breaks: 0, sent: 'me' }, { answerback: 'me' }],
    ['in local mode they act on the screen', [type('ab'), key('ArrowDown'), type(`${CSI}c${CSI}6nc`), 'host'], { screen: { 0: 'ab', 1: '  c' }, sent: '' }, { local: true }],
    ['an echo does not break the host’s sequence', [`${CSI}1`, key('ArrowDown'), '0C'], { at: [1, 10] }, { duplex: 'half' }],
    ['the margin bell rings for typing', [type('a'), 'x'.repeat(75)], { bells: 1 }, { marginBell: true }],
    ['and not for output', [type('\r'), '\r\n', 'x'.repeat(75)], { bells: 0 }, { marginBell: true }],
  ]);

  // prettier-ignore
  table('replies', model, {}, [
    ['DA and DECID', [`${CSI}c${CSI}0c${ESC}Z`], { sent: identity.repeat(3) }],
    ['none to later requests, or to its own replies', [`${CSI}>c${CSI}=c${CSI}1c${identity}${CSI}0n${CSI}2;1;1;112;112;1;0x`], { sent: '' }],
    ['status', [`${CSI}5n`], { sent: `${CSI}0n` }],
    ['position', [to(11, 40), `${CSI}6n`], { sent: `${CSI}12;41R` }],
    ['parameters', [`${CSI}x`], { sent: `${CSI}2;1;1;112;112;1;0x` }],
    ['parameters of a split line', [`${CSI}1x`], { sent: `${CSI}3;1;1;24;120;1;0x` }, { baud: 19200, transmitBaud: 134.5 }],
    ['answerback', ['\x05'], { sent: 'me' }, { answerback: 'me' }],
  ]);

  // prettier-ignore
  table('lamps', model, {}, [
    ['on line', [], lit('ON LINE')],
    ['local', [flip({ local: true })], lit('LOCAL')],
    ['DECLL adds', [`${CSI}1;4q${CSI}2;5q`], lit('ON LINE', 'L1', 'L2', 'L4')],
    ['0 puts them out', [`${CSI}1;0;3q`], lit('ON LINE', 'L3')],
    ['so does no parameter', [`${CSI}1q${CSI}q`], lit('ON LINE')],
    ['and RIS', [`${CSI}1q${ESC}c`], lit('ON LINE')],
  ]);

  // prettier-ignore
  table('VT52 mode', model, {}, [
    ['is a setting', [VT52], { settings: { emulation: 'vt52' }, terminfo: 'vt52' }],
    ['ESC < leaves it, with the screen and attributes', [`${CSI}1m`, VT52, `a${ESC}<${CSI}Cb`], { screen: { 0: 'a b' }, looks: { '0,2': 'bright' }, settings: { emulation: 'ansi' } }],
    ['identify', [VT52, `${ESC}Z`], { sent: `${ESC}/Z` }],
    ['moves', [VT52, address(5, 5), `${ESC}A${ESC}C${ESC}Ca${ESC}B${ESC}Db${ESC}H`], { screen: { 4: indent(7, 'a'), 5: indent(7, 'b') }, at: [0, 0] }],
    ['a bad row stays, and so does a bad column', [VT52, '\na', address(30, 90)], { at: [1, 1] }],
    ['an address ends a deferred wrap', [VT52, address(0, 79), 'a', address(3, 3), 'bcde'], { at: [3, 7] }],
    ['erasing', [VT52, 'abc\r\ndef\r\nghi', address(0, 1), `${ESC}K`, address(1, 2), `${ESC}J`], { screen: { 0: 'a', 1: 'de' } }],
    ['reverse line feed, within the margins', ['a\r\nb', margins(0, 1), VT52, `${ESC}I`], { screen: { 1: 'a' } }],
    ['graphics are the VT100’s', [VT52, `${ESC}Flqqk${ESC}Gq`], { screen: { 0: '┌──┐q' } }],
    ['ESC L and ESC M mean nothing', [VT52, `a${ESC}M${ESC}L`], { screen: { 0: 'a' }, at: [0, 1] }],
    ['with modernHost ESC L inserts a row, for Vim', [VT52, `a${ESC}L`], { screen: { 1: 'a' } }, { modernHost: true }],
    ['and ESC M deletes one', [VT52, `a\r\nb${ESC}H${ESC}M`], { screen: { 0: 'b' } }, { modernHost: true }],
    ['modernHost swallows a CSI after a stray ESC', [VT52, `a${ESC}${CSI}1mb`], { screen: { 0: 'ab' } }, { modernHost: true }],
    ['CSI means nothing', [VT52, `${CSI}2J`], { screen: { 0: '2J' } }],
    ['CAN', [VT52, `${ESC}Y\x18a\x18`], { screen: { 0: '▒a' } }],
    ['keys', [VT52, set('?1'), ...ARROWS, ...FUNCTIONS, `${ESC}=`, ...PAD], { sent: each(ESC, 'ABCDPQRS') + each(`${ESC}?`, 'pqrstuvwxymlnM') }],
  ]);
}

// prettier-ignore
table('keyboard modes', 'vt102', {}, [
  ['KAM locks', [set(2), type('a')], { sent: '', keyboardLocked: true, ...lit('ON LINE', 'KBD LOCKED') }],
  ['and unlocks', [set(2), reset(2), type('a')], { sent: 'a' }],
  ['SRM echoes', [reset(12), type('a'), set(12), type('b')], { sent: 'ab', screen: { 0: 'a' } }],
]);

table('keyboard modes', 'vt100', {}, [
  ['it has neither KAM nor SRM', [set(2), reset(12), type('a')], { sent: 'a', screen: {} }],
]);

test('the parameters report gives the parity', () => {
  for (const [parity, code] of Object.entries({ odd: 4, even: 5, mark: 1 })) {
    const { sent } = rig('vt100', { parity }).run(`${CSI}x`);
    const codes = [...sent].map((byte) => byte.charCodeAt(0) & 0x7f);
    assert.equal(char(...codes), `${CSI}2;${code};2;112;112;1;0x`);
  }
});
