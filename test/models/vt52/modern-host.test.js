import { ESC, table } from '../../support/table.js';
import { CSI } from './support.js';

const MODERN = { modernHost: true };
const between = (sequence) => [`a${sequence}b`];
const UNTOUCHED = { screen: { 0: 'ab' }, looks: { '0,1': '' }, keyboardLocked: false };

for (const model of ['vt52', 'heath-h19']) {
  // prettier-ignore
  table('modernHost', model, MODERN, [
    ['a CSI after a stray ESC does not hold the screen', [`${ESC}${CSI}0m`, '\n'.repeat(30), 'a'], { screen: { 23: 'a' }, sent: '' }],
    ['a command after a stray ESC acts', [`${ESC}${ESC}B`], { at: [1, 0] }],
  ]);
}

// prettier-ignore
table('modernHost and the copier', 'vt52', { ...MODERN, copier: true }, [
  ['UTF-8 goes to the controller, not the screen', [`${ESC}Wcaf\xc3\xa9${ESC}X`], { aux: 'cafe', screen: {} }],
]);

// prettier-ignore
table('modernHost in ANSI mode', 'heath-h19', { ...MODERN, emulation: 'ansi' }, [
  ...['2 q', '!p', '?1$p', '=2h', '<u', '4:3m', '38:5:7m', '38;5;10m', '48;2;7;10;7m'].map((rest) =>
    [`swallows CSI ${rest}`, between(CSI + rest), UNTOUCHED]),
  ['an attribute after a colour acts', between(`${CSI}38;5;10;7m`), { screen: { 0: 'ab' }, looks: { '0,1': 'reverse' } }],
  ['margins are no baud rate', [`${CSI}1;24r`], { settings: { baud: 9600 } }],
  ['a control code acts within a command', [`a${CSI}2\nCb`], { screen: { 0: 'a', 1: '   b' } }],
  ['ESC starts again', [`\n\n${CSI}5${ESC}M${CSI}5${CSI}C`], { at: [1, 1], screen: {} }],
  ['without it, 38 is only an unknown attribute', between(`${CSI}38;5;7m`), { looks: { '0,1': 'reverse' } }, { modernHost: false }],
]);
