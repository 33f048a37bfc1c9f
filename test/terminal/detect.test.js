import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { detectModel } from 'vdt-terminal/detect';
import { models } from 'vdt-terminal/headless';
import { casesOf, masked } from '../support/conformance.js';
import { rig } from '../support/rig.js';
import { ESC } from '../support/table.js';

const best = (bytes) => detectModel(bytes)[0].model;

for (const file of ['period-programs.json', 'recorded-programs.json']) {
  test(`${file}: the first answer shows the right screen at least 9 times in 10`, async () => {
    const cases = await casesOf(file);
    const misses = cases.filter(({ steps, expect }) => {
      const bytes = Buffer.concat(steps.map(({ base64 }) => Buffer.from(base64, 'base64')));
      const terminal = rig(detectModel(bytes)[0]?.model);
      terminal.write(bytes);
      const lines = terminal.lines();
      return Object.entries(expect.screen).some(([row, text]) => masked(lines[row], text) !== text);
    });
    assert.ok(cases.length > 50);
    assert.ok(misses.length <= cases.length / 10, `${misses.map(({ name }) => name)}`);
  });
}

describe('the simplest model that understands the output comes first', () => {
  const CASES = {
    'adm-3a': `\x1a${ESC}=%*text`,
    'kaypro-ii': `\x1a${ESC}=%*text\x18`,
    'kaypro-84': `\x1a${ESC}=%*${ESC}B1text${ESC}C1`,
    'osborne-1': `\x1a${ESC}=%*${ESC})text${ESC}(${ESC}T`,
    'televideo-920': `${ESC}*${ESC}=%*${ESC}jtext${ESC}k`,
    'televideo-950': `${ESC}*${ESC}=%*${ESC}G4text${ESC}G0`,
    'hazeltine-1500': '~\x1c~\x11\x0a\x05text',
    'esprit-ii': `${ESC}\x1c${ESC}\x11\x0a\x05text`,
    'regent-20': `\f${ESC}Y%*text${ESC}K`,
    'regent-40': `\f${ESC}Y%*${ESC}1@\`D${ESC}2`,
    'adds-viewpoint': `\f${ESC}0P${ESC}Y%*\x0etext\x0f`,
    'adi-universal': `\f${ESC}A*%${ESC}Rtext${ESC}N`,
    'datapoint-8200': '\x15\x17\t\x0a\x05text\x16',
    vt52: `${ESC}H${ESC}J${ESC}Y%*text`,
    'heath-h19': `${ESC}E${ESC}Y%*text`,
    vt100: `${ESC}[2J${ESC}[6;11Htext`,
  };
  for (const [model, bytes] of Object.entries(CASES))
    test(model, () => assert.equal(best(bytes), model));
});

test('every model is ranked once, best first, with a score from 0 to 1', () => {
  const ranking = detectModel(`${ESC}[1mtext`);
  const scores = ranking.map(({ score }) => score);
  assert.deepEqual(ranking.map(({ model }) => model).sort(), Object.keys(models).sort());
  assert.deepEqual(
    scores,
    scores.toSorted((first, second) => second - first),
  );
  assert.ok(scores[0] === 1 && scores.at(-1) > 0 && scores.at(-1) < 0.5);
});

test('output that suits every model alike gives no answer', () => {
  for (const bytes of [
    '',
    'Plain text,\r\nwith a bell\x07, a\b backspace and padding\0\0\x7f.\r\n',
  ])
    assert.deepEqual(detectModel(bytes), []);
});

test('a command may lie across the pieces in which a long output is read', () => {
  for (let length = 16380; length < 16386; length++)
    assert.equal(best(`${'x'.repeat(length)}${ESC}[5;5H`), 'vt100');
});

test('output that asks for the screen again and again, or holds it, is read to the end', () => {
  const demanding = `${ESC}[${ESC}#${ESC}7${ESC}\x0e\n`.repeat(3000);
  assert.equal(detectModel(demanding).length, Object.keys(models).length);
});

test('it takes what `write` takes, and refuses the rest by name', () => {
  assert.equal(best(Uint8Array.from(Buffer.from(`${ESC}=%*`)).buffer), 'adm-3a');
  assert.throws(() => detectModel(7), /Expected bytes or a string, but got Number/);
});
