// The server here is a double, model-written from ttyd's src/protocol.c.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { WebSocket, WebSocketServer } from 'ws';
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

async function ttydHost(t, { credential, path = '/ws' } = {}) {
  const host = { messages: [], send: (text) => host.socket.send(bytesOf(text)) };
  const http = createServer(({ url }, response) => {
    response.setHeader('connection', 'close');
    response.end(url === '/token' ? JSON.stringify({ token: credential }) : '');
  });
  const server = new WebSocketServer({ server: http, path });
  server.on('connection', (socket, { url }) => {
    Object.assign(host, { socket, requested: url });
    // Without the subprotocol, a socket reaches ttyd's HTTP handler and hears nothing.
    if (socket.protocol !== 'tty') return;
    socket.once('message', (hello) => {
      if (hello[0] !== 0x7b) return socket.terminate();
      host.hello = JSON.parse(hello);
      if (credential && host.hello.AuthToken !== credential) return socket.close(1008);
      for (const message of ['1sh (host)', '2{ }', '0$ ']) host.send(message);
      socket.on('message', (message) => host.messages.push(latin1(message)));
    });
  });
  await once(http.listen(0, '127.0.0.1'), 'listening');
  t.after(() => {
    for (const socket of server.clients) socket.terminate();
    http.close();
  });
  host.address = `127.0.0.1:${http.address().port}`;
  return host;
}

async function logIn(t, host, source, options, terminal = terminalOf()) {
  const connection = link(t, terminal, source, { protocol: 'ttyd', ...options });
  await until(() => terminal.received || connection.lastClose);
  return { terminal, connection };
}

test('the hello comes first, and only output reaches the screen', async (t) => {
  const host = await ttydHost(t);
  const terminal = terminalOf();
  const ready = logIn(t, host, `ws://${host.address}/ws`, {}, terminal);
  terminal.type('01{');
  await ready;
  for (const message of ['', '9unknown', '0', '00\xe1.']) host.send(message);
  await until(() => terminal.received.endsWith('.') && host.messages.length);
  assert.deepEqual(host.hello, { AuthToken: '', columns: 80, rows: 24 });
  assert.deepEqual([terminal.received, host.messages], ['$ 0\xe1.', ['001{']]);
});

for (const [given, requested] of [
  ['ws://HOST', '/ws'],
  ['http://HOST/?arg=a', '/ws?arg=a'],
  ['http://HOST/base/#top', '/base/ws'],
  ['ws://HOST/base', '/base/ws'],
]) {
  test(`${given} leads to ${requested}`, async (t) => {
    const host = await ttydHost(t, { path: requested.split('?')[0] });
    const { terminal } = await logIn(t, host, given.replace('HOST', host.address));
    assert.deepEqual([host.requested, terminal.received], [requested, '$ ']);
  });
}

test('a change of size is sent, and no other setting is', async (t) => {
  const host = await ttydHost(t);
  const terminal = terminalOf('adi-universal');
  await logIn(t, host, `ws://${host.address}`, {}, terminal);
  terminal.configure({ baud: 300 });
  terminal.configure({ format: '16x40' });
  terminal.type('.');
  await until(() => host.messages.includes('0.'));
  assert.deepEqual(host.messages, ['1{"columns":40,"rows":16}', '0.']);
});

test('so is a width that the host has set', async (t) => {
  const host = await ttydHost(t);
  const terminal = terminalOf('vt100');
  await logIn(t, host, `ws://${host.address}`, {}, terminal);
  terminal.write('\x1b[?3h');
  await until(() => host.messages.length);
  assert.deepEqual(host.messages, ['1{"columns":132,"rows":24}']);
});

test("the host's own change of columns is sent back to it", async (t) => {
  const host = await ttydHost(t);
  await logIn(t, host, `ws://${host.address}`, {}, terminalOf('vt100'));
  host.send('0\x1b[?3h');
  await until(() => host.messages.length);
  assert.deepEqual(host.messages, ['1{"columns":132,"rows":24}']);
});

test('the token comes from the option, the URL or a page of the same origin', async (t) => {
  const credential = Buffer.from('ada:pä@ss').toString('base64');
  const host = await ttydHost(t, { credential });
  const url = `ws://${host.address}/ws`;
  const screenOf = async (...args) => (await logIn(t, host, ...args)).terminal.received;
  assert.equal(await screenOf(url, { token: credential }), '$ ');
  assert.equal(await screenOf(() => new WebSocket(url, 'tty'), { token: credential }), '$ ');
  assert.equal(await screenOf(`ws://ada:pä%40ss@${host.address}/ws`), '$ ');
  globalThis.document = { baseURI: `http://${host.address}/index.html` };
  t.after(() => delete globalThis.document);
  assert.equal(await screenOf(url), '$ ');
});

test('a page of another origin does not ask for the token', async (t) => {
  const host = await ttydHost(t, { credential: 'secret' });
  const fetch = t.mock.method(globalThis, 'fetch');
  t.after(() => delete globalThis.document);
  for (const baseURI of ['http://127.0.0.1:1/', `http://${host.address}0/`]) {
    globalThis.document = { baseURI };
    await logIn(t, host, `ws://${host.address}/ws`);
    assert.deepEqual([host.hello.AuthToken, fetch.mock.callCount()], ['', 0]);
  }
});

test('a paused server is not resumed while anything waits', async (t) => {
  let report;
  const host = streamHost();
  const source = { ...host.pair, watchQueue: (watcher) => (report = watcher) };
  link(t, terminalOf(), source, { protocol: 'ttyd' });
  await settle();
  const said = [];
  for (const queued of [65535, 65536, 40000, 1, 0]) {
    host.heard = '';
    report(queued);
    await settle();
    said.push(host.heard);
  }
  assert.deepEqual(said, ['', '2', '', '', '3']);
});

test('a wrong token is an error', async (t) => {
  const host = await ttydHost(t, { credential: 'right' });
  const { connection } = await logIn(t, host, `ws://${host.address}`, { token: 'wrong' });
  assert.equal(connection.log[1], 'error: the host refused access');
});

test('a terminal that is behind pauses the server until it has caught up', async (t) => {
  const clock = mockClock(t);
  const host = await ttydHost(t);
  const { terminal } = await logIn(t, host, `ws://${host.address}`);
  terminal.configure({ pace: true, baud: 300 });
  const text = counting(20000);
  for (let count = 0; count < 6; count++) host.send(`0${text}`);
  await until(() => host.messages.length);
  assert.deepEqual([host.messages, terminal.received], [['2'], '$ ']);
  terminal.configure({ pace: false });
  await clock.advance(40);
  await until(() => host.messages.length > 1 && terminal.received.length > 6 * text.length);
  assert.deepEqual(host.messages.slice(0, 2), ['2', '3']);
  assert.ok(terminal.received === `$ ${text.repeat(6)}`);
});
