// The displays, and what the Hazeltine 1500 lacks.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { key, rig, type } from '../../support/rig.js';
import { codes } from './codes.js';
import { char, CTRL, ESC, SHIFT, table } from '../../support/table.js';

const { form, to } = codes('~');

// prettier-ignore
table('what it lacks', 'hazeltine-1500', {}, [
  ['ESC as a lead-in', [`a${ESC}\x1cb`], { screen: { 0: 'ab' } }],
  ['block and line modes', ['~#~.', type('a\r')], { sent: 'a\r', screen: {} }],
  ['character editing', ['abc\r~#~T~Px'], { screen: { 0: 'xbc' } }],
  ...[...';<='].map((code) => [`keypad mode ${code}`, ['~' + code, key('Numpad1')], { sent: '1' }]),
  ['back tab', [form, to(0, 9), '~\x14', key('Tab', SHIFT)], { at: [0, 9], sent: '\t' }],
  ['clear field', [form, to(0, 9), '~\x16'], { at: [0, 9], screen: { 0: 'A:abc B:xy' } }],
  ['horizontal tab', ['a~:'], { at: [0, 1] }],
  ['send character', ['a\r~!'], { sent: '' }],
  ['the auxiliary port', ['a~/\0b~*\0c~\x1e', key('NumpadEnter', CTRL)], { aux: '', screen: { 0: 'abc' } }],
  ['a tilde, even in monitor mode', ['a~b'], { screen: { 0: 'a b' } }, { monitor: true }],
]);

test("hazeltine-1500: it has none of the Esprit's keys and switches", () => {
  const terminal = rig('hazeltine-1500');
  for (const name of ['Block', 'Local', 'Aux', 'Insert', 'DeleteChar', 'EraseField']) {
    assert.throws(() => terminal.press(name), new RegExp(name));
  }
  for (const [name, value] of Object.entries({ leadIn: 'esc', terminator: 'etx' })) {
    assert.throws(() => terminal.configure({ [name]: value }), new RegExp(name));
  }
  assert.throws(() => terminal.writeAux('a'), /no auxiliary input/);
});

test('esprit-ii: the display is 24 by 80 cells of 9 by 12 dots, in green', () => {
  const { width, height, ink } = rig('esprit-ii').render();
  assert.deepEqual([width, height], [80 * 9, 24 * 12]);
  assert.ok(ink[1] > ink[0] && ink[1] > ink[2]);
});

test('esprit-ii: monitor mode draws 128 different characters, 7 dots wide', () => {
  const glyphs = Array.from({ length: 128 }, (_, code) =>
    rig('esprit-ii', { monitor: true }).run(' ', char(code)).dots(0, 1),
  );
  assert.equal(new Set(glyphs.map(String)).size, 128);
  for (const glyph of glyphs) assert.ok(glyph.every((row) => /^\..{7}\.$/.test(row)));
});

test('esprit-ii: a character shows through the block cursor in reverse', () => {
  const terminal = rig('esprit-ii').run('AA\b');
  const inverse = (row) => row.replace(/./g, (dot) => (dot === '#' ? '.' : '#'));
  assert.deepEqual(terminal.dots(0, 1), terminal.dots(0, 0).map(inverse));
});

test('esprit-ii: the cursor is steady, slow or fast', () => {
  const [steady, slow, fast] = [...'567'].map(
    (digit) => rig('esprit-ii').run(key(digit, CTRL)).render().blinkInterval,
  );
  assert.equal(steady, 0);
  assert.ok(fast > 0 && slow > fast);
});

test('the Esprit beeps when it is turned on, and not when it is restored or rewired', async () => {
  const [esprit, hazeltine] = ['esprit-ii', 'hazeltine-1500'].map((model) => rig(model));
  await null;
  assert.deepEqual([esprit.bells, hazeltine.bells], [1, 0]);
  esprit.reset();
  hazeltine.reset({ model: 'esprit-ii' });
  esprit.restore(esprit.snapshot());
  esprit.configure({ emulation: 'adm-3a', scrollback: 10 });
  await null;
  assert.deepEqual([esprit.bells, hazeltine.bells], [2, 1]);
});
