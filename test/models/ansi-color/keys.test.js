import { key, type } from '../../support/rig.js';
import { CTRL, ESC, HALF, SHIFT, table } from '../../support/table.js';
import { CSI, set } from '../vt100/support.js';

const keys = (names) => names.split(' ').map((name) => key(name));
const numbered = (...numbers) => numbers.map((number) => `${CSI}${number}~`).join('');
const XTERM = { keyCodes: 'xterm' };

// prettier-ignore
table('keys', 'ansi-color', {}, [
  ['the editing keys', keys('Home Insert Delete End PageUp PageDown'), { sent: numbered(1, 2, 3, 4, 5, 6) }],
  ['the function keys', keys('F1 F5 F6 F10 F11 F12 F14 F15 F16 F17 F20'), { sent: numbered(11, 15, 17, 21, 23, 24, 26, 28, 29, 31, 34) }],
  ['the VT102’s', [key('ArrowUp'), `${set('?1')}${ESC}=`, ...keys('ArrowUp Numpad0')], { sent: `${CSI}A${ESC}OA${ESC}Op` }],
  ['xterm’s', [...keys('F1 F4 F5 Home'), set('?1'), key('End')], { sent: `${ESC}OP${ESC}OS${CSI}15~${CSI}H${ESC}OF` }, XTERM],
  ['the code page', [type('é£─')], { sent: '\x82\x9c\xc4' }],
  ['as UTF-8, with its own echo', [type('éπ─')], { sent: Buffer.from('éπ─').toString('latin1'), screen: { 0: 'éπ─' } }, { ...HALF, modernHost: true }],
  ['back tab', [key('Tab', SHIFT)], { sent: `${CSI}Z` }],
  ['BACKSPACE sends DEL, and with CTRL, BS', [key('Backspace'), key('Backspace', CTRL), key('h', CTRL)], { sent: '\x7f\b\b' }],
  ['or BS', [key('Backspace')], { sent: '\b' }, { backspaceCode: 'bs' }],
  ['its echo moves left', ['ab', key('Backspace')], { at: [0, 1] }, HALF],
]);
