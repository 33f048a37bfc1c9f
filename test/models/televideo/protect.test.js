// Protect mode. FORM is "ab12cd34ef", with the digits marked.
import { indent, table } from '../../support/table.js';
import { esc, FORM, marked, MODELS, PROTECT, to } from './codes.js';

const LABELS = `${marked('1')}\r\n${marked('22')}${PROTECT}`;

for (const model of MODELS) {
  // prettier-ignore
  table('the cursor in protect mode', model, {}, [
    ['marked cells are protected only in the mode', [FORM], { looks: { '0,1': '', '0,2': 'dim protected' } }],
    ['ESC \' ends it', [FORM, esc("'"), 'wxyz'], { screen: { 0: 'wxyzcd34ef' } }],
    ['entering it slides', [marked('12'), '\r', PROTECT], { at: [0, 2] }],
    ['an address slides', [FORM, '\0\0', to(0, 2), '\0\0'], { at: [0, 4] }],
    ['typing slides', [FORM, 'uvwxyz'], { screen: { 0: 'uv12wx34yz' } }],
    ['home slides', [LABELS, '\x1e'], { at: [0, 1] }],
    ['CR slides', [LABELS, 'abcd\r\0\0\0'], { at: [1, 2] }],
    ['LF slides', [LABELS, '\x1e\n\0\0\0'], { at: [1, 2] }],
    ['US slides', [LABELS, '\x1e\x1f'], { at: [1, 2] }],
    ['FF slides', [FORM, '\f\f\0\0\0'], { at: [0, 4] }],
    ['BS slides back', [FORM, to(0, 4), '\b\0\0\0'], { at: [0, 1] }],
    ['BS slides back round the top', [LABELS, '\x1e\b'], { at: [23, 79] }],
    ['VT slides back', [FORM, to(1, 3), '\v\0\0\0'], { at: [0, 1] }],
    ['LF on row 23 goes to row 0', [FORM, to(23, 5), '\n\0\0\0'], { at: [0, 5], screen: { 0: 'ab12cd34ef' } }],
    ['the last cell goes home', [FORM, to(23, 79), 'z'], { at: [0, 0], screen: { 0: 'ab12cd34ef', 23: indent(79, 'z') } }],
    ['HT goes to the next field, whatever the stops', ['\f', esc('1'), '\r', FORM, '\t'], { at: [0, 4] }],
    ['so does ESC i', [FORM, esc('ii')], { at: [0, 8] }],
    ['a field runs on across rows', [to(3, 0), marked('1'), '\x1e', PROTECT, '\t'], { at: [3, 1] }],
    ['after the last field comes the first', [LABELS, '\t'], { at: [0, 1] }],
    ['ESC I to the start of this field', [FORM, to(2, 2), esc('I')], { at: [0, 8] }],
    ['ESC I to the field before', [FORM, to(0, 8), esc('I')], { at: [0, 4] }],
    ['ESC I does not wrap', [LABELS, '\x1e', esc('I')], { at: [0, 1] }],
  ]);

  // prettier-ignore
  table('editing in protect mode', model, {}, [
    ['SUB', [LABELS, 'ab\x1a'], { screen: { 0: '1', 1: '22' }, at: [0, 1] }],
    ...[...':;'].map((letter) => [`ESC ${letter} keeps the mode`, [FORM, esc(letter), 'xyz'], { screen: { 0: 'xy12z 34' } }]),
    ...[...'Tt'].map((letter) => [`ESC ${letter} stops at the field's end`, [FORM, '\f', esc(letter)], { screen: { 0: 'a 12cd34ef' } }]),
    ['or at the row’s', [FORM, '\nz', to(0, 9), esc('T')], { screen: { 0: 'ab12cd34e', 1: 'z' } }],
    ...[...'Yy'].map((letter) => [`ESC ${letter} spares marked cells`, [FORM, '\f', esc(letter)], { screen: { 0: 'a 12  34' } }]),
    ['the cursor slides off a marked fill', [FORM, esc(')T')], { at: [0, 4] }],
    ['round to home if need be', [FORM, to(5, 0), esc(')Y')], { at: [0, 0] }],
    ['ESC Q', [FORM, esc('Q')], { screen: { 0: ' a12cd34ef' } }],
    ['ESC W', [FORM, esc('W')], { screen: { 0: 'b 12cd34ef' } }],
    ['ESC E and ESC R are ignored', [FORM, '\f', esc('EER')], { screen: { 0: 'ab12cd34ef' }, at: [0, 1] }],
    ['ESC 1 marks a column, and spares marked cells', [to(3, 0), 'a', to(5, 0), marked('b'), to(2, 0), PROTECT, esc('1')], { screen: { 5: 'b' }, at: [2, 1], looks: { '1,0': '', '2,0': 'dim protected', '23,0': 'dim protected' } }],
    ['a page that is all marked takes nothing', [marked('1'), esc(')Y('), PROTECT, '\x1eab\t\b', esc('QW')], { screen: { 0: '1' } }],
  ]);
}

// prettier-ignore
table('clears in protect mode', 'televideo-950', {}, [
  ['ESC + spares marked cells', [FORM, esc('+'), 'xyz'], { screen: { 0: 'xy12z 34' } }],
  ['ESC , marks every cell', [FORM, '\n', esc(','), 'a'], { screen: { 0: 'a' }, looks: { '0,0': '', '0,1': 'dim', '23,79': 'dim' } }],
]);
