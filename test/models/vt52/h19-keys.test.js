import { key, type } from '../../support/rig.js';
import { CTRL, ESC, SHIFT, table } from '../../support/table.js';
import { esc } from './support.js';

const ANSI = { emulation: 'ansi' };

/** A key and its modifiers, then what follows ESC in each mode. */
const SEQUENCES = [
  ...[...'STUVWPQR'].map((letter, index) => [`F${index + 1}`, {}, letter, `O${letter}`]),
  ['ErasePage', {}, 'J', '[J'],
  ['ErasePage', SHIFT, 'E', '[2J'],
  ...[
    ['InsertLine', 'L', '[L'],
    ['ArrowDown', 'B', '[B'],
    ['DeleteLine', 'M', '[M'],
    ['ArrowLeft', 'D', '[D'],
    ['Home', 'H', '[H'],
    ['ArrowRight', 'C', '[C'],
    ['Insert', '@', '[4h'],
    ['ArrowUp', 'A', '[A'],
    ['DeleteChar', 'N', '[P'],
  ].flatMap(([name, ...sequences], index) => [
    [name, {}, ...sequences],
    [`Numpad${index + 1}`, SHIFT, ...sequences],
  ]),
];

table(
  'function and editing keys',
  'heath-h19',
  {},
  SEQUENCES.flatMap(([name, modifiers, heath, ansi]) => [
    [`${name} sends ESC ${heath}`, [key(name, modifiers)], { sent: ESC + heath }],
    [`${name} sends ESC ${ansi}`, [key(name, modifiers)], { sent: ESC + ansi }, ANSI],
  ]),
);

// prettier-ignore
table('keys', 'heath-h19', {}, [
  ['IC ends insert mode', [esc('@'), key('Numpad7', SHIFT)], { sent: esc('O') }],
  ['and so in ANSI mode', [`${ESC}[4h`, key('Insert')], { sent: `${ESC}[4l` }, ANSI],
  ['SHIFT does not change 0, the point or ENTER', ['0', 'Decimal', 'Enter'].map((name) => key(`Numpad${name}`, SHIFT)), { sent: '0.\r' }],
  ['ESC t exchanges the meanings, until ESC u', [esc('t'), key('Numpad2'), key('Numpad2', SHIFT), esc('u'), key('Numpad3')], { sent: `${ESC}B23` }],
  ['the alternate pad keeps its shifted meanings', [esc('='), key('Numpad2', SHIFT)], { sent: esc('B') }],
  ['the alternate pad in ANSI mode', [esc('='), key('Numpad9'), key('NumpadDecimal'), key('NumpadEnter')], { sent: `${ESC}Oy${ESC}On${ESC}OM` }, ANSI],
  ['CTRL keeps a key local', ['abc', key('ArrowLeft', CTRL), key('ErasePage', CTRL), key('F1', CTRL)], { sent: '', screen: { 0: 'ab' } }],
  ['and so in ANSI mode, too', ['abc', key('ErasePage', { ctrl: true, shift: true })], { sent: '', screen: {} }, ANSI],
  ['OFF LINE latches', [key('Local'), type('a'), key('Local'), type('b')], { sent: 'b', screen: { 0: 'a' } }],
  ['RESET needs SHIFT', ['a', key('Reset')], { screen: { 0: 'a' } }],
  ['and works on a locked keyboard', ['a', esc('}'), key('Reset', SHIFT), type('b')], { screen: {}, sent: 'b' }],
]);
