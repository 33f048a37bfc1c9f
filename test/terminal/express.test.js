// Edges of the express path that random sessions seldom reach.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { models } from 'vdt-terminal/headless';
import { rig } from '../support/rig.js';
import { check, char, ESC } from '../support/table.js';

const to = (column) => `${ESC}Y ${char(32 + column)}`;

// The path takes 16 characters at a time, and must look one cell further, to where the cursor lands.
for (let width = 1; width <= 34; width++) {
  test(`text that just fills a field of ${width} sends the cursor on to the next field`, () => {
    const form = `${ESC}R${to(width)}${ESC}0HLABEL${ESC}0@${ESC}V${to(0)}`;
    check('regent-200', {}, [form, 'x'.repeat(width)], { at: [0, width + 7] });
  });
}

test('a move after whole vectors of text starts from the next field', () => {
  const form = `${ESC}R${to(32)}${ESC}0HLABEL${ESC}0@${ESC}V${to(0)}`;
  const text = 'x'.repeat(32);
  check('regent-200', {}, [form, `${text}\byz`], { screen: { 0: `${text} LABEL yz` } });
});

for (const model of Object.keys(models)) {
  test(`${model}: a flood of BEL does what its bytes do one at a time`, () => {
    const bells = (count) => '\x07'.repeat(count);
    const text = `a${bells(4)}b${bells(17000)}${ESC}${bells(33)}${ESC}Y${bells(9)}c${bells(5)}`;
    const [whole, bytewise] = [rig(model).run(text), rig(model).run(...text)];
    const outcome = (terminal) => [terminal.bells, terminal.aux, terminal.snapshot()];
    assert.deepEqual(outcome(whole), outcome(bytewise));
    assert.ok(whole.bells > 17000);
  });
}
