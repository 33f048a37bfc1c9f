// Edges of the express path that random sessions seldom reach.
import { test } from 'node:test';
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
