// The keyboard: Esprit II manual, sections 3.2.1 to 3.2.3, and Tables 3-1 and 4-1.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { key, rig, type } from '../../support/rig.js';
import { BLOCK, codes, SPEAKERS, to } from './codes.js';
import { CTRL, ESC, flip, HALF, SHIFT, table } from '../../support/table.js';

for (const [model, settings, lead] of SPEAKERS) {
  const { form, to } = codes(lead);
  const start = form + to(1, 0) + 'next' + to(0, 3);
  const whole = { 0: 'A:abc B:xy', 1: 'next' };
  // Table 3-1: the key, what it sends in half duplex and in full, and what it does.
  // prettier-ignore
  const listed = [
    [key('Tab'), '\t', '\t', { at: [0, 8] }],
    [key('Backspace'), '\b', '\b', { at: [0, 2] }],
    [key('ArrowLeft'), '', '\b', { at: [0, 2] }],
    [key('Backspace', SHIFT), '\x10', '\x10', { at: [0, 4] }],
    [key('ArrowRight'), '', '\x10', { at: [0, 4] }],
    [key('LineFeed'), '\n', '\n', { at: [1, 3] }],
    [key('ArrowDown'), '', model === 'esprit-ii' ? lead + '\x0b' : '\n', { at: [1, 3] }],
    [key('LineFeed', SHIFT), '', lead + '\x0c', { at: [0, 3] }, '\n'],
    [key('ArrowUp'), '', lead + '\x0c', { at: [0, 3] }, '\n'],
    [key('Enter'), '\r', '\r', { at: [0, 0] }],
    [key('NumpadEnter'), '\r', '\r', { at: [0, 0] }],
    [key('Home'), '', lead + '\x12', { at: [0, 0] }, '\n'],
    [key('Clear'), '', lead + '\x1c', { screen: {} }],
    [key('EraseVariable'), '', lead + '\x1d', { screen: { ...whole, 0: 'A:    B:' } }],
    [key('EraseLine'), '', lead + '\x0f', { screen: { ...whole, 0: 'A:a' } }],
    [key('ErasePage'), '', lead + '\x18', { screen: { 0: 'A:a' } }],
    [key('InsertLine'), '', lead + '\x1a', { screen: { 1: whole[0], 2: 'next' } }],
    [key('DeleteLine'), '', lead + '\x13', { screen: { 0: 'next' } }],
    [key('Escape'), ESC, ESC, { screen: whole }],
    [key('Delete'), '\x7f', '\x7f', { screen: whole }],
    [key('q'), 'q', 'q', { screen: { ...whole, 0: 'A:aqc B:xy' } }],
  ];
  if (model === 'esprit-ii') {
    listed.push(
      [key('Tab', SHIFT), lead + '\x14', lead + '\x14', { at: [0, 2] }],
      [key('EraseField'), '', lead + '\x16', { screen: { ...whole, 0: 'A:    B:xy' } }],
    );
  }
  const rows = listed.flatMap(([press, half, full, effect, before = '']) => {
    const name = (press.shift ? 'SHIFT ' : '') + press.press;
    const steps = [start + before, press];
    const unchanged = { screen: whole, at: [before ? 1 : 0, 3] };
    return [
      [`${name} in full duplex`, steps, { sent: full, ...unchanged }],
      [`${name} in half duplex`, steps, { sent: half, ...effect }, HALF],
      [
        `${name} in local mode`,
        [start + before, flip({ local: true }), press],
        { sent: '', ...effect },
      ],
    ];
  });
  table(`keys, with lead-in ${lead === ESC ? 'ESC' : 'tilde'}`, model, settings, rows);
}

const digit = (number) => key(`${number}`, CTRL);
const filled = (text) => ({ ...Array(24).fill(text.repeat(80)) });

