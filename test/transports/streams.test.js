import assert from 'node:assert/strict';
import { test } from 'node:test';
import { QUEUE_LIMIT, streamsOf } from 'vdt-terminal/transports';
import {
  bytesOf,
  counting,
  latin1,
  link,
  mockClock,
  settle,
  streamHost,
  terminalOf,
  until,
} from './support.js';

test('a stream pair carries bytes both ways, and its end closes the connection', async (t) => {
  const [host, terminal] = [streamHost(), terminalOf()];
  const connection = link(t, terminal, host.pair);
  host.send('in');
  terminal.type('out');
  await settle();
  host.controller.close();
  await connection.closed;
  assert.deepEqual([terminal.row(0), host.heard], ['in', 'out']);
  assert.deepEqual(connection.log, ['open', 'close: the stream ended']);
  assert.deepEqual([host.pair.readable.locked, host.pair.writable.locked], [false, false]);
});

test("a stream's error is reported", async (t) => {
  const host = streamHost();
  const connection = link(t, terminalOf(), host.pair);
  host.controller.error(new Error('disk on fire'));
  await connection.closed;
  assert.deepEqual(connection.log, ['open', 'error: disk on fire', 'close: disk on fire']);
});

test('a locked stream is an error, and leaves the other one free', async (t) => {
  const { pair } = streamHost();
  pair.writable.getWriter();
  const connection = link(t, terminalOf(), pair);
  await connection.closed;
  assert.match(connection.log[0], /^error: .*locked/);
  assert.equal(pair.readable.locked, false);
});

test('a pair can be connected again at once, and keeps its carrier', async (t) => {
  const [host, terminal] = [streamHost(), terminalOf()];
  const first = link(t, terminal, host.pair);
  await settle();
  first.close();
  link(t, terminal, host.pair);
  host.send('in');
  terminal.type('out');
  await settle();
  assert.deepEqual([terminal.received, host.heard, terminal.carrier], ['in', 'out', true]);
});

test('nothing reaches the terminal after a close', async (t) => {
  const clock = mockClock(t);
  const [host, terminal] = [streamHost(), terminalOf('adm-3a', { pace: true, baud: 300 })];
  const connection = link(t, terminal, host.pair);
  host.send('abcdef');
  await clock.advance(70);
  await connection.close();
  assert.deepEqual([terminal.received, clock.pending], ['ab', []]);
});

test('a paced terminal reads no further ahead than one chunk', async (t) => {
  const clock = mockClock(t);
  let pulls = 0;
  const pull = (controller) => {
    pulls++;
    controller.enqueue('0123456789');
  };
  const readable = new ReadableStream({ pull }, { highWaterMark: 0 });
  const terminal = terminalOf('adm-3a', { pace: true, baud: 300 });
  link(t, terminal, { readable, writable: new WritableStream() });
  await clock.advance(850);
  assert.deepEqual([terminal.received.length, pulls], [25, 3]);
});

test('a slow host loses no keys', async (t) => {
  const [host, terminal] = [streamHost(), terminalOf()];
  let open;
  host.gate = new Promise((resolve) => (open = resolve));
  link(t, terminal, host.pair);
  const text = counting(100000);
  await settle();
  terminal.type(text);
  await settle();
  open();
  await until(() => host.heard.length >= text.length);
  assert.ok(host.heard === text);
});

test('a host that asks for replies and takes none is made to wait', async (t) => {
  const clock = mockClock(t);
  const answerback = 'x'.repeat(16);
  const [host, terminal] = [streamHost(), terminalOf('adm-3a', { answerback })];
  const requests = (2 * QUEUE_LIMIT) / answerback.length;
  let open;
  host.gate = new Promise((resolve) => (open = resolve));
  link(t, terminal, host.pair);
  host.send('\x05'.repeat(requests));
  await clock.advance(100);
  assert.ok(terminal.sent.length > QUEUE_LIMIT && terminal.sent.length < 1.1 * QUEUE_LIMIT);
  open();
  await clock.advance(100);
  assert.equal(host.heard.length, 2 * QUEUE_LIMIT);
});

