// The keyboard, and the 950's modes that decide where a key goes.
import { key, type } from '../../support/rig.js';
import { char, CTRL, ESC, HALF, SHIFT, table } from '../../support/table.js';
import { esc, MODELS } from './codes.js';

const presses = (names, modifiers) => names.split(' ').map((name) => key(name, modifiers));
const functions = (codes) => [...codes].map((code) => `\x01${code}\r`).join('');
const F_KEYS = 'F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11';
const program = (which, destination, text) => `${ESC}|${which}${destination}${text}\x19`;

for (const model of MODELS) {
  // prettier-ignore
  table('keys', model, {}, [
    ['cursor keys', presses('ArrowLeft ArrowUp ArrowRight Home'), { sent: '\b\v\f\x1e', at: [0, 0] }],
    ['typing keys', [...presses('Enter Backspace Tab Escape Delete LineFeed Numpad7 NumpadEnter'), key('c', CTRL)], { sent: '\r\b\t\x1b\x7f\n7\r\x03' }],
    ['BREAK', [key('Break')], { breaks: 1, sent: '' }],
    ['function keys', presses(F_KEYS), { sent: functions('@ABCDEFGHIJ') }],
    ['shifted function keys', presses(F_KEYS, SHIFT), { sent: functions('`abcdefghij') }],
    ['FUNCT lasts for one key', [key('Funct'), type('ab'), ...presses('Funct Home')], { sent: `${functions('a')}b${functions('\x1e')}` }],
    ['FUNCT twice is none', [...presses('Funct Funct'), type('a')], { sent: 'a' }],
    ['the lock stops every key', [esc('#'), ...presses('F1 Break Home')], { sent: '', breaks: 0 }],
  ]);
}

// prettier-ignore
table('its own keys', 'televideo-920', {}, [
  ['the character keys act on the screen', ['abc\r', ...presses('DeleteChar Insert Insert')], { screen: { 0: '  bc' }, sent: '' }],
  ['so do the line keys', ['a\r\nb\x1e', ...presses('DeleteLine InsertLine InsertLine')], { screen: { 2: 'b' }, sent: '' }],
  ['and the erase keys', ['ab\r\ncd\r\nef\x1e\f', key('EraseLine'), '\n', key('ErasePage', SHIFT)], { screen: { 0: 'a', 1: 'c' }, sent: '' }],
  ['and CLEAR, in either duplex', ['ab', key('Clear')], { screen: {}, at: [0, 0], sent: '' }, HALF],
  ['a key does not break the host’s sequence', [`a${ESC}=%`, key('Clear'), '*'], { screen: {}, at: [5, 10] }],
  ['BACK TAB is sent', [key('BackTab'), key('Tab', SHIFT)], { sent: esc('II') }],
  ['half duplex shows all but functions', [type('ab'), ...presses('F1 ArrowLeft EraseLine')], { sent: 'ab\x01@\r\b', screen: { 0: 'a' } }, HALF],
  ['down and Shift-CLEAR', [key('ArrowDown'), key('Clear', SHIFT)], { sent: '\n\x1a' }],
]);

const FULL = [...'1234'].map((which) => program(which, 1, 'x'.repeat(63))).join('');
// prettier-ignore
table('its own keys', 'televideo-950', {}, [
  ['CLEAR', [key('Clear')], { sent: '\x1a' }],
  ['editing keys', presses('BackTab Insert DeleteChar InsertLine DeleteLine EraseLine ErasePage'), { sent: esc('IQWERTY') }],
  ['with SHIFT', presses('Tab EraseLine ErasePage', SHIFT), { sent: esc('Ity') }],
  ['half duplex shows all but functions', [type('ab'), ...presses('F1 ArrowLeft EraseLine')], { sent: `ab\x01@\r\b${ESC}T`, screen: { 0: 'a' } }, HALF],
  ['down and Shift-CLEAR', [key('ArrowDown'), key('Clear', SHIFT)], { sent: `\x16${ESC}*` }],
  ['block mode', [esc('*B'), type('abc'), ...presses('ArrowLeft DeleteChar F1 Send')], { screen: { 0: 'ab' }, sent: '\x01@\rab\r' }],
  ['ESC C returns to the duplex of before', [`${ESC}DH`, esc('BC'), type('a')], { sent: 'a', screen: { 0: 'a' } }],
  ['ESC D F ends block mode', [esc('B'), `${ESC}DF`, type('a')], { sent: 'a', screen: {} }, HALF],
  ['local mode lasts until ESC C is typed', [esc('c'), 'host', type(`a${ESC}C`), type('b'), 'c'], { sent: 'b', screen: { 0: 'ac' } }],
  ['ESC k keeps editing keys local', [esc('k'), 'abc', ...presses('ArrowLeft EraseLine Backspace'), type('d')], { sent: '\bd', screen: { 0: 'ab' } }],
  ['ESC l', [esc('kl'), key('Home')], { sent: '\x1e' }],
  ['a program for the host', [program(1, 1, 'dir\r'), key('F1'), key('F1', SHIFT)], { sent: 'dir\r\x01`\r', screen: {} }],
  ['for the screen', [program(';', 2, `a${ESC})b`), key('F11')], { sent: '', screen: { 0: 'ab' }, looks: { '0,1': 'dim' } }],
  ['for both, on shifted keys', [program('<', 3, 'a'), program('F', 3, 'b'), ...presses('F1 F11', SHIFT)], { sent: 'ab', screen: { 0: 'ab' } }],
  ['DLE quotes', [program(1, 1, '\x10\x19\x10\x10\0'), key('F1')], { sent: char(0x19, 0x10, 0) }],
  ['63 bytes to a key', [program(1, 1, 'x'.repeat(70)), 'a', key('F1')], { sent: 'x'.repeat(63), screen: { 0: 'a' } }],
  ['256 in all', [FULL, program(5, 1, 'abcdef'), key('F5')], { sent: 'abcd' }],
  ['an empty program restores the key, and frees its bytes', [FULL, program(1, 1, ''), program(5, 1, 'abcdef'), ...presses('F1 F5')], { sent: '\x01@\rabcdef' }],
  ['the text for a bad key is dropped', [program('G', 1, 'a'), program(1, 4, 'b'), 'c', key('F1')], { screen: { 0: 'c' }, sent: '\x01@\r' }],
]);
