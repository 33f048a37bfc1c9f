// Calls that a listener makes keep their place among the input that is waiting.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rig } from '../support/rig.js';

const LONG = '\0'.repeat(40000);

/** Calls `react` while the second of two typed characters is waiting. */
function whileTyping(terminal, react) {
  terminal.addEventListener('data', () => react(terminal), { once: true });
  terminal.type('ab');
  return terminal;
}

test('reset clears what was written before it, and not what was written after', () => {
  const terminal = whileTyping(rig(), (terminal) => {
    terminal.write('SECRET');
    terminal.reset();
    terminal.write('new');
  });
  assert.deepEqual([terminal.row(0), terminal.sent], ['new', 'ab']);
});

test('restore does too', () => {
  const snapshot = rig().run('old ').snapshot();
  const terminal = whileTyping(rig(), (terminal) => {
    terminal.write('SECRET');
    terminal.restore(snapshot);
    terminal.write('new');
  });
  assert.equal(terminal.row(0), 'old new');
});

test('configure applies between the writes around it', () => {
  const terminal = whileTyping(rig(), (terminal) => {
    terminal.write('one');
    terminal.configure({ letterCase: 'upper-only', scrollback: 5 });
    terminal.write('two');
  });
  assert.deepEqual([terminal.row(0), terminal.sent], ['oneTWO', 'ab']);
});

test('a long write ends on the model that it began on', () => {
  const terminal = rig();
  terminal.addEventListener('bell', () => terminal.reset({ model: 'regent-20' }));
  terminal.write(`a\x07${LONG}tail`);
  assert.deepEqual([terminal.model, terminal.row(0)], ['regent-20', '']);
});

test('a key that waits is pressed on the model that it was checked against', () => {
  const terminal = whileTyping(rig('adm-3a', { answerback: 'me' }), (terminal) => {
    terminal.press('HereIs');
    terminal.reset({ model: 'regent-40' });
    assert.throws(() => terminal.press('HereIs'), /Unknown key "HereIs" for regent-40/);
    terminal.press('F1');
  });
  assert.equal(terminal.sent, 'abme\x021\r');
});

test('settings that wait are checked at once, against the model that they will find', () => {
  const terminal = whileTyping(rig(), (terminal) => {
    terminal.reset({ model: 'regent-40' });
    assert.throws(() => terminal.configure({ answerback: 'x' }), /for regent-40/);
    terminal.configure({ charset: 'german' });
    terminal.reset();
  });
  assert.deepEqual([terminal.model, terminal.settings.charset], ['regent-40', 'german']);
});

test('a listener that sets what it has heard is not called again', () => {
  const terminal = rig('regent-40');
  let calls = 0;
  terminal.addEventListener('settings', ({ detail }) => {
    if (++calls < 10) terminal.configure({ local: detail.local });
  });
  terminal.write('\x1bt');
  assert.equal(calls, 1);
});

for (const [name, act] of Object.entries({
  'a long write': (terminal) => terminal.write(`\x1bt${LONG}\x1bT`),
  'a listener': (terminal) => {
    terminal.addEventListener('bell', () => {
      terminal.configure({ local: true });
      terminal.configure({ local: false });
    });
    terminal.write('\x07');
  },
})) {
  test(`nor does it undo a switch that ${name} sets and sets back`, () => {
    const terminal = rig('regent-40');
    let calls = 0;
    terminal.addEventListener('settings', ({ detail }) => {
      if (++calls < 10) terminal.configure({ local: detail.local });
    });
    act(terminal);
    assert.deepEqual([calls, terminal.settings.local], [0, false]);
  });
}

test('a change early in a long write is announced once, at its end', () => {
  const terminal = rig('regent-40');
  const heard = [];
  terminal.addEventListener('settings', ({ detail }) => heard.push(detail.local));
  terminal.write(`\x1bt${LONG}`);
  assert.deepEqual(heard, [true]);
});

for (const type of ['bell', 'receive', 'aux']) {
  test(`a long write keeps its tail though a ${type} listener grows the memory that it is in`, () => {
    const memory = new WebAssembly.Memory({ initial: 1 });
    const view = new Uint8Array(
      memory.buffer,
      0,
      Buffer.from(memory.buffer).write(`\x07${LONG}tail`),
    );
    const terminal = rig('esprit-ii');
    terminal.addEventListener(type, () => memory.grow(1));
    terminal.write(view);
    assert.deepEqual([view.length, terminal.row(0)], [0, 'tail']);
  });
}

test('a listener that changes the bytes that it was given does not change the write', () => {
  const terminal = rig();
  terminal.addEventListener('receive', ({ detail }) => detail.fill(0x78));
  assert.equal(terminal.run(`head ${LONG}tail`).row(0), 'head tail');
});

test('a listener may print more pages than the queue to the printer holds', () => {
  const printPages = (terminal) => {
    for (let page = 0; page < 1000; page++) terminal.press('PrintLocal');
    return terminal;
  };
  const filled = () => rig('regent-200').run('x'.repeat(1900));
  const terminal = filled();
  terminal.addEventListener('bell', () => printPages(terminal));
  const expected = printPages(filled());
  assert.ok(terminal.run('\x07').aux === expected.aux, 'the printing differs');
  assert.deepEqual(terminal.lines(), expected.lines());
});
