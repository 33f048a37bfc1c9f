// Where the VT100's firmware does what its guide does not say.
import { ESC, indent, table } from '../../support/table.js';
import { CSI, reset, set, to } from './support.js';

const VT52 = reset('?2');
const TEXT = ['abc\r\ndef\r\nghi', to(1, 1)];

for (const model of ['vt100', 'vt102']) {
  for (const extensions of [false, true]) {
    // prettier-ignore
    table(`the firmware, with extensions ${extensions}`, model, { extensions }, [
      ['DECSED erases', [...TEXT, `${CSI}?1J`], { screen: { 1: '  f', 2: 'ghi' } }],
      ['DECSEL erases', [...TEXT, `${CSI}?K`], { screen: { 0: 'abc', 1: 'd', 2: 'ghi' } }],
      ['ED obeys each parameter', [...TEXT, `${CSI}1;J`], { screen: {}, at: [1, 1] }],
      ['EL goes on after one that it does not know', [...TEXT, `${CSI}7;1K`], { screen: { 0: 'abc', 1: '  f', 2: 'ghi' } }],
      ['a single shift lasts for one character', [`${ESC})0\x0eq${ESC}Oqq${ESC}Nq`], { screen: { 0: '─q─q' } }],
      ['ESC Y keeps a bad column, and takes the row', [VT52, `abc${ESC}Y"~`], { at: [2, 3] }],
      ['ESC Y keeps both, if both are bad', [VT52, `\nabc${ESC}Y~p`], { at: [1, 3] }],
      ['ESC Y reaches past 80 on a wide screen', [VT52, `${ESC}Y ~`], { at: [0, 94] }, { columns: 132 }],
      ['ESC < ends the graphics of G1', [`${ESC})0\x0e`, VT52, `${ESC}<q`], { screen: { 0: 'q' } }],
      ['ESC < ends the graphics of ESC F', [VT52, `${ESC}Fq${ESC}<q`, VT52, 'q'], { screen: { 0: '─qq' } }],
      ['in ANSI mode ESC < ends nothing', [`${ESC}(0${ESC}<q`], { screen: { 0: '─' } }],
      ['in VT52 mode ESC ) takes a code, and a control acts before it', [VT52, `a${ESC})\n0b`], { screen: { 0: 'a', 1: ' b' } }],
    ]);
  }

  // prettier-ignore
  table('the firmware, where later software would suffer', model, { extensions: false }, [
    ['CAN and SUB show outside a sequence', ['a\x1a\x18b'], { screen: { 0: 'a▒▒b' } }],
    ['in VT52 mode too', [VT52, `a\x1a${ESC}\x18b`], { screen: { 0: 'a▒▒b' } }],
    ['but not with extensions', [VT52, 'a\x1ab'], { screen: { 0: 'ab' } }, { extensions: true }],
    ['IND returns in new line mode, as it scrolls too', [set(20), to(23, 5), `a${ESC}Db`], { screen: { 22: indent(5, 'a'), 23: 'b' } }],
    ['and not otherwise', [`a${ESC}D`], { at: [1, 1] }],
  ]);

  // prettier-ignore
  table('REP', model, {}, [
    ['repeats the last character', [`10${CSI}8b`], { screen: { 0: '1000000000' } }],
    ['once, by default', [`text${CSI}b.${CSI}0b`], { screen: { 0: 'textt..' } }],
    ['keeps its set and its attributes', [`${CSI}7m${ESC}(0q${CSI}2b`], { screen: { 0: '───' }, looks: { '0,2': 'reverse' } }],
    ['wraps', [to(0, 78), `x${CSI}3b`], { screen: { 0: indent(78, 'xx'), 1: 'xx' } }],
    ['repeats UTF-8', [`\xe2\x94\x80${CSI}2b`], { screen: { 0: '───' } }, { modernHost: true }],
    ['repeats text that looks like the end of a sequence', [`a[1;2m${CSI}b`], { screen: { 0: 'a[1;2mm' } }],
    ['does nothing unless it follows text', [`${CSI}ba${CSI}1;7m${CSI}bb\n${CSI}b`], { screen: { 0: 'ab' } }],
    ['is an extension', [`10${CSI}8b`], { screen: { 0: '10' } }, { extensions: false }],
  ]);
}
