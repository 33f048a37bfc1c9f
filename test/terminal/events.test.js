import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Terminal } from 'vdt-terminal/headless';
import { uncaughtDuring } from '../robustness/player.js';
import { bytesOf, latin1, rig } from '../support/rig.js';

const TYPES = ['receive', 'keyclick', 'data', 'aux', 'bell', 'break', 'settings', 'save', 'change'];
const ONCE = { once: true };

function eventsOf(terminal, act) {
  const log = [];
  for (const type of TYPES) terminal.addEventListener(type, () => log.push(type));
  act(terminal);
  return log.join(' ');
}

describe('events', () => {
  const CTRL_INT = { press: 'Int', ctrl: true };
  const options = () =>
    rig('datapoint-8200').run(CTRL_INT, CTRL_INT, { type: `(OPT)300${'\r'.repeat(23)}` });
  const CASES = [
    ['text', rig, (t) => t.write('abc'), 'receive change'],
    ['an empty write', rig, (t) => t.write(''), ''],
    ['typing nothing', rig, (t) => t.type(''), ''],
    ['reading', rig, (t) => [t.lines(), t.cursor, t.render(), t.snapshot()], ''],
    ['each BEL', rig, (t) => t.write('\x07\x07\x07'), 'receive bell bell bell change'],
    [
      'a write that does everything',
      () => rig('regent-40'),
      (t) => t.write('\x07\x12a\x1b\x05\x1bt'),
      'receive data aux bell settings change',
    ],
    [
      'typing',
      () => rig('adm-3a', { keyClick: true }),
      (t) => t.type('ab'),
      'keyclick data keyclick data change',
    ],
    ['BREAK', rig, (t) => t.press('Break'), 'break change'],
    ['configure', rig, (t) => t.configure({ duplex: 'half' }), 'settings change'],
    ['configure, to what is already set', rig, (t) => t.configure({ duplex: 'full' }), 'change'],
    ['reset', rig, (t) => t.reset(), 'change'],
    [
      'reset to other settings',
      rig,
      (t) => t.reset({ settings: { local: true } }),
      'settings change',
    ],
    [
      'reset to a model with the same settings',
      () => rig('regent-20'),
      (t) => t.reset({ model: 'regent-25' }),
      'settings change',
    ],
    ['restore', rig, (t) => t.restore(t.snapshot()), 'change'],
    [
      'restore to other settings',
      rig,
      (t) => t.restore(rig('adm-3a', { local: true }).snapshot()),
      'settings change',
    ],
    [
      'a switch that the host sets and sets back',
      () => rig('regent-40'),
      (t) => t.write('\x1bt\x1bT'),
      'receive change',
    ],
    ['saving options', options, (t) => t.type('Y'), 'settings save change'],
  ];
  for (const [name, make, act, expected] of CASES) {
    test(`${name}: ${expected || 'none'}`, () => assert.equal(eventsOf(make(), act), expected));
  }

  test('a listener may keep the bytes', () => {
    const terminal = rig();
    const kept = [];
    for (const type of ['data', 'receive'])
      terminal.addEventListener(type, ({ detail }) => kept.push(detail));
    const bytes = bytesOf('host');
    terminal.write(bytes);
    bytes.fill(0);
    terminal.type('ab');
    assert.deepEqual(kept.map(latin1), ['host', 'a', 'b']);
  });

  test('a listener is heard however it was added', () => {
    const terminal = new Terminal({ model: 'regent-40', settings: { keyClick: true } });
    const heard = new Set();
    for (const type of TYPES)
      EventTarget.prototype.addEventListener.call(terminal, type, () => heard.add(type));
    terminal.press('Break');
    terminal.write('\x07\x12a\x1b\x05\x1bt');
    assert.deepEqual(
      TYPES.filter((type) => !heard.has(type)),
      ['save'],
    );
  });

  test('such a listener hears every plain write, may keep its bytes, and may write', () => {
    const terminal = new Terminal();
    const listen = (type, listener) =>
      EventTarget.prototype.addEventListener.call(terminal, type, listener);
    const kept = [];
    let changes = 0;
    listen('change', () => ++changes === 1 && terminal.write('b'));
    listen('receive', (event) => {
      event.stopImmediatePropagation();
      kept.push(event.detail);
    });
    const bytes = bytesOf('a');
    terminal.write(bytes);
    terminal.write(bytes.fill(0x63));
    assert.deepEqual([kept.map(latin1), changes], [['a', 'b', 'c'], 3]);
  });

  test('such a listener gets all that a long write prints', () => {
    const terminal = new Terminal({ model: 'esprit-ii' });
    const text = 'Line after line.\r\n'.repeat(3000);
    let printed = '';
    terminal.write('unheard');
    EventTarget.prototype.addEventListener.call(
      terminal,
      'aux',
      ({ detail }) => (printed += latin1(detail)),
    );
    terminal.write(text);
    assert.ok(printed === text);
  });

  test('the screen and the settings are current when a listener runs', () => {
    const terminal = rig('regent-40');
    let seen;
    terminal.addEventListener(
      'settings',
      ({ detail }) => (seen = [terminal.row(0), detail.local, terminal.settings.local]),
    );
    terminal.write('abc\x1bt');
    assert.deepEqual(seen, ['abc', true, true]);
  });

  test('what is sent at power-up waits for the listeners', async () => {
    const terminal = rig('regent-200', { powerUpStatus: true });
    assert.equal(terminal.sent, '');
    await Promise.resolve();
    assert.match(terminal.sent, /^\x02.{9}\r$/);
  });
});

describe('a listener that calls back', () => {
  test('can echo what is typed', () => {
    const terminal = rig();
    terminal.addEventListener('data', ({ detail }) => terminal.write(detail));
    assert.equal(terminal.run({ type: 'hello' }).row(0), 'hello');
  });

  test('sees its own write at once', () => {
    const terminal = rig();
    let seen;
    terminal.addEventListener('bell', () => (seen = terminal.run('b').row(0)));
    terminal.write('a\x07');
    assert.equal(seen, 'ab');
  });

  test('waits for the rest of a long write, and may reuse its buffer meanwhile', () => {
    const terminal = rig();
    const bytes = bytesOf('c');
    terminal.addEventListener('bell', () => (terminal.write(bytes), bytes.fill(0x78)));
    assert.equal(terminal.run(`a\x07${'\0'.repeat(40000)}b`).row(0), 'abc');
  });

  test('does not let its replies overtake, for a later listener', () => {
    const terminal = rig();
    let heard = '';
    terminal.addEventListener('data', () => terminal.type('b'), ONCE);
    terminal.addEventListener('data', ({ detail }) => (heard += latin1(detail)));
    terminal.type('a');
    assert.equal(heard, 'ab');
  });

  test('can keep a conversation going without using up the stack', () => {
    const terminal = rig('adm-3a', { answerback: 'x' });
    let turns = 0;
    terminal.addEventListener('data', () => ++turns < 30000 && terminal.write('\x05'));
    assert.equal(terminal.run('\x05').sent.length, 30000);
  });

  test('can throw without stopping the write or the other listeners', async () => {
    const terminal = rig();
    const failure = new Error('from a listener');
    let later = 0;
    terminal.addEventListener('bell', () => {
      throw failure;
    });
    terminal.addEventListener('bell', () => later++);
    const errors = await uncaughtDuring(() => terminal.write(`a\x07${'\0'.repeat(40000)}\x07b`));
    assert.deepEqual([errors, later, terminal.row(0)], [[failure, failure], 2, 'ab']);
  });
});
