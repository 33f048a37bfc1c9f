// The order of a connection's events, and what it owns and shares.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { Connection } from 'vdt-terminal/transports';
import { WebSocket } from 'ws';
import { link, mockClock, settle, socketHost, streamHost, terminalOf, until } from './support.js';

const ENQ = '\x05';
const answering = () => terminalOf('adm-3a', { answerback: 'REPLY' });

/** A source that makes a new host for each attempt. */
function exchange() {
  const hosts = [];
  const dial = () => hosts[hosts.push(streamHost()) - 1].pair;
  return { hosts, dial };
}

test('a new connection opens after the old one has closed, however long that takes', async (t) => {
  const terminal = terminalOf();
  let finishRelease;
  const released = new Promise((resolve) => (finishRelease = resolve));
  const first = link(t, terminal, { ...streamHost().pair, release: () => released });
  await settle();
  const host = streamHost();
  const second = new Connection(terminal, host.pair, {}, first);
  t.after(() => second.close());
  second.addEventListener('open', () => first.log.push('second open'));
  host.send('hello');
  terminal.type('typed');
  await settle();
  assert.deepEqual([first.log, terminal.received], [['open'], '']);
  finishRelease();
  await settle();
  assert.deepEqual(first.log, ['open', 'close: disconnected', 'second open']);
  assert.deepEqual([terminal.received, host.heard, terminal.carrier], ['hello', 'typed', true]);
});

for (const [name, stop] of [
  ['close()', (connection) => connection.close()],
  ['turning reconnect off', (connection) => (connection.reconnect = false)],
]) {
  test(`${name} in the back-off has the last word`, async (t) => {
    const clock = mockClock(t);
    const { hosts, dial } = exchange();
    const connection = link(t, terminalOf(), dial, { reconnect: true });
    hosts[0].controller.close();
    await clock.advance(100);
    assert.equal(connection.lastClose.reconnecting, true);
    stop(connection);
    await connection.closed;
    assert.deepEqual(connection.lastClose, { reason: 'disconnected', reconnecting: false });
    assert.deepEqual([hosts.length, clock.pending], [1, []]);
  });
}

test('closing from an error listener gives one close, with the reason', async (t) => {
  const { hosts, dial } = exchange();
  const connection = link(t, terminalOf(), dial, { reconnect: true });
  connection.addEventListener('error', () => connection.close());
  hosts[0].controller.error(new Error('cut'));
  await connection.closed;
  assert.deepEqual(connection.log, ['open', 'error: cut', 'close: cut']);
  assert.equal(connection.lastClose.reconnecting, false);
});

for (const [port, signal] of [
  ['main', 'carrier'],
  ['aux', 'auxReady'],
]) {
  for (const order of [
    [0, 1],
    [1, 0],
  ]) {
    test(`${signal} lasts until both connections have closed, in the order ${order}`, async (t) => {
      const terminal = terminalOf('regent-25');
      const connections = order.map(() => link(t, terminal, streamHost().pair, { port }));
      await settle();
      await connections[order[0]].close();
      assert.equal(terminal[signal], true);
      await connections[order[1]].close();
      assert.equal(terminal[signal], false);
    });
  }
}

for (const [code, reason, log] of [
  [1000, '', ['close: closed by the host']],
  [1001, 'going away', ['close: going away']],
  [1008, '', ['error: the host refused access', 'close: the host refused access']],
  [1011, '', ['error: the host had an error', 'close: the host had an error']],
  [1011, 'no pty', ['error: no pty', 'close: no pty']],
]) {
  test(`a WebSocket that closes with ${code} "${reason}" fires ${log.length} events`, async (t) => {
    const host = await socketHost(t);
    const connection = link(t, terminalOf(), host.url);
    await once(connection, 'open');
    host.socket.close(code, reason);
    await connection.closed;
    assert.deepEqual([connection.log.slice(1), connection.lastClose.code], [log, code]);
  });
}

