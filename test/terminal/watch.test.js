import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import { describe, test } from 'node:test';
import { Terminal } from 'vdt-terminal/headless';
import { uncaughtDuring } from '../robustness/player.js';
import { latin1, rig } from '../support/rig.js';

describe('write', () => {
  test('takes a number, and an array of numbers', () => {
    const terminal = rig();
    terminal.write(65);
    terminal.write([66, 0xc3]);
    terminal.write([]);
    assert.equal(terminal.row(0), 'ABC');
  });

  for (const bad of [256, -1, 1.5, NaN, [65, 256], [65, '66'], [65, undefined]]) {
    test(`refuses ${JSON.stringify(bad)} by name, and writes none of it`, () => {
      const terminal = rig();
      assert.throws(() => terminal.write(bad), /RangeError.* is not a byte/);
      assert.equal(terminal.row(0), '');
    });
  }

  test('gives a listener a copy of a number that it cannot spoil', () => {
    const terminal = rig();
    terminal.addEventListener('receive', ({ detail }) => detail.fill(0x78));
    terminal.write(65);
    terminal.write(65);
    assert.equal(terminal.row(0), 'AA');
  });
});

describe('a watcher', () => {
  function watched(terminal = new Terminal()) {
    const seen = { changes: 0, bells: 0 };
    const stop = terminal.watch({
      change: () => seen.changes++,
      bell: (count) => (seen.bells += count),
    });
    return { terminal, seen, stop };
  }
  const writeEach = (terminal, text) => [...text].forEach((byte) => terminal.write(byte));

  test('gets every byte, in each direction', () => {
    const terminal = new Terminal({ model: 'esprit-ii' });
    const seen = { receive: '', data: '', aux: '' };
    const keep = (name) => [name, (bytes) => (seen[name] += latin1(bytes))];
    terminal.watch({ ...Object.fromEntries(Object.keys(seen).map(keep)), change() {} });
    writeEach(terminal, 'abc');
    assert.deepEqual(seen, { receive: 'abc', data: '', aux: 'abc' });
    terminal.type('k');
    assert.equal(seen.data, 'k');
  });

  test('hears of the first write of a burst at once, and of the rest at its end', async () => {
    const { terminal, seen } = watched();
    writeEach(terminal, 'many writes\x07');
    assert.deepEqual(seen, { changes: 1, bells: 0 });
    await null;
    assert.deepEqual(seen, { changes: 2, bells: 1 });
    terminal.write('one');
    await null;
    assert.equal(seen.changes, 3);
  });

  test('keeps no byte of a long burst from a listener that the terminal was not told of', () => {
    const { terminal } = watched();
    let heard = '';
    terminal.write('before');
    const listener = ({ detail }) => (heard += latin1(detail));
    EventTarget.prototype.addEventListener.call(terminal, 'receive', listener);
    writeEach(terminal, 'x'.repeat(500));
    assert.equal(heard.length, 500);
  });

  test('gets a few bells for a flood, and a listener gets them all', () => {
    const flood = '\x07'.repeat(1000);
    const { terminal, seen } = watched();
    terminal.write(flood);
    assert.equal(seen.bells, 16);
    assert.equal(watched(rig()).terminal.run('a', flood, '\x07').bells, 1001);
  });

  test('stops at its function or its signal', () => {
    const { terminal, seen, stop } = watched();
    const cancel = new AbortController();
    for (const signal of [cancel.signal, AbortSignal.abort()])
      terminal.watch({ receive: () => seen.changes++ }, signal);
    stop();
    cancel.abort();
    terminal.write('a');
    assert.equal(seen.changes, 0);
  });

  test('that throws stops neither the write nor the others', async () => {
    const terminal = rig();
    const failure = new Error('from a watcher');
    terminal.watch({
      receive() {
        throw failure;
      },
    });
    const { seen } = watched(terminal);
    const errors = await uncaughtDuring(() => terminal.write('a'));
    assert.deepEqual([errors, seen.changes, terminal.row(0)], [[failure], 1, 'a']);
  });

  test('takes nothing from a listener, and gives it nothing from before it came', async () => {
    const { terminal } = watched(new Terminal({ model: 'esprit-ii' }));
    const heard = [];
    // Its beep at turn-on comes first.
    await null;
    writeEach(terminal, 'old');
    terminal.addEventListener('change', () => heard.push('change'));
    terminal.addEventListener('aux', ({ detail }) => heard.push(latin1(detail)));
    writeEach(terminal, 'ab');
    await null;
    assert.deepEqual(heard, ['a', 'change', 'b', 'change']);
  });

  for (const [way, listenOnce] of Object.entries({
    removeEventListener(terminal, listener) {
      terminal.addEventListener('change', listener, true);
      terminal.type('a');
      terminal.removeEventListener('change', listener, { capture: true });
    },
    once(terminal, listener) {
      terminal.addEventListener('change', listener, { once: true });
      terminal.type('a');
    },
    'a signal'(terminal, listener) {
      const cancel = new AbortController();
      terminal.addEventListener('change', listener, { signal: cancel.signal });
      terminal.type('a');
      cancel.abort();
    },
  })) {
    test(`has its bursts back when a listener has left by ${way}`, () => {
      const terminal = new Terminal();
      let calls = 0;
      listenOnce(terminal, () => calls++);
      const { seen } = watched(terminal);
      writeEach(terminal, 'abc');
      assert.deepEqual([calls, seen.changes], [1, 1]);
    });
  }
});

test('a bell is heard before what a listener writes in answer to its bytes', () => {
  const terminal = new Terminal();
  const heard = [];
  for (const type of ['receive', 'bell', 'change'])
    terminal.addEventListener(type, () => heard.push(type));
  terminal.addEventListener('receive', () => terminal.write('b'), { once: true });
  terminal.write('a\x07');
  assert.deepEqual(heard, ['receive', 'bell', 'change', 'receive', 'change']);
});

test('a listener that is removed leaves nothing behind', () => {
  const terminal = new Terminal();
  const listener = () => {};
  terminal.addEventListener('bell', listener, { once: true });
  terminal.removeEventListener('bell', listener);
  const cancel = new AbortController();
  terminal.addEventListener('bell', listener, { once: true, signal: cancel.signal });
  cancel.abort();
  assert.deepEqual(getEventListeners(terminal, 'bell'), []);
});

test('a reset that finds no memory changes nothing', (t) => {
  const terminal = rig('adm-3a').run('kept');
  t.mock.method(WebAssembly, 'Instance', function () {
    throw new RangeError('Out of memory');
  });
  assert.throws(() => terminal.reset({ model: 'regent-200' }), /Out of memory/);
  assert.throws(() => terminal.press('F1'), /Unknown key "F1" for adm-3a/);
  terminal.configure({ answerback: 'mine' });
  assert.equal(terminal.run('\x05').sent + terminal.row(0), 'minekept');
});
