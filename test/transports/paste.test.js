import assert from 'node:assert/strict';
import { test } from 'node:test';
import { paste, PASTE_LIMIT, streamsOf } from 'vdt-terminal/transports';
import { counting, link, mockClock, settle, streamHost, terminalOf, until } from './support.js';

for (const [name, text, sent, skipped = '', settings] of [
  ['nothing', '', ''],
  ['every line end as one CR', 'a\r\nb\nc\rd\u2028e\n\n', 'a\rb\rc\rd\re\r\r'],
  ['no byte-order mark or zero-width space', '\ufeffa\u200bb', 'ab'],
  ['typography as ASCII', '“it’s”\xa0–\u2009—…−1\t', '"it\'s" - -...-1\t'],
  ['national letters as their codes', 'Größe u\u0308', 'Gr|~e }', '', { charset: 'german' }],
  ['no character without a key', 'é€a😀', 'a', 'é€😀'],
  ['no control code', 'a\x1b\x03\x7f\x9bb', 'ab', '\x1b\x03\x7f\x9b'],
]) {
  test(`a paste sends ${name}`, async () => {
    const terminal = terminalOf('regent-25', settings);
    const result = await paste(terminal, text);
    assert.equal(terminal.sent, sent);
    assert.deepEqual(result, { sent: sent.length, total: sent.length, skipped });
  });
}

test('there is a delay after each character, and a further one after each line', async (t) => {
  const clock = mockClock(t);
  const terminal = terminalOf();
  const times = [];
  terminal.addEventListener('data', () => times.push(clock.now));
  const done = paste(terminal, 'ab\ncd', { characterDelay: 10, lineDelay: 200 }).then(
    () => clock.now,
  );
  await clock.advance(1000);
  assert.deepEqual([times, await done], [[0, 10, 20, 230, 240], 240]);
});

test("a paced paste keeps the line's rate when timers take 4 ms, as in a browser", async (t) => {
  const clock = mockClock(t, { shortest: 4 });
  const [host, terminal] = [streamHost(), terminalOf('adm-3a', { pace: true })];
  link(t, terminal, host.pair);
  paste(terminal, counting(2000));
  await clock.advance(1000);
  for (const { length } of [terminal.sent, host.heard])
    assert.ok(Math.abs(length - 960) <= 10, `${length} characters in a second`);
});

test('with xonXoff, a paste waits from XOFF to XON, whatever their parity', async (t) => {
  const clock = mockClock(t);
  const terminal = terminalOf();
  const text = counting(100);
  paste(terminal, text, { xonXoff: true });
  terminal.write('\x11echo\x93');
  await clock.advance(1000);
  assert.equal(terminal.sent, text.slice(0, 8));
  terminal.write('\x13\x11');
  await clock.advance(100);
  assert.equal(terminal.sent, text);
});

test('without xonXoff, XOFF is ignored', async (t) => {
  const clock = mockClock(t);
  const terminal = terminalOf();
  paste(terminal, 'abc', { characterDelay: 1 });
  terminal.write('\x13');
  await clock.advance(10);
  assert.equal(terminal.sent, 'abc');
});

test('a long paste pauses for the page, and reports its progress', async () => {
  const terminal = terminalOf();
  const progress = [];
  const done = paste(terminal, counting(2500), {
    onProgress: (...report) => progress.push(report.join('/')),
  });
  assert.equal(terminal.sent.length, 1024);
  await done;
  assert.deepEqual(progress, ['1024/2500', '2048/2500', '2500/2500']);
  assert.equal(terminal.sent, counting(2500));
});

for (const [name, fromHost] of [
  ['in a delay', ''],
  ['by XOFF', '\x13'],
]) {
  test(`a paste that is held ${name} can be cancelled`, async (t) => {
    const clock = mockClock(t);
    const terminal = terminalOf();
    const cancel = new AbortController();
    const done = paste(terminal, 'abcdef', {
      characterDelay: 100,
      xonXoff: true,
      signal: cancel.signal,
    });
    await clock.advance(150);
    terminal.write(fromHost);
    await clock.advance(fromHost ? 500 : 0);
    cancel.abort();
    assert.deepEqual(await done, { sent: 2, total: 6, skipped: '' });
    assert.deepEqual([terminal.sent, clock.pending], ['ab', []]);
  });
}

test('an XOFF from before the paste holds it, and a coordinate with that code does not', async () => {
  const terminal = terminalOf('hazeltine-1500');
  terminal.write('~\x11\x13\x13');
  await paste(terminal, 'a', { xonXoff: true });
  terminal.write('\x13more output');
  const done = paste(terminal, 'b', { xonXoff: true });
  await settle();
  assert.equal(terminal.sent, 'a');
  terminal.write('\x11');
  assert.deepEqual([(await done).sent, terminal.sent], [1, 'ab']);
});

