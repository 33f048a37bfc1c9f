// A recording's size and terminal type, and what each kind of model makes of them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { castOf, play } from './support.js';

const factsOf = ({ columns, rows, terminalType }) => [columns, rows, terminalType];
const HEADER = { width: 100, height: 30, env: { TERM: 'xterm' } };
const X = [0, 'o', 'x'];

for (const [name, file, timing] of [
  ['asciicast 1', JSON.stringify({ version: 1, ...HEADER, stdout: [[0, 'x']] })],
  [
    'asciicast 1, with its size last',
    JSON.stringify({ version: 1, stdout: [[0, 'x']], ...HEADER }),
  ],
  ['asciicast 2', castOf({ version: 2, ...HEADER }, X, [1, 'r', '90x40'])],
  ['asciicast 3', castOf({ version: 3, term: { cols: 100, rows: 30, type: 'xterm' } }, X)],
  ['a script log', 'Script started on [TERM="xterm" COLUMNS="100" LINES="30"]\nx', '0.000000 1'],
]) {
  test(`${name} gives its size and type, and plays with one warning on a fixed screen`, async (t) => {
    const { terminal, replay, warnings, log } = await play(t, file, { timing });
    assert.deepEqual(factsOf(replay), [100, 30, 'xterm']);
    assert.deepEqual([terminal.row(0), log], ['x', ['open', 'close: the recording ended']]);
    assert.equal(warnings.length, 1);
    assert.match(warnings[0], /100x30.*80x24/);
  });
}

test('a file that gives no size, a bad one or the right one brings no warning', async (t) => {
  for (const [file, facts] of [
    ['raw', []],
    [castOf({ version: 2, width: 0, height: 'tall', env: { TERM: 7 } }, X, [0, 'r', 'wide']), []],
    [castOf({ version: 2, width: 80, height: 24 }, X, [0, 'r', '80x24']), [80, 24]],
  ]) {
    const { replay, warnings } = await play(t, file);
    assert.deepEqual([factsOf(replay).filter(Boolean), warnings], [facts, []]);
  }
});

test('a VT100 takes 132 columns', async (t) => {
  const file = castOf({ version: 2, width: 132, height: 24 }, X);
  const { terminal, warnings } = await play(t, file, { model: 'vt100' });
  assert.deepEqual([terminal.columns, terminal.row(0), warnings], [132, 'x', []]);
});