for (const [model, settings] of [
  ['hazeltine-1500', {}],
  ...['hazeltine', 'adm-3a', 'regent-25'].map((emulation) => ['esprit-ii', { emulation }]),
]) {
  // prettier-ignore
  table(`controls, as ${settings.emulation ?? 'itself'}`, model, settings, [
    ['CTRL 1 enters monitor mode', [digit(1), '\x07'], { screen: { 0: '␇' }, bells: 0, sent: '' }],
    ['CTRL 2 leaves it', [digit(2), '\x07'], { screen: {}, bells: 1, sent: '' }, { monitor: true }],
    ['CTRL 3 needs block mode', [digit(3), key('Enter')], { sent: '\r' }],
    ['CTRL 4 turns the click on', [digit(4)], { settings: { keyClick: true }, sent: '' }],
    ['CTRL 4 turns the click off', [digit(4), digit(4)], { settings: { keyClick: false } }],
    ['CTRL 5', [digit(5)], { settings: { cursorBlink: false }, sent: '' }, { cursorBlink: true }],
    ['CTRL 6', [digit(6)], { settings: { cursorBlink: true, cursorBlinkRate: 'slow' }, sent: '' }, { cursorBlinkRate: 'fast' }],
    ['CTRL 7', [digit(7)], { settings: { cursorBlink: true, cursorBlinkRate: 'fast' }, sent: '' }],
    ['CTRL 8', [digit(8)], { settings: { cursorShape: 'block' }, sent: '' }, { cursorShape: 'underline' }],
    ['CTRL 9', [digit(9)], { settings: { cursorShape: 'underline' }, sent: '' }],
    ['CTRL 0 fills with U', [digit(0)], { screen: filled('U'), looks: { '0,0': 'dim' }, sent: '' }],
    ['and then with asterisks', [digit(0), digit(0)], { screen: filled('*') }],
    ['half duplex sends none of them', [4, 5, 6, 7, 8, 9, 1, 2].map(digit), { sent: '', screen: {} }, HALF],
    ['a power cycle forgets them', [digit(9), (terminal) => terminal.reset()], { settings: { cursorShape: 'block' } }],
    ['CTRL with a letter', [key('c', CTRL)], { sent: '\x03' }],
    ['CAPS LOCK shifts letters alone', [key('Lock'), key('a'), key('1'), key('['), key('Lock'), key('a')], { sent: 'A1[a' }],
    ['BREAK', [key('Break')], { breaks: 1, sent: '' }],
    ['BREAK in local mode', [key('Break')], { breaks: 0 }, { local: true }],
  ]);
}

test('esprit-ii: keys click only when asked to', () => {
  const terminal = rig('esprit-ii');
  let clicks = 0;
  terminal.addEventListener('keyclick', () => clicks++);
  terminal.run(type('ab'), digit(4), type('cde'));
  assert.equal(clicks, 3);
});

// prettier-ignore
table('acknowledgements', 'esprit-ii', {}, [
  ['BLOCK beeps once on entry', [key('Block')], { bells: 1, sent: '' }],
  ['BLOCK beeps twice on exit', [BLOCK, key('Block')], { bells: 2, sent: '' }],
  ['LOCAL beeps once on entry', [key('Local')], { bells: 1, sent: '', settings: { local: true } }],
  ['LOCAL beeps twice on exit', [key('Local')], { bells: 2, sent: '', settings: { local: false } }, { local: true }],
  ['AUX beeps twice for off', [key('Aux'), 'a'], { bells: 2, sent: '', aux: '' }],
  ['AUX beeps once for on', [key('Aux'), key('Aux'), 'a'], { bells: 3, aux: 'a' }],
  ['I/C beeps once for on', [BLOCK, key('Insert')], { bells: 1, sent: '' }],
  ['I/C beeps twice for off', [BLOCK + ESC + 'P', key('Insert')], { bells: 2, sent: '' }],
  ['I/C and D/C need block mode', ['ab' + to(0, 0), key('Insert'), key('DeleteChar')], { bells: 0, sent: '', screen: { 0: 'ab' } }],
  ['half duplex sends none of them', ['Aux', 'Local', 'Local', 'Block', 'Insert'].map((name) => key(name)), { sent: '', bells: 7 }, HALF],
  ['remote commands are silent', [`${BLOCK}${ESC}P${ESC}P${ESC}$${ESC}?\0`], { bells: 0 }],
  ['the memory test ends in foreground', [digit(0), digit(0)], { looks: { '9,9': 'bright' } }],
]);

const PAD = [...'0123456789', 'Decimal', 'Comma', 'Subtract', 'Enter'].map((name) =>
  key('Numpad' + name),
);
const each = (text, before, after = '') => text.replace(/./g, (one) => before + one + after);

for (const [title, settings, lead, hasMode3] of [
  ['ESC', {}, ESC, true],
  ['a tilde', { leadIn: 'tilde' }, '~', true],
  ['Regent codes', { leadIn: 'tilde', emulation: 'regent-25' }, ESC, true],
  ['ADM-3A codes', { leadIn: 'tilde', emulation: 'adm-3a' }, ESC, false],
]) {
  // prettier-ignore
  table(`the keypad, with ${title}`, 'esprit-ii', settings, [
    ['numeric', PAD, { sent: '0123456789.,-\r' }],
    ['mode 1', [lead + ';', ...PAD], { sent: each('0123456789.,', lead) + '-\r' }],
    ['mode 2', [lead + '<', ...PAD], { sent: each('0123456789.,', '\x02', '\r') + '-\r' }],
    hasMode3
      ? ['mode 3', [lead + '=', ...PAD], { sent: each('pqrstuvwxynlmM', lead + '?') }]
      : ['ESC = is still an address', [lead + '=!"', PAD[5]], { sent: '5', at: [1, 2] }],
    ['leaving', [`${lead};${lead}>`, PAD[5]], { sent: '5' }],
    ['the main keys are not affected', [lead + ';', key('5')], { sent: '5' }],
    ['half duplex shows nothing', [lead + '<', PAD[5]], { sent: '\x025\r', screen: {} }, HALF],
  ]);
}
