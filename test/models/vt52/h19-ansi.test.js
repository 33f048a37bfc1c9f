import { key, type } from '../../support/rig.js';
import { ESC, indent, table } from '../../support/table.js';
import { CSI, esc, THREE_ROWS } from './support.js';

/** A command for each of the words. */
const csi = (words) =>
  words
    .split(' ')
    .map((word) => CSI + word)
    .join('');
const IN_SECOND = THREE_ROWS + csi('2;3H');

// prettier-ignore
table('ANSI mode', 'heath-h19', { emulation: 'ansi' }, [
  ['A, B, C and D move', [csi('9B 2A 20C 5D')], { at: [7, 15] }],
  ['a count of 0 is 1', [csi('0B C')], { at: [1, 1] }],
  ['moves stop at the bottom right', [csi('>1h 99B 99C')], { at: [23, 79] }],
  ['and at the top left', [csi('5;5f 99A 99D')], { at: [0, 0] }],
  ['H without a column goes to the first', ['abc', csi('3H')], { at: [2, 0] }],
  ['H without a row goes to the first', ['\n', csi(';7H')], { at: [0, 6], screen: {} }],
  ['a bad address is as for ESC Y', [csi('3;3H 25;81H')], { at: [2, 79] }],
  ['J', [IN_SECOND, csi('J')], { screen: { 0: 'first', 1: 'se' } }],
  ['1J', [IN_SECOND, csi('1J')], { screen: { 1: '   ond', 2: 'third' } }],
  ['2J also homes', [IN_SECOND, csi('2J')], { screen: {}, at: [0, 0] }],
  ['K', [IN_SECOND, csi('K')], { screen: { 0: 'first', 1: 'se', 2: 'third' } }],
  ['1K', [IN_SECOND, csi('1K')], { screen: { 0: 'first', 1: '   ond', 2: 'third' } }],
  ['2K', [IN_SECOND, csi('2K')], { screen: { 0: 'first', 2: 'third' }, at: [1, 2] }],
  ['3J and 3K do nothing', ['a\r', csi('3J 3K')], { screen: { 0: 'a' } }],
  ['L', [IN_SECOND, csi('2L')], { screen: { 0: 'first', 3: 'second', 4: 'third' }, at: [1, 0] }],
  ['M', [IN_SECOND, csi('99M')], { screen: { 0: 'first' }, at: [1, 0] }],
  ['P', [IN_SECOND, csi('2P')], { screen: { 0: 'first', 1: 'send', 2: 'third' } }],
  ['P stays within the row', [IN_SECOND, csi('999P')], { screen: { 0: 'first', 1: 'se', 2: 'third' } }],
  ['m reverses', [csi('1;7m'), 'a', csi('m'), 'b'], { looks: { '0,0': 'reverse', '0,1': '' } }],
  ['only 11 m ends graphics', [csi('10m 0m'), 'a', csi('11m'), 'a'], { screen: { 0: '─a' } }],
  ['mode 2 locks the keyboard', [csi('2h'), type('a'), csi('2l'), type('b')], { sent: 'b' }],
  ['mode 4 inserts', ['ab\r', csi('4h'), '1', csi('4l'), '2'], { screen: { 0: '12b' } }],
  ['mode 20 adds CR to LF', [csi('20h'), 'a\nb', csi('20l'), '\nc'], { screen: { 0: 'a', 1: 'b', 2: ' c' } }],
  ['> has the modes of ESC x', [csi('>1;4;8h >8l 25;1H'), 'a'], { statusLine: 'a'.padEnd(80), settings: { cursorShape: 'block', autoLineFeed: false } }],
  ['?7 is wrap', [csi('?7l 1;80H'), 'ab', csi('?7h'), 'cd'], { screen: { 0: indent(79, 'c'), 1: 'd' } }],
  ['?2h goes back to Heath mode', [csi('?2h'), esc('B')], { at: [1, 0], terminfo: 'h19' }],
  ['?2l does not', [csi('?2l')], { terminfo: 'h19-a' }],
  ['6n reports the cursor', [csi('12;3H 5n 6n')], { sent: csi('12;3R') }],
  ['s and u', [csi('3;4H s H u')], { at: [2, 3] }],
  ['p sends the page', [csi('7;10m'), 'a', csi('p')], { sent: `${csi('10m 7m')}a${csi('11m m')}${' '.repeat(1919)}\r` }],
  ['q sends the 25th row', [csi('>1h q')], { sent: `${' '.repeat(80)}\r` }],
  ['r is the baud rate', [csi('5;20r 14r')], { settings: { baud: 1200 } }],
  ['z resets', ['a', csi('z')], { screen: {}, terminfo: 'h19-a' }],
  ['a parameter voids p, q and z', ['a', csi('1p 2q 0z')], { screen: { 0: 'a' }, sent: '' }],
  ['ESC M is reverse index', ['a', esc('M')], { screen: { 1: 'a' } }],
  ['ESC = and ESC > select the pad', [esc('='), key('Numpad0'), esc('>'), key('Numpad0')], { sent: `${ESC}Op0` }],
  ['there is no identify, ESC 7, ESC 8 or tab setting', [esc('7Z'), csi('c'), 'ab', esc('H8'), '\t'], { sent: '', at: [0, 8] }],
  ['ESC Y is no address', [`${ESC}Y%%`], { screen: { 0: '%%' } }],
  ['a control code ends a command', ['a', csi('2\rB')], { screen: { 0: 'aB' } }],
  ['modernHost leaves it its commands', [csi('3;4H')], { at: [2, 3] }, { modernHost: true }],
]);

// prettier-ignore
table('on the 25th row', 'heath-h19', { emulation: 'ansi' }, [
  ['CSI M only goes to column 0', [`a${ESC}[>1h${ESC}[25;9H${ESC}[M`], { at: [24, 0], screen: { 0: 'a' } }],
]);
