import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import { test } from 'node:test';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { waitFor } from 'vdt-terminal/automation';
import { connect, uart } from 'vdt-terminal/transports';
import { rig } from '../support/rig.js';

/** Whether the promise has settled, once everything that is due has run. */
const hasSettled = (promise) => Promise.race([promise.then(() => true), nextTurn(false)]);
const holds = (terminal, condition) =>
  waitFor(terminal, condition, { timeout: 0 }).then(
    () => true,
    (error) => (error.name === 'TimeoutError' ? false : Promise.reject(error)),
  );

test('a text, a pattern or a function resolves once it is true, with what it found', async () => {
  const terminal = rig('adm-3a');
  const waits = [
    waitFor(terminal, 'cost (net): $'),
    waitFor({ terminal }, /\$(\d+)$/gm),
    waitFor(terminal, ({ cursor }) => cursor.column),
  ];
  assert.equal(await hasSettled(Promise.race(waits)), false);
  terminal.write('cost (net): $42');
  const [text, pattern, column] = await Promise.all(waits);
  assert.deepEqual([text[0], pattern[1], column], ['cost (net): $', '42', 15]);
});

test('text is found with its trailing blank, over two rows, across a wrap, and at a place', async () => {
  const terminal = rig('vt100').run(`login: \r\ntwo\r\n${' '.repeat(77)}wrapped`);
  for (const [condition, expected] of [
    ['login: ', true],
    ['login:\ntwo', true],
    ['wrapped', true],
    ['l.gin', false],
    [{ text: 'wo', row: 1 }, true],
    [{ text: 'wo', row: 0 }, false],
    [{ text: 'wo', row: 1, column: 0 }, false],
    [{ text: /w.$/, row: 1, column: 1 }, true],
    [{ text: 'wra', column: 77 }, true],
    [{ text: 'two', row: 99 }, false],
  ]) {
    assert.equal(await holds(terminal, condition), expected, JSON.stringify(condition));
  }
});

test('it looks only when the terminal changes', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout', 'setInterval'] });
  const terminal = rig('adm-3a');
  const look = t.mock.fn(() => terminal.row(0));
  const wait = waitFor(terminal, look);
  t.mock.timers.tick(9000);
  assert.equal(look.mock.callCount(), 1);
  terminal.write('x');
  await wait;
  terminal.write('y');
  await nextTurn();
  assert.equal(look.mock.callCount(), 2);
});

test('a prompt must be newer than the last key, and its echo is no prompt', async () => {
  const terminal = rig('adm-3a').run('A> ');
  await waitFor(terminal, { prompt: '>' });
  terminal.type('dir >x\r');
  const wait = waitFor(terminal, { prompt: />$/ });
  for (const character of '\0\x11DIR >X\r\nNO FILE\r\nA') {
    terminal.write(character);
    assert.equal(await hasSettled(wait), false, character);
  }
  terminal.write('> ');
  await wait;
});

test('a prompt counts that came during the call to type, even on the same screen', async () => {
  const terminal = rig('adm-3a').run('$ ');
  terminal.addEventListener('data', ({ detail }) => detail[0] === 13 && terminal.write('\x1a$ '));
  terminal.type('clear\r');
  assert.ok(await holds(terminal, { prompt: '$ ' }));
  terminal.type('unechoed');
  assert.equal(await holds(terminal, { prompt: '$ ' }), false);
  terminal.reset();
  assert.ok(terminal.isAnswered);
});

test('a reply of the terminal’s own is not a key', async () => {
  assert.ok(await holds(rig('vt100').run('$ \x1b[c'), { prompt: '$' }));
});

test('an unlocked keyboard, together with a text', async () => {
  const terminal = rig('regent-200').run('\x19');
  const wait = waitFor(terminal, { unlocked: true, text: 'GO' });
  terminal.write('GO');
  assert.equal(await hasSettled(wait), false);
  terminal.write('\x02');
  await wait;
});

test('a quiet line is timed from its last byte, in either direction', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const terminal = rig('adm-3a');
  const wait = waitFor(terminal, { quiet: 100 });
  for (const disturb of [() => terminal.write('\0'), () => terminal.type('x'), () => {}]) {
    t.mock.timers.tick(99);
    assert.equal(await hasSettled(wait), false);
    disturb();
  }
  t.mock.timers.tick(1);
  await wait;
});

test('a time-out, an abort and a hang-up each reject with the screen', async () => {
  const terminal = rig('adm-3a').run('Login incorrect');
  await assert.rejects(waitFor(terminal, /\$/, { timeout: 1 }), {
    name: 'TimeoutError',
    message: /^Timed out after 1 ms while waiting for \/\\\$\/\..*\nLogin incorrect$/,
  });

  const abort = new AbortController();
  const aborted = waitFor(terminal, 'x', { signal: abort.signal, timeout: Infinity });
  abort.abort('left');
  await assert.rejects(aborted, { name: 'AbortError', cause: 'left', message: /Login incorrect/ });
  await assert.rejects(waitFor(terminal, 'Login', abort), { name: 'AbortError' });
  assert.equal(getEventListeners(abort.signal, 'abort').length, 0);

  const ended = { name: 'NetworkError', message: /connection ended[^]*Login incorrect/ };
  const line = uart(terminal);
  const [bye, never] = [waitFor(terminal, 'Bye'), waitFor(terminal, 'x')];
  for (const byte of Buffer.from(' Bye')) line.write(byte);
  line.close();
  await Promise.all([bye, assert.rejects(never, ended)]);

  connect(terminal, () => Promise.reject(new Error('refused')));
  await assert.rejects(waitFor(terminal, 'x'), ended);

  const dropped = waitFor(terminal, 'x');
  terminal.carrier = true;
  terminal.carrier = false;
  await assert.rejects(dropped, ended);
});

test('a bad condition, or one that throws, rejects with the cause', async () => {
  const terminal = rig('adm-3a');
  for (const [condition, message] of [
    [undefined, /Expected a string, a RegExp/],
    [{}, /Expected a string, a RegExp/],
    [{ promt: '$' }, /Unknown condition "promt"/],
    [{ row: 1 }, /"row" needs a "text"/],
    [{ prompt: 1 }, /a string or a RegExp/],
    [{ quiet: -1 }, /from 0 up/],
    [async () => false, /async/],
    [() => terminal.cell(99, 0), /No cell/],
  ]) {
    await assert.rejects(waitFor(terminal, condition), message);
  }
  await assert.rejects(waitFor(terminal, 'x', { timeout: NaN }), /time-out must be/);
  await assert.rejects(waitFor(null, 'x'), /Expected a Terminal/);
});