test('typed keys go to the next host, and replies and a BREAK do not', async (t) => {
  const clock = mockClock(t);
  const { hosts, dial } = exchange();
  const terminal = answering();
  link(t, terminal, dial, { reconnect: true, protocol: 'telnet' });
  hosts[0].gate = new Promise(() => {});
  await settle();
  for (const key of 'ab') {
    terminal.type(key);
    terminal.press('Break');
    hosts[0].send(ENQ);
    await settle();
  }
  hosts[0].controller.close();
  await settle();
  terminal.write(ENQ);
  terminal.type('c');
  await clock.advance(500);
  hosts[1].send(ENQ);
  await settle();
  assert.equal(hosts[1].heard, 'abcREPLY');
});

test("a lost host's write that ends late takes no keys from the next", async (t) => {
  const clock = mockClock(t);
  const { hosts, dial } = exchange();
  const terminal = terminalOf();
  let finishWrite;
  link(t, terminal, dial, { reconnect: true });
  hosts[0].gate = new Promise((resolve) => (finishWrite = resolve));
  terminal.type('one');
  await settle();
  hosts[0].controller.close();
  await clock.advance(500);
  terminal.type(' two');
  await settle();
  finishWrite();
  await settle();
  terminal.type(' three');
  await settle();
  assert.equal(hosts[1].heard, 'one two three');
});

test('what a listener types in answer to the host is a key, not a reply', async (t) => {
  const clock = mockClock(t);
  const { hosts, dial } = exchange();
  const terminal = answering();
  terminal.addEventListener('receive', () => terminal.type('key'));
  link(t, terminal, dial, { reconnect: true });
  hosts[0].gate = new Promise(() => {});
  hosts[0].send(ENQ);
  hosts[0].controller.close();
  await clock.advance(500);
  assert.equal(hosts[1].heard, 'key');
});

test('a connection that a listener makes gets no reply meant for the one it replaces', async (t) => {
  const [old, next, terminal] = [streamHost(), streamHost(), answering()];
  const first = link(t, terminal, old.pair);
  const replace = () => {
    first.close();
    link(t, terminal, next.pair);
  };
  terminal.addEventListener('receive', replace, { once: true });
  old.send(ENQ);
  await settle();
  terminal.type('key');
  await settle();
  assert.equal(next.heard, 'key');
});

for (const [name, make] of [
  ['a function', (url) => new WebSocket(url)],
  ['an async function', async (url) => new WebSocket(url)],
  ['an async function, as a URL,', async (url) => url],
]) {
  test(`a socket from ${name} is closed with the connection`, async (t) => {
    const host = await socketHost(t);
    const terminal = terminalOf();
    const connection = link(t, terminal, () => make(host.url));
    terminal.type('early');
    await until(() => host.heard === 'early');
    connection.close();
    assert.equal((await once(host.socket, 'close'))[0], 1000);
  });
}

test('closing while a function dials ends its socket, with no uncaught error', async (t) => {
  const host = Object.assign(await socketHost(t), { refuses: true });
  let socket;
  const connection = link(t, terminalOf(), () => (socket = new WebSocket(host.url)));
  await connection.close();
  await until(() => socket.readyState === WebSocket.CLOSED);
  assert.deepEqual(connection.log, ['close: disconnected']);
});

test('closing does not wait for an async function, and ends what it gives later', async (t) => {
  const host = await socketHost(t);
  let give, signal;
  const connection = link(t, terminalOf(), (given) => {
    signal = given;
    return new Promise((resolve) => (give = resolve));
  });
  await connection.close();
  assert.equal(signal.aborted, true);
  const socket = new WebSocket(host.url);
  give(socket);
  await until(() => socket.readyState === WebSocket.CLOSED);
  assert.deepEqual(connection.log, ['close: disconnected']);
});

test('an async function that rejects is an error, and is called again', async (t) => {
  const clock = mockClock(t);
  const answers = [() => Promise.reject(new Error('no ticket')), async () => streamHost().pair];
  const connection = link(t, terminalOf(), () => answers.shift()(), { reconnect: true });
  await clock.advance(500);
  assert.deepEqual(connection.log, ['error: no ticket', 'close: no ticket', 'open']);
});

test('streams from a function are ended with the connection', async (t) => {
  const ended = [];
  const connection = link(t, terminalOf(), () => ({
    readable: new ReadableStream({ cancel: () => void ended.push('readable') }),
    writable: new WritableStream({ close: () => void ended.push('writable') }),
  }));
  await settle();
  await connection.close();
  await settle();
  assert.deepEqual(ended, ['readable', 'writable']);
});
