import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { connect, QUEUE_LIMIT, TYPE_AHEAD_LIMIT, webSocket } from 'vdt-terminal/transports';
import { WebSocket } from 'ws';
import {
  bytesOf,
  counting,
  link,
  mockClock,
  settle,
  socketHost,
  terminalOf,
  until,
} from './support.js';

async function online(t, options, settings) {
  const host = await socketHost(t);
  const terminal = terminalOf('adm-3a', settings);
  const connection = link(t, terminal, host.url, options);
  await once(connection, 'open');
  return { host, terminal, connection };
}

test('binary and text frames reach the screen, and keys leave in binary frames', async (t) => {
  const { host, terminal } = await online(t);
  host.socket.send(bytesOf('one\xa0'));
  host.socket.send('');
  host.socket.send('two \xe9\u20ac\u{1f600}.');
  terminal.type('ls\r');
  await until(() => host.heard && terminal.received.endsWith('.'));
  assert.equal(terminal.received, 'one\xa0two \xe9??.');
  assert.equal(host.heard, 'ls\r');
});

test('with modernHost, a text frame is Unicode', async (t) => {
  const { host, terminal } = await online(t);
  terminal.configure({ modernHost: true });
  host.socket.send('café ─ ok');
  await until(() => terminal.received.endsWith('ok'));
  assert.equal(terminal.lines()[0].trimEnd(), 'cafe - ok');
});

test("a close has the host's code and reason, after its last bytes", async (t) => {
  const { host, terminal, connection } = await online(t);
  assert.deepEqual([connection.state, terminal.carrier], ['open', true]);
  host.socket.send('bye');
  host.socket.close(4000, 'logged out');
  const [{ detail }] = await once(connection, 'close');
  assert.equal(terminal.row(0), 'bye');
  assert.deepEqual(detail, { code: 4000, reason: 'logged out', reconnecting: false });
  assert.deepEqual(connection.log, ['open', 'close: logged out']);
  assert.deepEqual([connection.state, terminal.carrier], ['closed', false]);
});

test('a lost connection is an error, then a close', async (t) => {
  const { host, connection } = await online(t);
  await host.kill();
  await connection.closed;
  const reason = 'the connection failed or was lost';
  assert.deepEqual(connection.log, ['open', `error: ${reason}`, `close: ${reason}`]);
  assert.equal(connection.lastClose.code, 1006);
});

test('a refused handshake gives its cause, and no carrier', async (t) => {
  const host = Object.assign(await socketHost(t), { refuses: true });
  const terminal = terminalOf();
  const connection = link(t, terminal, host.url);
  await connection.closed;
  assert.match(connection.log.join('|'), /^error: .*401\|close: .*401$/);
  assert.equal(terminal.carrier, false);
});

test('closing ends a socket that the connection opened', async (t) => {
  const { host, terminal, connection } = await online(t, { reconnect: true });
  const closing = once(host.socket, 'close');
  await connection.close();
  assert.equal((await closing)[0], 1000);
  assert.deepEqual(connection.lastClose, { reason: 'disconnected', reconnecting: false });
  assert.equal(terminal.carrier, false);
});

test('a connection can be closed while it is connecting', async (t) => {
  const connection = link(t, terminalOf(), (await socketHost(t)).url);
  await connection.close();
  await settle();
  assert.deepEqual(connection.log, ['close: disconnected']);
});

test("the caller's socket stays open, and can be connected again", async (t) => {
  const host = await socketHost(t);
  const socket = new WebSocket(host.url);
  const [first, second] = [terminalOf(), terminalOf()];
  const connection = link(t, first, socket);
  await once(connection, 'open');
  await connection.close();
  link(t, second, socket);
  host.socket.send('again');
  await until(() => second.received);
  assert.deepEqual([first.received, second.received], ['', 'again']);
});

test('a socket that has closed is an error', async (t) => {
  const socket = new WebSocket((await socketHost(t)).url);
  await once(socket, 'open');
  socket.close();
  const connection = link(t, terminalOf(), socket);
  await connection.closed;
  assert.deepEqual(connection.log, ['error: already closed', 'close: already closed']);
});

test('webSocket() offers subprotocols', async (t) => {
  const host = await socketHost(t);
  await once(link(t, terminalOf(), webSocket(host.url, 'binary')), 'open');
  assert.equal(host.socket.protocol, 'binary');
});

test('without a global WebSocket, the error says what to do', async (t) => {
  const host = await socketHost(t);
  delete globalThis.WebSocket;
  const connection = link(t, terminalOf(), host.url);
  globalThis.WebSocket = WebSocket;
  await connection.closed;
  assert.match(connection.log[0], /^error: .*"ws" package/);
});

