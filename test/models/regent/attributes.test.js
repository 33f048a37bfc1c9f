// Field attributes and line drawing: Regent 200 manual, Tables 4.2 and 4.4.
import { key, type } from '../../support/rig.js';
import { attribute, BUFFERED, cases, ESC, form, LARGE, to } from './support.js';

const look = (effects) =>
  Object.fromEntries(
    ['dim', 'blink', 'hidden', 'reverse', 'underline', 'protected'].map((name) => [
      name,
      effects.includes(name),
    ]),
  );

/** The variable code, the protected code, and what both look like. */
const TABLE_4_2 = [
  ['@', 'H', 'normal'],
  ['A', 'I', 'dim'],
  ['B', 'J', 'blink'],
  ['C', 'K', 'dim blink'],
  ['D', 'L', 'hidden'],
  ['P', 'X', 'reverse'],
  ['Q', 'Y', 'reverse dim'],
  ['R', 'Z', 'reverse blink'],
  ['S', '[', 'reverse dim blink'],
  ['T', '\\', 'reverse hidden'],
  ['`', 'h', 'underline'],
  ['a', 'i', 'underline dim'],
  ['b', 'j', 'underline blink'],
  ['c', 'k', 'underline dim blink'],
  ['p', 'x', 'underline reverse'],
  ['q', 'y', 'underline reverse dim'],
  ['r', 'z', 'underline reverse blink'],
  ['s', '{', 'underline reverse blink dim'],
];

const field = (code, effects) => [
  `ESC 0 ${code} is ${effects}`,
  [form(attribute(code) + 'text')],
  { cells: [[0, 1, look(effects)]], rows: { 0: effects.includes('hidden') ? '' : ' text' } },
];

for (const [variable, guarded, effects] of TABLE_4_2) {
  cases(LARGE, [field(variable, effects)]);
  cases(BUFFERED, [field(guarded, `${effects} protected`)]);
  cases(['regent-40'], [field(guarded, effects)]);
}

// Constant, then print-only.
cases(BUFFERED, [
  field('d', 'hidden protected'),
  field('t', 'hidden protected reverse'),
  field('l', 'hidden protected'),
  field('|', 'hidden protected reverse'),
]);

const REVERSE = { reverse: true };
const PLAIN = { reverse: false };

// prettier-ignore
cases(LARGE, [
  ['an attribute holds to the end of the screen, and does not wrap', [form(to(1, 5) + attribute('P'))], { cells: [[0, 0, PLAIN], [1, 4, PLAIN], [1, 6, REVERSE], [23, 79, REVERSE]] }],
  ['an attribute holds until the next', [form(attribute('P') + to(2, 5) + attribute('@'))], { cells: [[2, 4, REVERSE], [2, 6, PLAIN]] }],
  ['text overwrites an attribute on an unprotected screen', [form(attribute('P') + 'abc') + 'wxyz'], { rows: { 0: 'wxyz' }, cells: [[0, 5, PLAIN]] }],
  ['an erase removes an attribute from an unprotected screen', [form(attribute('P') + 'abc') + ESC + 'K'], { cells: [[1, 0, PLAIN]] }],
  ['an attribute scrolls away', [form(attribute('P')) + ESC + 'V\x01\n'], { cells: [[0, 1, PLAIN]] }],
]);

// prettier-ignore
{
  cases(['regent-40'], [
    ['ESC 0 acts in conversational mode', [attribute('P') + 'a'], { rows: { 0: ' a' }, cells: [[0, 1, REVERSE]] }],
    ['a protected code protects nothing', [attribute('H') + 'abc' + to(0, 1) + 'X'], { rows: { 0: ' Xbc' } }],
  ]);
  cases(BUFFERED, [
    ...[...'VuU'].map((mode) => [`ESC 0 is consumed after ESC ${mode}`, [ESC + mode + attribute('P') + 'a'], { rows: { 0: 'a' }, cells: [[0, 0, PLAIN]] }]),
    ['ATTR makes the next key an attribute', [key('Form'), key('Attribute'), type('Pa')], { rows: { 0: ' a' }, cells: [[0, 1, REVERSE]], sent: '' }],
    ['ATTR does nothing in page mode', [key('Page'), key('Attribute'), type('Pa')], { rows: { 0: 'Pa' } }],
    ['print-only text shows in form mode', [ESC + 'R' + attribute('l') + 'text'], { rows: { 0: ' text' } }],
  ]);
}

/** Each symbol's codes: normal, half intensity, blinking, and both. */
// prettier-ignore
const TABLE_4_4 = {
  '┌': '@ABC', '┐': 'DEFG', '└': 'HIJK', '┘': 'LMNO', '┬': 'PQRS', '┤': 'TUVW',
  '├': 'XYZ[', '┴': '\\]^_', '─': '`abc', '│': 'defg', '┼': 'hijk',
};
const INTENSITIES = ['', 'dim', 'blink', 'dim blink'];

// prettier-ignore
cases(LARGE, [
  ...Object.entries(TABLE_4_4).map(([char, codes]) => [
    `${codes} draw ${char}`,
    [`${ESC}1${codes}`],
    { cells: INTENSITIES.map((effects, column) => [0, column, { char, ...look(effects) }]) },
  ]),
  ['ESC 2 ends line drawing', [`${ESC}1h${ESC}2h`], { rows: { 0: '┼h' } }],
  ['padding does not end line drawing', [`${ESC}1h\0\x7fh`], { rows: { 0: '┼┼' } }],
]);

for (const [name, code] of Object.entries({ BEL: '\x07', 'an address': to(0, 1) })) {
  const steps = [`${ESC}1h${code}h`];
  cases(['regent-40', 'regent-60'], [[`${name} keeps line drawing`, steps, { rows: { 0: '┼┼' } }]]);
  cases(['regent-200'], [[`${name} ends line drawing`, steps, { rows: { 0: '┼h' } }]]);
}
