// The parser, the cursor, erasing and attributes: what both models do in ANSI mode.
import { ESC, flip, indent, table } from '../../support/table.js';
import { CSI, margins, reset, set, to } from './support.js';

const LAST_COLUMN = `${to(0, 79)}a`;
const ROWS = 'a\r\nb\r\nc\r\nd';

for (const model of ['vt100', 'vt102']) {
  // prettier-ignore
  table('the parser', model, {}, [
    ['power-up', [], { screen: {}, at: [0, 0], rows: 24, columns: 80, sent: '' }],
    ['NUL and DEL are fill, even in a sequence', [`a\0\x7f${CSI}1\0\x7f0Cb`], { screen: { 0: `a${indent(10, 'b')}` } }],
    ['other controls are ignored', ['a\x01\x02\x03\x04\x06\x10\x12\x14\x15\x16\x17\x19\x1c\x1d\x1e\x1fb'], { screen: { 0: 'ab' } }],
    ['a control acts within a sequence', [`abc${CSI}1\r\n\x070C`], { at: [1, 10], bells: 1 }],
    ['CAN ends a sequence with a checkerboard', [`${CSI}5\x18C`], { screen: { 0: '▒C' } }],
    ['so does SUB', [`${ESC}\x1aD`], { screen: { 0: '▒D' } }],
    ['outside a sequence they do nothing', ['a\x18\x1ab'], { screen: { 0: 'ab' } }],
    ['ESC starts again', [`${CSI}5${CSI}2C`], { at: [0, 2] }],
    ['leading zeros', [`${CSI}000000005;0010H`], { at: [4, 9] }],
    ['three digits', [`${CSI}1;100H`], { at: [0, 99] }, { columns: 132 }],
    ['a huge number is the edge', [`${CSI}4294967297;65537H`], { at: [23, 79] }],
    ['parameters past the sixteenth are dropped', [`${CSI}${'0;'.repeat(15)}1;7ma`], { looks: { '0,0': 'bright' } }],
    ['later sequences are swallowed', [`a${CSI}>4;2m${CSI}?1049h${CSI}2 q${CSI}4:3m${CSI}!p${ESC}*B${ESC}+B${ESC}%G${CSI}?40;42;45hb`], { screen: { 0: 'ab' }, looks: { '0,1': '' }, sent: '' }],
    ['strings are swallowed', [`a${ESC}]0;x\ny\x07b${ESC}P${'q'.repeat(70000)}${ESC}\\c${ESC}_x${ESC}\\d`], { screen: { 0: 'abcd' }, bells: 0 }],
    ['a damaged character is a checkerboard', [(terminal) => terminal.lineError('framing')], { screen: { 0: '▒' } }],
    ['so is one of the wrong parity', ['ca'], { screen: { 0: 'c▒' } }, { parity: 'even', parityCheck: true }],
  ]);

  // prettier-ignore
  table('the cursor', model, {}, [
    ['BS stops in column 0', ['\na\b\b'], { at: [1, 0] }],
    ['LF, VT and FF', ['a\n\v\f'], { at: [3, 1] }],
    ['new line mode', [set(20), 'a\nb\v', reset(20), 'c\n'], { at: [3, 1], screen: { 0: 'a', 1: 'b', 2: 'c' } }],
    ['CUU, CUD, CUF and CUB', [to(9, 9), `${CSI}2A${CSI}5B${CSI}7C${CSI}3D`], { at: [12, 13] }],
    ['a count of 0 is 1', [to(9, 9), `${CSI}0A${CSI}D`], { at: [8, 8] }],
    ['moves stop at the edges', [`${CSI}99B${CSI}99Ca${CSI}99A${CSI}99D`], { at: [0, 0], screen: { 23: indent(79, 'a') } }],
    ['HVP, and missing coordinates', [`${CSI};5fa${CSI}3Hb${CSI}H`], { at: [0, 0], screen: { 0: '    a', 2: 'b' } }],
    ['IND, NEL and RI', [`a${ESC}Db${ESC}Ec${ESC}Md`], { screen: { 0: 'a', 1: ' d', 2: 'c' } }],
    ['IND ignores new line mode', [set(20), `a${ESC}D`], { at: [1, 1] }],
    ['RI scrolls down', [`a${ESC}M`], { at: [0, 1], screen: { 1: 'a' } }],
    ['tab stops start at every eighth column', ['\ta\t'], { at: [0, 16] }],
    ['after the last stop, HT goes to the last column', [to(0, 73), '\t\t'], { at: [0, 79] }],
    ['HTS and TBC', [to(0, 3), `${ESC}H`, to(0, 8), `${CSI}g${CSI}2g\r\ta\t`], { at: [0, 16], screen: { 0: '   a' } }],
    ['TBC clears all', [`${CSI}3g\t`], { at: [0, 79] }],
    ['DECSC keeps the place, attributes and sets', [to(3, 4), `${CSI}1m${ESC})0\x0e${ESC}7${CSI}m${ESC})B\x0f${CSI}H${ESC}8q`], { screen: { 3: '    ─' }, looks: { '3,4': 'bright' } }],
    ['DECSC keeps origin mode', [margins(5, 9), set('?6'), `${ESC}7`, reset('?6'), `${ESC}8${CSI}H`], { at: [5, 0] }],
    ['DECRC alone is home, with no attributes', [to(3, 4), `${CSI}7m${ESC}8a`], { at: [0, 1], looks: { '0,0': '' } }],
    ['DECRC stays on a narrower screen', [set('?3'), to(2, 120), `${ESC}7`, reset('?3'), `${ESC}8`], { at: [2, 79] }],
  ]);

  // prettier-ignore
  table('wrapping', model, {}, [
    ['is deferred', [LAST_COLUMN], { at: [0, 79] }],
    ['comes with the next character', [LAST_COLUMN, 'bcdef'], { at: [1, 5], screen: { 0: indent(79, 'a'), 1: 'bcdef' } }],
    ['leaves no blank row before CR LF', [`${'x'.repeat(80)}\r\nb`], { at: [1, 1] }],
    ['does not scroll for the last cell', ['a', to(23, 79), 'b'], { screen: { 0: 'a', 23: indent(79, 'b') } }],
    ...[['LF', '\n', 1], ['RI', `${ESC}M`, 0], ['CUP', to(0, 79), 0], ['CUF', `${CSI}C`, 0], ['EL', `${CSI}K`, 0], ['ED', `${CSI}J`, 0], ['DCH', `${CSI}P`, 0]].map(
      ([name, command, row]) => [`is ended by ${name}`, [LAST_COLUMN, command, 'b'], { at: [row, 79] }],
    ),
    ['is ended by BS, which leaves the last column', [LAST_COLUMN, '\bb'], { screen: { 0: indent(78, 'ba') } }],
    ['outlasts SGR, BEL, HT, a report and a saved cursor', [LAST_COLUMN, `${CSI}1m\x07\t${CSI}6n${ESC}7\r${ESC}8b`], { at: [1, 1], sent: `${CSI}1;80R` }],
    ['can be off', [reset('?7'), to(0, 78), 'abcdef'], { screen: { 0: indent(78, 'af') }, settings: { autoWrap: false } }],
    ['is forgotten when the screen widens', [LAST_COLUMN, flip({ columns: 132 }), 'bc'], { at: [0, 81] }],
  ]);

  // prettier-ignore
  table('margins', model, {}, [
    ['home the cursor', [to(5, 5), margins(1, 2)], { at: [0, 0] }],
    ['confine LF', [ROWS, margins(1, 2), to(2, 0), '\n'], { screen: { 0: 'a', 1: 'c', 3: 'd' }, at: [2, 0] }],
    ['confine RI', [ROWS, margins(1, 2), to(1, 0), `${ESC}M`], { screen: { 0: 'a', 2: 'b', 3: 'd' } }],
    ['below them, LF stops at the last row', [ROWS, margins(0, 1), to(22, 0), '\n\n\n\n'], { at: [23, 0], screen: { 0: 'a', 1: 'b', 2: 'c', 3: 'd' } }],
    ['stop CUU and CUD', [margins(5, 9), `${CSI}99Ba${CSI}99A`], { at: [5, 1], screen: { 9: 'a' } }],
    ['do not pull the cursor in', [margins(5, 9), to(2, 0), `${CSI}Aa`, to(12, 0), `${CSI}B`], { at: [13, 0], screen: { 1: 'a' } }],
    ['of one row are refused', [to(5, 5), margins(3, 3)], { at: [5, 5] }],
    ['end at the last row', [margins(22, 98), set('?6'), to(9, 0)], { at: [23, 0] }],
    ['outlast a change of settings', [ROWS, margins(1, 2), flip({ keyClick: true }), to(2, 0), '\n\n\n\n'], { screen: { 0: 'a', 3: 'd' } }],
    ['are the origin in origin mode', [margins(5, 9), set('?6'), 'a', to(1, 1), 'b', to(20, 0), `${CSI}6n`], { screen: { 5: 'a', 6: ' b' }, at: [9, 0], sent: `${CSI}5;1R` }],
    ['leaving origin mode homes', [margins(5, 9), set('?6'), reset('?6')], { at: [0, 0] }],
    ['send the top row to the scrollback', [ROWS, margins(0, 2), to(2, 0), '\n'], { history: { length: 1, total: 1 } }, { scrollback: 5 }],
  ]);

  const TEXT = ['abc\r\ndef\r\nghi', to(1, 1)];
  // prettier-ignore
  table('erasing and attributes', model, {}, [
    ['ED 0', [...TEXT, `${CSI}J`], { screen: { 0: 'abc', 1: 'd' }, at: [1, 1] }],
    ['ED 1', [...TEXT, `${CSI}1J`], { screen: { 1: '  f', 2: 'ghi' } }],
    ['ED 2 leaves the cursor', [...TEXT, `${CSI}2J`], { screen: {}, at: [1, 1] }],
    ['EL 0', [...TEXT, `${CSI}K`], { screen: { 0: 'abc', 1: 'd', 2: 'ghi' } }],
    ['EL 1', [...TEXT, `${CSI}1K`], { screen: { 0: 'abc', 1: '  f', 2: 'ghi' } }],
    ['EL 2', [...TEXT, `${CSI}2K`], { screen: { 0: 'abc', 2: 'ghi' } }],
    ['another extent is ignored', [...TEXT, `${CSI}3J${CSI}3K`], { screen: { 0: 'abc', 1: 'def', 2: 'ghi' } }],
    ['blanks have no attributes', [`${CSI}7m${CSI}2J`, to(23, 0), '\n'], { looks: { '0,0': '', '23,0': '' } }],
    ['SGR adds, and 0 clears', [`${CSI}1ma${CSI}4;5mb${CSI};7mc${CSI}md`], { looks: { '0,0': 'bright', '0,1': 'bright blink underline', '0,2': 'reverse', '0,3': '' } }],
    ['other renditions are ignored', [`${CSI}1;2;3;6;8;9;21;23;26;28ma`], { looks: { '0,0': 'bright' } }],
    ['a colour is not taken for attributes', [`${CSI}31;38;5;1;48;2;4;5;0;58;5;4;7ma`], { looks: { '0,0': 'reverse' } }],
    ['DECALN', [margins(1, 2), to(5, 5), `${ESC}#8`], { at: [0, 0], screen: { ...Array(24).fill('E'.repeat(80)) } }],
  ]);

  const DISORDER = [
    `a${CSI}1m${ESC}(0${CSI}3g${CSI}1q`,
    margins(5, 9),
    `${CSI}?3;5;6;4h${CSI}?7;8;25l${CSI}4;20h${ESC}7`,
  ];
  const SWITCHES = {
    columns: 80,
    polarity: 'light-on-dark',
    smoothScroll: false,
    autoWrap: true,
    autoRepeat: true,
    autoCarriageReturn: false,
  };
  // prettier-ignore
  table('modes', model, {}, [
    ['DECCOLM clears, homes and opens the margins', ['a', margins(1, 2), set('?3'), '\n\n\n\n'], { columns: 132, screen: {}, at: [4, 0], terminfo: `${model}-w` }],
    ['even when the width stays', ['a', reset('?3')], { columns: 80, screen: {}, at: [0, 0] }],
    ['132 columns wrap at 132', [set('?3'), 'x'.repeat(133)], { at: [1, 1] }],
    ['SET-UP features are settings', [`${CSI}?4;5;9h${CSI}?8l`], { settings: { smoothScroll: true, polarity: 'dark-on-light', interlace: true, autoRepeat: false } }],
    ...[['RIS', `${ESC}c`], ['DECTST', `${CSI}2;1y`]].map(([name, command]) => [
      `${name} is a power-up`, [...DISORDER, command, `${ESC}8\tq`, to(20, 0)],
      { screen: { 0: indent(8, 'q') }, looks: { '0,8': '' }, cursor: { row: 20, column: 0, visible: true }, settings: SWITCHES },
    ]),
    ['RIS returns to the saved features', [reset('?3'), `${ESC}c`], { columns: 132 }, { columns: 132 }],
  ]);
}
