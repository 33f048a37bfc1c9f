// What the host's bytes, the cursor and the modes do while a paced terminal is sending.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { key, rig, type } from '../support/rig.js';
import { char, ESC } from '../support/table.js';

const NAK = '\x15';

/** At 1,000 characters a second, or nearly. Time passes only by `wait`. */
function paced(model, settings) {
  let time = 0;
  const terminal = rig(model, { pace: true, baud: 9600, ...settings }, () => time);
  terminal.ticking = false;
  terminal.wait = (milliseconds) => {
    time += milliseconds;
    terminal.tick();
    return terminal;
  };
  return terminal;
}

function restored(terminal) {
  const copy = paced(terminal.model);
  copy.restore(terminal.snapshot());
  return copy;
}

test('esprit-ii: lock, send and unlock leaves the keyboard unlocked', () => {
  for (const send of ['\x0e', ')']) {
    const terminal = paced('esprit-ii').run(`${ESC}${NAK}${ESC}${send}${ESC}\x06`).wait(10);
    for (const one of [restored(terminal), terminal]) {
      assert.equal(one.keyboardLocked, true);
      assert.equal(one.wait(5000).keyboardLocked, false);
    }
  }
});

for (const [model, send] of [
  ['esprit-ii', `${ESC}\x0e`],
  ['adi-universal', `${ESC}TD`],
]) {
  test(`${model}: what follows a request waits, and nothing is lost however much it is`, () => {
    for (const after of ['\fnext', `next${send}last`, '0123456789'.repeat(500)]) {
      const terminal = paced(model).run('page', send, type('typed'), after).wait(5000).wait(5000);
      const unpaced = rig(model).run('page', send, after);
      assert.deepEqual([terminal.sent, terminal.lines()], [unpaced.sent, unpaced.lines()]);
    }
  });

  test(`${model}: the host is heard again after a block that was abandoned`, () => {
    const terminal = Object.assign(paced(model), { carrier: true }).run(send, '\x07');
    assert.equal(terminal.bells, 0);
    terminal.carrier = false;
    assert.equal(terminal.wait(1).bells, 1);
  });
}

test('adi-universal: Text state lasts until a print is complete', () => {
  const terminal = paced('adi-universal')
    .run(`text${ESC}MT`, type(`${ESC}TP`), '\f')
    .wait(5);
  assert.equal(terminal.sent, NAK);
  for (const one of [restored(terminal), terminal])
    assert.equal(one.run('\f').wait(5000).run('!').row(0), 'text!');
});

test('adi-universal: during a block to the host, the refusals wait for its end', () => {
  const terminal = paced('adi-universal', { rowSeparator: '' });
  terminal
    .run(`text${ESC}MT`, type(`${ESC}TD`))
    .wait(3)
    .run('\f\f')
    .wait(5000)
    .run('!');
  assert.deepEqual([terminal.sent, terminal.row(0)], [`\x02text\x03${NAK}${NAK}`, 'text!']);
});

const to = (row, column) => `${ESC}Y${char(32 + row, 32 + column)}`;
/** The time of so many characters, and a little more. */
const characters = (count) => (count * 1000) / 960 + 0.01;

test('regent-200: the cursor travels with a page, and passes over the blanks that are not sent', () => {
  const terminal = paced('regent-200').run(`${ESC}Uab  c${to(2, 0)}def`, key('Xmit'));
  const places = [0, 3, 3, 2].map((count) => terminal.wait(characters(count)).at.join());
  assert.deepEqual(places, ['0,0', '0,3', '1,0', '2,1']);
  for (const one of [restored(terminal), terminal]) assert.deepEqual(one.wait(5000).at, [2, 4]);
});

test('regent-200: a second page starts from the mark, and ESC s stops the cursor', () => {
  const terminal = paced('regent-200').run(`${ESC}Uab`, key('Xmit')).wait(5000);
  assert.deepEqual(terminal.run('cdefg', key('Xmit')).at, [0, 3]);
  assert.deepEqual(terminal.wait(characters(2)).run(`${ESC}s`).wait(5000).at, [0, 5]);
});

test('regent-200: a message scrolls only when it has gone', () => {
  const terminal = paced('regent-200').run(`${ESC}u${to(23, 0)}abcd`, key('Xmit'));
  assert.deepEqual([terminal.wait(characters(2)).at, terminal.row(23)], [[23, 2], 'abcd']);
  assert.deepEqual([terminal.wait(5000).at, terminal.row(22)], [[23, 0], 'abcd']);
});

test('regent-200: a status reply waits 16 ms, and is of the time of the request', () => {
  for (const request of [`${ESC}\x05`, `${ESC}s`, '\x18']) {
    const output = `A${request}BC${request}`;
    const terminal = paced('regent-200').run(output).wait(15);
    assert.equal(terminal.sent, '');
    const { sent } = rig('regent-200').run(output);
    assert.deepEqual([restored(terminal).wait(1).sent, terminal.wait(1).sent], [sent, sent]);
  }
});

test('regent-200: a key or a flood does not overtake the reply', () => {
  const { sent } = rig('regent-200').run(`${ESC}\x05`);
  assert.equal(paced('regent-200').run(`${ESC}\x05`, type('k')).sent, `${sent}k`);
  const flooded = paced('regent-200').run(`${ESC}\x05${'\x07'.repeat(5000)}`);
  assert.deepEqual([flooded.sent, flooded.bells], [sent, 5000]);
});