test('keys typed while connecting are kept up to the limit, with one error past it', async (t) => {
  const host = await socketHost(t);
  const terminal = terminalOf();
  const connection = link(t, terminal, host.url);
  const text = counting(TYPE_AHEAD_LIMIT);
  terminal.type(text);
  assert.deepEqual(connection.log, []);
  terminal.type('lost');
  assert.match(connection.log.join('|'), /^error: [^|]*65536 bytes[^|]*$/);
  await until(() => connection.state === 'open');
  terminal.type('!');
  await until(() => host.heard.endsWith('!'));
  assert.ok(host.heard === `${text}!`);
});

test('it reconnects to a server that was killed in mid-stream', async (t) => {
  const clock = mockClock(t);
  const { host, terminal, connection } = await online(t, { reconnect: true });
  host.socket.send('before\x1b=');
  await until(() => terminal.received);
  await host.kill();
  await until(() => connection.lastClose);
  assert.deepEqual(
    [connection.state, connection.lastClose.reconnecting, terminal.carrier],
    ['connecting', true, false],
  );
  terminal.type('typed meanwhile');
  const revived = await socketHost(t, host.port);
  await clock.advance(500);
  await until(() => revived.heard);
  revived.socket.send('! after');
  await until(() => terminal.row(1));
  assert.deepEqual([terminal.row(0), terminal.row(1)], ['before', 'after']);
  assert.deepEqual([revived.heard, terminal.carrier], ['typed meanwhile', true]);
});

test('the back-off doubles to 30 s, and starts again only after a connection that lasts', async (t) => {
  const clock = mockClock(t);
  t.mock.method(Math, 'random', () => 1);
  const host = Object.assign(await socketHost(t), { refuses: true });
  const connection = link(t, terminalOf(), host.url, { reconnect: true });
  const delays = [];
  async function retry() {
    await until(() => connection.lastClose);
    connection.lastClose = undefined;
    delays.push(...clock.pending);
    await clock.advance(delays.at(-1));
  }
  for (let count = 0; count < 8; count++) await retry();
  await until(() => connection.lastClose);
  host.refuses = false;
  for (const lifetime of [100, 6000]) {
    await retry();
    await until(() => connection.state === 'open');
    clock.stall(lifetime);
    host.socket.terminate();
  }
  await until(() => connection.lastClose);
  assert.deepEqual(delays, [500, 1000, 2000, 4000, 8000, 16000, 30000, 30000, 30000, 30000]);
  assert.deepEqual(clock.pending, [500]);
  await connection.close();
  assert.deepEqual(clock.pending, []);
});

test('keys typed while the socket is closing go to the next one', async (t) => {
  const clock = mockClock(t);
  const host = await socketHost(t);
  const terminal = terminalOf();
  let socket;
  const connection = link(t, terminal, () => (socket = new WebSocket(host.url)), {
    reconnect: true,
  });
  await once(connection, 'open');
  socket.close(4001, 'moving');
  terminal.type('kept');
  await until(() => connection.lastClose);
  await clock.advance(500);
  await until(() => host.heard);
  assert.deepEqual([connection.log, host.heard], [['open', 'close: moving', 'open'], 'kept']);
});

for (const [name, size] of [
  ['many frames', 1 << 14],
  ['one frame', Infinity],
]) {
  test(`past the queue's limit in ${name}, pacing is dropped and no byte is`, async (t) => {
    const clock = mockClock(t);
    const { host, terminal, connection } = await online(t, {}, { pace: true, baud: 300 });
    let arrived = false;
    const text = counting(QUEUE_LIMIT + (1 << 15));
    for (let at = 0; at < text.length; at += size) host.socket.send(text.slice(at, at + size));
    host.socket.on('pong', () => (arrived = true)).ping();
    await until(() => arrived);
    await clock.advance(40);
    await until(() => terminal.received.length >= text.length);
    assert.ok(terminal.received === text);
    await until(() => !connection.transport.isOverflowing);
    host.socket.send('paced again');
    await until(() => clock.pending.length);
    await clock.advance(110);
    assert.equal(terminal.received.slice(text.length), 'pac');
  });
}

test('bad arguments throw, and say what is valid', async (t) => {
  const { url } = await socketHost(t);
  const terminal = terminalOf();
  assert.throws(() => connect(terminal, url, { protocol: 'ssh' }), /"ssh".*raw, telnet/);
  assert.throws(() => connect(terminal, url, { port: 'lp' }), /"lp".*main, aux/);
  assert.throws(() => connect(terminal, null), /WebSocket, SerialPort/);
  assert.throws(() => connect(terminal, new TransformStream(), { reconnect: true }), /function/);
});