test('a host that echoes does not deadlock with a long backlog of keys', async (t) => {
  mockClock(t);
  const terminal = terminalOf();
  link(t, terminal, new TransformStream());
  await settle();
  const text = counting(QUEUE_LIMIT + 20000);
  terminal.dispatchEvent(new CustomEvent('data', { detail: bytesOf(text) }));
  await until(() => terminal.received.length >= text.length);
  assert.ok(terminal.received === text);
});

for (const size of [1, 1 << 20]) {
  test(`a flood in chunks of ${size} bytes lets timers run`, async (t) => {
    const { setTimeout } = globalThis;
    const clock = mockClock(t);
    const terminal = terminalOf();
    // Each write takes a millisecond of mocked time, and a real timer is always due.
    let writes = 0;
    const atTimer = new Promise((resolve) =>
      terminal.addEventListener('receive', () => {
        clock.stall(1);
        if (++writes !== 20) return;
        setTimeout(() => resolve(writes));
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
      }),
    );
    const chunk = new Uint8Array(size).fill(65);
    const pull = (controller) => (writes < 1000 ? controller.enqueue(chunk) : controller.close());
    link(t, terminal, { readable: new ReadableStream({ pull }), writable: new WritableStream() });
    assert.ok((await atTimer) < 100, `${writes} writes came before the timer`);
  });
}

test("streamsOf gives the terminal's own streams, which push back when paced", async (t) => {
  const clock = mockClock(t);
  const terminal = terminalOf('adm-3a', { pace: true, baud: 300 });
  const { readable, writable } = streamsOf(terminal);
  let [heard, isWritten] = ['', false];
  readable.pipeTo(new WritableStream({ write: (bytes) => void (heard += latin1(bytes)) }));
  writable
    .getWriter()
    .write('abc')
    .then(() => (isWritten = true));
  terminal.type('xyz');
  await clock.advance(70);
  assert.deepEqual([terminal.received, heard, isWritten], ['ab', 'xy', false]);
  await clock.advance(35);
  assert.deepEqual([terminal.received, heard, isWritten], ['abc', 'xyz', true]);
});

test('streamsOf replaces a stream that was cancelled, closed or given a bad chunk', async () => {
  const terminal = terminalOf();
  const streams = streamsOf(terminal);
  await streams.readable.cancel();
  await streams.writable.close();
  await assert.rejects(streams.writable.getWriter().write(42), /Expected bytes/);
  await streams.writable.getWriter().write('in');
  const reader = streams.readable.getReader();
  terminal.type('o');
  assert.deepEqual([terminal.row(0), latin1((await reader.read()).value)], ['in', 'o']);
});

test('a printer on the auxiliary port gets what is printed, and nothing else', async (t) => {
  const [host, printer, terminal] = [streamHost(), streamHost(), terminalOf('regent-25')];
  link(t, terminal, host.pair);
  const connection = link(t, terminal, printer.pair, { port: 'aux' });
  await settle();
  assert.equal(terminal.auxReady, true);
  host.send('screen\x1b3paper\x1b4');
  printer.send('an output-only port ignores this');
  terminal.type('keys');
  await settle();
  assert.deepEqual([terminal.row(0), printer.heard, host.heard], ['screen', 'paper\x1b4', 'keys']);
  await connection.close();
  assert.deepEqual([terminal.auxReady, terminal.carrier], [false, true]);
});

test('the auxiliary port is a stream pair, in both directions where the model has them', async () => {
  const terminal = terminalOf('esprit-ii');
  await streamsOf(terminal, 'aux').writable.getWriter().write('tape');
  assert.equal(terminal.sent, 'tape');
  const regent = terminalOf('regent-25');
  const reader = streamsOf(regent, 'aux').readable.getReader();
  regent.write('\x1b3paper');
  assert.equal(latin1((await reader.read()).value), 'paper');
});
