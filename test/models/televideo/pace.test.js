// What takes time on a paced line.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rig } from '../../support/rig.js';
import { ESC } from '../../support/table.js';
import { esc, MODELS, to } from './codes.js';

const [XON, XOFF] = ['\x11', '\x13'];
/** Ten frames at 60 Hz, and a little more. */
const SCROLL = 170;

function paced(model, settings) {
  let time = 0;
  const terminal = rig(model, { pace: true, ...settings }, () => time);
  terminal.ticking = false;
  const wait = (milliseconds) => {
    time += milliseconds;
    terminal.tick();
  };
  return { terminal, wait };
}

for (const model of MODELS) {
  test(`${model}: a block takes its time, keys do nothing, and the host's bytes wait`, () => {
    const { terminal, wait } = paced(model, { baud: 300 });
    terminal.run('x'.repeat(59), esc('6'), '\x1anext').type('k');
    wait(1010);
    assert.deepEqual([terminal.sent, terminal.row(0)], ['x'.repeat(30), 'x'.repeat(59)]);
    wait(2000);
    assert.deepEqual([terminal.sent, terminal.row(0)], [`${'x'.repeat(59)} \r`, 'next']);
  });
}

test('televideo-950: a printed page takes its time', () => {
  const { terminal, wait } = paced('televideo-950', { baud: 300 });
  terminal.run('ab', esc('P'), 'c');
  wait(110);
  assert.deepEqual([terminal.aux, terminal.row(0)], ['ab\r', 'ab']);
  wait(2000);
  assert.deepEqual([terminal.aux, terminal.row(0)], [`ab${'\r\n'.repeat(24)}`, 'abc']);
});

test('televideo-920: the CR for the host follows the end of the print, even in a snapshot', () => {
  const [first, second] = [0, 1].map(() => paced('televideo-920', { baud: 300 }));
  first.terminal.run('ab', esc('P'), 'c');
  first.wait(110);
  assert.deepEqual([first.terminal.aux, first.terminal.sent], ['ab ', '']);
  second.terminal.restore(first.terminal.snapshot());
  second.wait(2000);
  const { aux, sent } = second.terminal;
  assert.deepEqual([aux, sent, second.terminal.row(0)], ['\r\n\0', '\r', 'abc']);
});

test('no XOFF falls inside a block, and a full backlog hurries it', () => {
  const { terminal } = paced('televideo-950', { xonXoff: true });
  terminal.run('ab', esc('6'), '\x07'.repeat(5000));
  assert.deepEqual([terminal.sent.slice(0, 4), terminal.bells], ['ab \r', 5000]);
});

const smooth = (settings) => paced('televideo-950', { smoothScroll: true, ...settings });

test('a smooth scroll keeps the host waiting, and leaves the status line still', () => {
  const { terminal, wait } = smooth();
  const picture = () => Buffer.from(terminal.render({ time: 1 }).data);
  terminal.run(`${ESC}.0`, to(23, 0), 'a\r');
  const before = picture();
  terminal.run('\nb');
  assert.deepEqual([terminal.row(22), terminal.row(23)], ['a', '']);
  assert.ok(picture().equals(before), 'the rows start from where they were');
  wait(SCROLL);
  assert.deepEqual([terminal.row(23), terminal.sent], ['b', '']);
});

for (const [name, steps, waits] of [
  ['ESC j', esc('j'), true],
  ['the view of a long page', `${ESC}\\2${to(24, 0)}`, true],
  ['the rows below a locked one', `${ESC}!1${to(23, 0)}\n`, true],
  ['rows that must pass a locked one', `\n${ESC}!1${to(23, 0)}\n`, false],
  ['after ESC 9', `${esc('9')}${to(23, 0)}\n`, false],
]) {
  test(`${name}: ${waits ? 'a glide' : 'a jump'}`, () => {
    const { terminal, wait } = smooth();
    assert.equal(terminal.run(steps, '\x07').bells, waits ? 0 : 1);
    wait(SCROLL);
    assert.equal(terminal.bells, 1);
  });
}

test('after SI it sends XOFF when it falls behind, and XON when it has caught up', () => {
  const { terminal, wait } = smooth();
  assert.equal(terminal.run('\x0f', to(23, 0), '\n', 'x'.repeat(40)).sent, XOFF);
  wait(SCROLL);
  assert.deepEqual([terminal.sent, terminal.row(23)], [XOFF + XON, 'x'.repeat(40)]);
});

test('a host that never stops loses nothing', () => {
  const { terminal, wait } = smooth();
  terminal.run(to(23, 0), `\n${'\x07'.repeat(1000)}`.repeat(9));
  for (let scroll = 0; scroll < 9; scroll++) wait(SCROLL);
  assert.equal(terminal.bells, 9000);
});
