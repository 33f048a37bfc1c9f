// What misleads a count of commands, with several outputs of each kind.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { detectModel } from 'vdt-terminal/detect';
import { models } from 'vdt-terminal/headless';
import { generatorsOf } from '../robustness/families.js';
import { char, ESC } from '../support/table.js';

const best = (bytes) => detectModel(bytes)[0].model;
const place = (index) => char(32 + (index % 24), 32 + ((index * 7) % 60));
const times = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join('');
const COUNTS = [3, 7, 8, 40, 500];

/** Each output is a function of how often its main part is repeated. */
function kind(title, model, outputs) {
  describe(`${title}: ${model}`, () => {
    for (const [name, output] of Object.entries(outputs))
      test(name, () => COUNTS.forEach((count) => assert.equal(best(output(count)), model, count)));
  });
}

const addressed = (command, before, after) => (count) =>
  times(count, (index) => `${before}${ESC}${command}${place(index)}${after}`);

// prettier-ignore
{
  kind('harmless escapes that it lacks', 'heath-h19', {
    'ESC f and ESC e': (count) => `${ESC}H${ESC}E${addressed('Y', `${ESC}f`, `Score${ESC}e`)(count)}`,
    'with line ends': (count) => `${ESC}H${ESC}E${addressed('Y', `${ESC}f`, `Score${ESC}e\r\n`)(count)}`,
    'without ESC H': (count) => `A>game\r\n${ESC}E${addressed('Y', `${ESC}f`, `${ESC}e*`)(count + 4)}`,
    'ESC s': (count) => `${ESC}E${addressed('Y', `${ESC}s`, 'Score')(count)}`,
  });

  kind('a clear that others take for an edit', 'heath-h19', {
    'before each menu': (count) => `${ESC}E1 List\r\n2 Quit\r\nChoice? `.repeat(count),
    'after a prompt': (count) => `A>menu\r\n${`${ESC}EMenu\r\n`.repeat(count)}`,
  });

  kind('the same escape among addresses', 'kaypro-ii', {
    'after SUB': (count) => `\x1a${addressed('=', '', `${ESC}Etext`)(count)}`,
    'with no clear': addressed('=', '', `${ESC}Etext`),
  });

  kind('a stray code after each address', 'adm-3a', {
    DC1: addressed('=', '', '\x11text'),
    DC3: addressed('=', '', '\x13text'),
    SOH: addressed('=', '', '\x01text'),
    'DC1, after SUB': (count) => `\x1a${addressed('=', '', '\x11')(count)}`,
  });

  kind('text that ANSI would swallow', 'televideo-920', {
    'one row of dashes': (count) => `\x1a${ESC})${'-'.repeat(60)}${ESC}(\r\n${'Text\r\n'.repeat(count)}`,
    'dim to the end': (count) => `\x1a${ESC})${'-'.repeat(79)}\r\n${'Text\r\n'.repeat(count)}`,
    'many rows of stars': (count) => `${ESC})${'*'.repeat(72)}${ESC}(Menu\r\n`.repeat(count),
    'blinking text': (count) => `\x1a${`${ESC}^Warning: the disk is full${ESC}q\r\n`.repeat(count)}`,
  });
}

test('a command that is common outweighs one that came once', () => {
  const output = `\x1a\x18${addressed('=', '', `text${ESC}T`)(20)}`;
  assert.notEqual(best(output), 'kaypro-ii');
});

test('a model that lacks three commands loses to one that lacks one, though it earns more', () => {
  const lines = `${ESC}L  @@`.repeat(3);
  const output = `${addressed('=', '', 'text')(40)}${lines}${ESC})${ESC}jtext${ESC}k`;
  assert.equal(best(output), 'televideo-920');
});

test('a command that never ends, with the printer on, is read to the end', () => {
  const letters = 'x'.repeat(250_000);
  for (const opening of [`${ESC}@${ESC}f`, `\x12${ESC}|11`, `\x1a\x1cA`, `${ESC}[?5i${ESC}P`])
    assert.equal(detectModel(opening + letters).length, Object.keys(models).length);
});

test('any commands, repeated to great length, are ranked', () => {
  const command = fc.oneof(...Object.keys(models).map((id) => generatorsOf(id).commandsOf(id)));
  const piece = fc.tuple(command, fc.nat(6)).map(([text, cut]) => text.slice(0, cut || undefined));
  const pieces = (maxLength) => fc.array(piece, { maxLength }).map((texts) => texts.join(''));
  const property = fc.property(pieces(12), pieces(2), (opening, repeated) => {
    const ranking = detectModel(opening.padEnd(32_000, `${repeated}x`));
    assert.ok(ranking.every(({ score }) => score > 0 && score <= 1));
  });
  fc.assert(property, { seed: 1979, numRuns: 15 });
});