test("one host's XOFF does not hold a paste to the next", async (t) => {
  const [first, second, terminal] = [streamHost(), streamHost(), terminalOf()];
  const connection = link(t, terminal, first.pair);
  first.send('\x13');
  await settle();
  await connection.close();
  link(t, terminal, second.pair);
  paste(terminal, 'free', { xonXoff: true });
  await until(() => second.heard === 'free');
});

test('a paste waits while the keyboard is locked, and counts only what was sent', async () => {
  const terminal = terminalOf('hazeltine-1500');
  const [LOCK, UNLOCK] = ['~\x15', '~\x06'];
  terminal.addEventListener('data', () => terminal.sent === 'ab' && terminal.write(LOCK));
  terminal.write(LOCK);
  const progress = [];
  const done = paste(terminal, 'abcd', { onProgress: (sent) => progress.push(sent) });
  await settle();
  assert.deepEqual(progress, []);
  terminal.write(UNLOCK);
  await until(() => progress.length);
  assert.deepEqual([progress, terminal.sent], [[2], 'ab']);
  terminal.write(UNLOCK);
  assert.deepEqual([(await done).sent, terminal.sent], [4, 'abcd']);
});

/** Pastes to a host that takes one write and then stalls. */
async function stalledPaste(t) {
  const [host, terminal, cancel] = [streamHost(), terminalOf(), new AbortController()];
  const connection = link(t, terminal, host.pair);
  const stalled = { host, connection, cancel, progress: [] };
  stalled.done = paste(terminal, counting(60000), {
    signal: cancel.signal,
    onProgress(sent) {
      host.gate ??= new Promise((resolve) => (stalled.resume = resolve));
      stalled.progress.push(sent);
    },
  });
  await until(() => terminal.sent.length > 1024);
  await settle();
  assert.deepEqual([stalled.progress, host.heard.length], [[1024], 1024]);
  return stalled;
}

test('a paste keeps in step with a slow host', async (t) => {
  const { host, resume, done } = await stalledPaste(t);
  resume();
  assert.equal((await done).sent, 60000);
  assert.ok(host.heard === counting(60000));
});

test('cancelling drops what a slow host has not been offered', async (t) => {
  const { host, resume, done, cancel } = await stalledPaste(t);
  cancel.abort();
  assert.equal((await done).sent, 2048);
  resume();
  await settle();
  assert.equal(host.heard, counting(2048));
});

test('a paste ends with its connection', async (t) => {
  const { connection, done } = await stalledPaste(t);
  connection.close();
  assert.deepEqual(await done, { sent: 1024, total: 60000, skipped: '' });
});

test('a paste waits for a connection to open, so the type-ahead cannot fill', async (t) => {
  const [host, terminal] = [streamHost(), terminalOf()];
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  const connection = link(t, terminal, { ...host.pair, opened });
  const done = paste(terminal, counting(70000));
  await settle();
  assert.equal(terminal.sent, '');
  open();
  await done;
  assert.deepEqual([host.heard === counting(70000), connection.log], [true, ['open']]);
});

test("a paste keeps in step with the reader of the terminal's stream", async () => {
  const terminal = terminalOf();
  const reader = streamsOf(terminal).readable.getReader();
  const done = paste(terminal, counting(20000));
  await until(() => terminal.sent.length > 4096);
  await settle();
  assert.equal(terminal.sent.length, 5120);
  reader.releaseLock();
  assert.equal((await done).sent, 20000);
});

test('a long paste is prepared the same wherever its parts end', async () => {
  for (let shift = 0; shift < 7; shift++) {
    const terminal = terminalOf('regent-25', { charset: 'german' });
    const { skipped } = await paste(terminal, '.'.repeat(8186 + shift) + 'a\r\nu\u0308😀b');
    assert.deepEqual([terminal.sent.slice(8186 + shift), skipped], ['a\r}b', '😀']);
  }
});

test('a paste past the limit is refused by name, and nothing is sent', async () => {
  const terminal = terminalOf();
  await assert.rejects(paste(terminal, 'x'.repeat(PASTE_LIMIT + 1)), /RangeError.*16 MB/);
  assert.equal(terminal.sent, '');
});

test('a paste waits for a keyboard that has filled up behind an XOFF', async () => {
  const terminal = terminalOf('vt100', { obeyXoff: true }).run('\x13');
  const text = counting(500);
  const pasted = paste(terminal, text);
  await settle();
  terminal.write('\x11');
  assert.deepEqual([(await pasted).sent, terminal.sent], [500, text]);
});

test('a paste with no delays goes in slices, and one with a line delay in lines', async (t) => {
  const clock = mockClock(t);
  const terminal = terminalOf();
  const lengths = [];
  terminal.addEventListener('data', ({ detail }) => lengths.push(detail.length));
  await paste(terminal, counting(102400));
  assert.ok(lengths.length < 130 && terminal.sent === counting(102400), `${lengths.length} events`);
  terminal.sent = '';
  paste(terminal, `${'x'.repeat(99)}\nnext`, { lineDelay: 50 });
  await clock.advance(40);
  assert.equal(terminal.sent, `${'x'.repeat(99)}\r`);
});
