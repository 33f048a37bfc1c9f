// A recording's size and terminal type, and what each kind of model makes of them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { record, Replay } from 'vdt-terminal/transports';
import { link, mockClock, terminalOf } from '../support.js';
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

const RESIZABLE = { model: 'ansi-color' };
const CORNER = '\x1b[999;999H\b';
const RESIZED = castOf(
  { version: 2, ...HEADER },
  [1, 'o', `${CORNER}a`],
  [1, 'r', '120x40'],
  [1, 'o', `${CORNER}b`],
  [2, 'r', '130x50'],
);

test('a model with settings for its size follows each resize in its turn, even a last one', async (t) => {
  const { terminal, warnings } = await play(t, RESIZED, RESIZABLE);
  assert.deepEqual([terminal.columns, terminal.rows, warnings], [130, 50, []]);
  assert.deepEqual([terminal.row(29).indexOf('a'), terminal.row(39).indexOf('b')], [98, 118]);
});

test('a seek gives the size of that moment', async (t) => {
  const clock = mockClock(t);
  const [terminal, replay] = [terminalOf('ansi-color'), new Replay(RESIZED)];
  replay.pause();
  link(t, terminal, replay);
  for (const [time, size] of [
    [2, [130, 50]],
    [1.5, [120, 40]],
    [0, [100, 30]],
  ]) {
    replay.currentTime = time;
    await clock.advance(0);
    assert.deepEqual([terminal.columns, terminal.rows], size);
  }
});

test("it follows a resize in script's timing file", async (t) => {
  const timing = 'H 0.000000 TERM xterm\nO 0.1 1\nS 0.1 SIGWINCH ROWS=30 COLS=90\n';
  const { terminal } = await play(t, 'x', { ...RESIZABLE, timing });
  assert.deepEqual([terminal.columns, terminal.rows], [90, 30]);
});

test('past its limits it comes as near as it can, and warns', async (t) => {
  const { terminal, warnings } = await play(
    t,
    castOf({ version: 2, width: 250, height: 5 }, X),
    RESIZABLE,
  );
  assert.deepEqual([terminal.columns, terminal.rows, terminal.row(0)], [200, 10, 'x']);
  assert.match(warnings[0], /250x5.*200x10/);
});

test('a resize is recorded, unless the output itself makes it', async (t) => {
  for (const [model, resize, count] of [
    ['ansi-color', (terminal) => terminal.configure({ columns: 132 }), 1],
    ['vt100', (terminal) => terminal.write('\x1b[?3h'), 0],
  ]) {
    const live = terminalOf(model);
    const recorder = record(live);
    live.run('one');
    resize(live);
    live.run(`${CORNER}two`);
    const file = recorder.stop();
    const { terminal, warnings } = await play(t, file, { model });
    assert.deepEqual([terminal.lines(), warnings], [live.lines(), []]);
    assert.equal(file.split('"r","132x24"').length - 1, count);
  }
});
