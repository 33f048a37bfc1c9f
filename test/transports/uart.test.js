import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { paste, uart } from 'vdt-terminal/transports';
import { latin1, rig } from '../support/rig.js';

function readAll(chip) {
  const bytes = [];
  while (chip.canRead) bytes.push(chip.read());
  return latin1(bytes);
}

function paced(baud) {
  const time = { now: 0 };
  const terminal = rig('vt100', { pace: true, baud }, () => time.now);
  return { time, terminal, chip: uart(terminal) };
}

test('a key of several bytes, and a reply, wait their turn', () => {
  const terminal = rig('vt100');
  const chip = uart({ terminal });
  assert.deepEqual([chip.canRead, chip.read(), chip.canWrite], [false, undefined, true]);
  terminal.press('ArrowUp');
  Buffer.from('Hi\x1b[6n').forEach(chip.write);
  assert.equal(readAll(chip), '\x1b[A\x1b[1;3R');
  assert.equal(terminal.row(0), 'Hi');
  assert.throws(() => chip.write('A'), /Expected a byte, but got string/);
});

test('it holds carrier until it is closed, and then does nothing', () => {
  const terminal = rig('adm-3a');
  const chip = uart(terminal);
  assert.ok(terminal.carrier);
  terminal.type('a');
  chip.close();
  chip.close();
  terminal.type('b');
  chip.write(65);
  assert.deepEqual(
    [terminal.carrier, chip.canRead, chip.canWrite, terminal.row(0)],
    [false, false, false, ''],
  );
});

test('with pace, both flags keep the line’s rate, however the emulator slices its time', () => {
  for (const slice of [0.1, 1, 16, 40]) {
    const { time, terminal, chip } = paced(9600);
    terminal.type('x'.repeat(2000));
    let [written, read] = [0, 0];
    for (; time.now < 1000; time.now += slice) {
      for (; chip.canWrite; written++) chip.write(65);
      read += readAll(chip).length;
    }
    for (const count of [written, read])
      assert.ok(count <= 961 && count >= 959 - slice, `${count} in slices of ${slice}`);
  }
});

test('an idle line saves up no time', () => {
  const { time, chip } = paced(9600);
  for (const polls of [true, false]) {
    chip.write(65);
    assert.equal(chip.canWrite, false);
    for (let step = 0; step < (polls ? 30 : 100); step++) {
      time.now++;
      if (polls) void chip.canWrite;
    }
    assert.ok(chip.canWrite);
    chip.write(65);
    assert.equal(chip.canWrite, false);
    time.now += 2;
  }
});

test('canWrite falls before a held screen would be forced on', () => {
  const terminal = rig('vt100');
  const chip = uart(terminal);
  terminal.press('Scroll');
  for (let count = 0; chip.canWrite; count++) {
    assert.ok(count < 1e6);
    chip.write(65);
  }
  assert.equal(terminal.row(0), '');
});

test('a paste waits for the emulator to read', async () => {
  const terminal = rig('adm-3a');
  const chip = uart(terminal);
  const pasted = paste(terminal, 'x'.repeat(3000));
  await nextTurn();
  let text = readAll(chip);
  assert.ok(text.length < 3000);
  while (text.length < 3000) text += await nextTurn().then(() => readAll(chip));
  assert.equal((await pasted).sent, 3000);
});

test('what nobody reads is bounded, and the oldest is kept', () => {
  const terminal = rig('televideo-920');
  const chip = uart(terminal);
  terminal.type('first');
  terminal.write('\x1bS'.repeat(600));
  const text = readAll(chip);
  assert.deepEqual([text.length, text.slice(0, 5)], [1 << 20, 'first']);
});

test('it can be a peripheral on the auxiliary port', () => {
  const terminal = rig('regent-40');
  const chip = uart(terminal, { port: 'aux' });
  terminal.write('\x12ok');
  chip.write(33);
  assert.deepEqual([readAll(chip), terminal.sent, terminal.auxReady], ['ok', '!', true]);
});
