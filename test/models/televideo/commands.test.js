// The codes that the 920 and the 950 share, outside protect mode.
import { type } from '../../support/rig.js';
import { ESC, flip, indent, table } from '../../support/table.js';
import { esc, marked, MODELS, to } from './codes.js';

const NO_WRAP = { autoWrap: false };
const TWO_PAGES = { pages: 2 };

for (const model of MODELS) {
  // prettier-ignore
  table('control codes', model, {}, [
    ['power-up', [], { screen: {}, at: [0, 0], rows: 24, columns: 80, sent: '' }],
    ['BEL', ['\x07'], { bells: 1 }],
    ['BS does not erase', ['ab\b'], { at: [0, 1], screen: { 0: 'ab' } }],
    ['BS from column 0', [to(3, 0), '\b'], { at: [2, 79] }],
    ['BS from home', ['\b'], { at: [23, 79] }],
    ['LF keeps the column', ['ab\n'], { at: [1, 2] }],
    ['LF scrolls in spaces', [esc('*'), '\na', to(23, 2), '\n', esc('6')], { at: [23, 2], screen: { 0: 'a' }, sent: '   \r' }],
    ['VT', [to(5, 3), '\v'], { at: [4, 3] }],
    ['VT from row 0', ['a\v'], { at: [23, 1] }],
    ['FF does not erase', ['ab\r\f'], { at: [0, 1], screen: { 0: 'ab' } }],
    ['FF wraps', [to(0, 79), '\f'], { at: [1, 0] }],
    ['FF scrolls from the last cell', ['\na', to(23, 79), '\f'], { at: [23, 0], screen: { 0: 'a' } }],
    ['CR', ['\nab\r'], { at: [1, 0] }],
    ['CR with the jumper', ['ab\rcd\r'], { at: [2, 0] }, { autoLineFeed: true }],
    ['US', ['ab\x1f'], { at: [1, 0] }],
    ['SUB', ['a', to(23, 0), marked('b'), '\x1a'], { at: [0, 0], screen: {} }],
    ['RS', ['a\n\x1e'], { at: [0, 0], screen: { 0: 'a' } }],
    ['other codes show nothing', ['a\0\x01\x02\x03\x04\x05\x06\x10\x11\x13\x15\x17\x18\x19\x1c\x1d\x7fb'], { screen: { 0: 'ab' }, sent: '' }],
    ['the last column wraps at once', [to(0, 79), 'a'], { at: [1, 0] }],
    ['the last cell scrolls', [to(23, 79), 'a'], { at: [23, 0], screen: { 22: indent(79, 'a') } }],
    ['without wrap the cursor stays', [to(0, 78), 'abcdef'], { at: [0, 79], screen: { 0: indent(78, 'af') } }, NO_WRAP],
  ]);

  // prettier-ignore
  table('addresses and escapes', model, {}, [
    ['ESC =', [to(23, 79)], { at: [23, 79] }],
    ['coordinates count round', [to(25, 83)], { at: [1, 3] }],
    ['NUL and CR are coordinates', [`${ESC}=\0\r`], { at: [224 % 24, 237 % 80] }],
    ['so is ESC', [`${ESC}=${ESC}${ESC}`], { at: [251 % 24, 251 % 80] }],
    ['ESC ?', [to(5, 10), esc('?')], { sent: '%*\r' }],
    ['ESC /', [to(5, 10), esc('/K/')], { sent: '0%*\r1%*\r' }],
    ['a control code acts, and ends the escape', [`ab${ESC}\rT`], { screen: { 0: 'Tb' } }],
    ['ESC ESC is swallowed whole', [`${ESC}${ESC}T`], { screen: { 0: 'T' } }],
    ['an unknown escape is swallowed', [`a${esc('~V \x7f')}b`], { screen: { 0: 'ab' } }],
    ['ESC # and ESC "', [esc('#'), type('a'), esc('"'), type('b')], { sent: 'b' }],
  ]);

  // prettier-ignore
  table('erasing and editing', model, {}, [
    ['write-protect is dim, and takes no cell', [`a${marked('b')}c`], { screen: { 0: 'abc' }, looks: { '0,0': '', '0,1': 'dim', '0,2': '' } }],
    ['ESC * leaves nulls, and ends both modes', [marked('ab'), esc(')&*'), to(0, 2), 'c', esc('6'), to(23, 0), '\n'], { sent: 'c\r', at: [23, 0] }],
    ['ESC * ends write-protect', [esc(')*'), 'a'], { looks: { '0,0': '' } }],
    ['ESC : leaves nulls, and write-protect on', ['ab', esc('):'), '\fc', esc('6')], { sent: 'c\r', looks: { '0,0': '', '0,1': 'dim' } }],
    ['ESC ; leaves spaces', [esc('*'), marked('ab'), esc(');6')], { sent: ' \r', screen: {}, looks: { '0,0': '' } }],
    ['ESC T', ['abc\r\nd', to(0, 1), esc('T'), to(0, 3), esc('6')], { screen: { 0: 'a', 1: 'd' }, sent: 'a   \r' }],
    ['ESC t', ['abc\r\nd', to(0, 1), esc('t'), to(0, 3), esc('6')], { screen: { 0: 'a', 1: 'd' }, sent: 'a\r' }],
    ['ESC Y', ['abc\r\nd', to(0, 1), esc('Y'), '\n', esc('6')], { screen: { 0: 'a' }, sent: '  \r' }],
    ['ESC y', ['abc\r\nd', to(0, 1), esc('y'), '\n', esc('6')], { screen: { 0: 'a' }, sent: '\r' }],
    ...[...'TtYy'].map((letter) => [`write-protect marks the fill of ESC ${letter}`, ['a', esc(`)${letter}`)], { at: [0, 1], looks: { '0,0': '', '0,79': 'dim' } }]),
    ...[...'TY'].map((letter) => [`ESC ${letter} erases marked cells`, [marked('ab'), '\r', esc(letter)], { screen: {}, looks: { '0,0': '' } }]),
    ['ESC Q loses the last column', [to(0, 79), 'z\x1eab\b', esc(')Q')], { screen: { 0: 'a b' }, at: [0, 1], looks: { '0,1': '' } }],
    ['ESC W', ['abc\r\nd\x1e', esc(')W')], { screen: { 0: 'bc', 1: 'd' }, looks: { '0,79': '' } }],
    ['ESC E', [to(23, 0), 'z\x1ea\r\nb', esc(')E')], { screen: { 0: 'a', 2: 'b' }, at: [1, 0], looks: { '1,0': '' } }],
    ['ESC R', [to(23, 0), 'z\x1ea\r\nb', esc(')R')], { screen: { 0: 'a', 22: 'z' }, at: [1, 0], looks: { '23,0': '' } }],
    ['scrolling and SUB leave no marks', [esc(')'), '\x1a', to(23, 0), '\n'], { looks: { '0,0': '', '23,0': '' } }],
  ]);

  const STOPS = `${to(0, 5)}${esc('1')}${to(0, 20)}${esc('1')}\x1e`;
  // prettier-ignore
  table('tabs', model, {}, [
    ['none at power-up', ['a\t'], { at: [0, 1] }],
    ['ESC 1 serves every row', [STOPS, '\n\t\t'], { at: [1, 20] }],
    ['no move past the last', [STOPS, '\t\t\t'], { at: [0, 20] }],
    ['ESC 2', [STOPS, '\t', esc('2'), '\r\t'], { at: [0, 20] }],
    ['ESC 3', [STOPS, esc('3'), '\t'], { at: [0, 0] }],
    ['no clear removes them', [STOPS, esc('*+:;'), '\x1a\t'], { at: [0, 5] }],
    ['ESC i needs protect mode', [STOPS, esc('i')], { at: [0, 0] }],
  ]);

  const FLIPPING = `${esc('K')}old${esc('Kv')}\x1efirst`;
  // prettier-ignore
  table('pages', model, TWO_PAGES, [
    ['ESC K keeps the place', ['ab', esc('K'), 'c'], { screen: { 0: '  c' } }],
    ['and comes round', ['ab', esc('KK')], { screen: { 0: 'ab' } }],
    ['ESC - takes the low bit', [`a${ESC}-!%*b${ESC}-0  ${ESC}-1!!`], { screen: { 5: indent(10, 'b') }, at: [1, 1] }],
    ...[['LF', '\n'], ['FF', '\f'], ['the last cell', 'x']].map(([name, code]) => [`auto flip by ${name} erases the other page`, [FLIPPING, to(23, 79), code, esc('/')], { screen: {}, sent: '1  \r' }]),
    ['auto flip spares the page that it leaves', [FLIPPING, to(23, 0), '\n\0\0\0', esc('K')], { screen: { 0: 'first' } }],
    ['ESC w', [FLIPPING, esc('w'), to(23, 0), '\n', esc('/')], { sent: '07 \r' }],
    ['one page only scrolls', ['\na', esc('Kv'), to(23, 0), '\n'], { screen: { 0: 'a' } }, { pages: 1 }],
    ['taking out the page in view', ['a', esc('K'), flip({ pages: 1 })], { screen: { 0: 'a' } }],
  ]);
}

// prettier-ignore
table('its own', 'televideo-920', {}, [
  ['ESC + clears all to spaces, and ends both modes', [esc('*'), marked('ab'), esc(')&+'), '\fc', esc('6')], { sent: ' c \r', looks: { '0,0': '', '0,1': '' } }],
  ['ESC I needs protect mode', ['abc', esc('I')], { at: [0, 3] }],
  ['the 950’s codes do nothing', ['a\x16', esc(',UVZbdJB'), `${ESC}.1${ESC}G4\r`], { screen: { 0: 'a14' }, at: [0, 0], settings: { polarity: 'light-on-dark' } }],
  ['no identify, graphics or status line', [esc('M$'), 'A'], { sent: '', screen: { 0: 'A' }, statusLine: null }],
]);
