// What anyone's protocol gets from `layer`.
import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import { test } from 'node:test';
import { layer, webSocket } from 'vdt-terminal/transports';
import {
  bytesOf,
  latin1,
  link,
  settle,
  socketHost,
  streamHost,
  terminalOf,
  until,
} from './support.js';

/** Each message of data starts with "=". */
const prefixed = (inner, terminal) =>
  layer(inner, terminal, (send) => ({
    decode: (message) => (message[0] === 0x3d ? message.subarray(1) : undefined),
    write: (bytes) => send(bytesOf(`=${latin1(bytes)}`)),
  }));

test('a wrapper carries data both ways, and keeps the reason for a close', async (t) => {
  const [host, terminal] = [await socketHost(t), terminalOf()];
  const connection = link(t, terminal, host.url, { protocol: prefixed });
  terminal.type('k');
  await until(() => host.heard);
  for (const message of ['#other', '=shown']) host.socket.send(message);
  host.socket.close(1008);
  await connection.closed;
  assert.deepEqual([host.heard, terminal.received], ['=k', 'shown']);
  assert.equal(connection.log[1], 'error: the host refused access');
  assert.equal(connection.lastClose.code, 1008);
});

test('a wrapper that throws is an error, and its socket is closed', async (t) => {
  const host = await socketHost(t);
  const socket = new WebSocket(host.url);
  const protocol = () => assert.fail('no such luck');
  const connection = link(t, terminalOf(), () => socket, { protocol });
  await connection.closed;
  assert.equal(connection.log[0], 'error: no such luck');
  assert.ok(socket.readyState >= WebSocket.CLOSING);
});

test('a layer that has been released no longer listens to the terminal', async (t) => {
  const terminal = terminalOf();
  const connection = link(t, terminal, streamHost().pair, { protocol: prefixed });
  await settle();
  assert.equal(getEventListeners(terminal, 'settings').length, 1);
  await connection.close();
  assert.equal(getEventListeners(terminal, 'settings').length, 0);
});

for (const [protocol, prefix] of [
  ['raw', ''],
  ['telnet', ''],
  [prefixed, '='],
]) {
  test(`with modernHost, a stream of strings is Unicode through ${protocol.name ?? protocol}`, async (t) => {
    const [host, terminal] = [streamHost(), terminalOf('vt100', { modernHost: true })];
    link(t, terminal, host.pair, { protocol });
    host.send(`${prefix}┌─┐ 20°`);
    await settle();
    assert.equal(terminal.row(0), '┌─┐ 20°');
  });
}

test('with modernHost, telnet finds its commands in a stream of strings', async (t) => {
  const [host, terminal] = [streamHost(), terminalOf('vt100', { modernHost: true })];
  link(t, terminal, host.pair, { protocol: 'telnet' });
  for (const text of ['┌─\xff\xfb\x01┐\xff', '\xfd', '\x03 20°']) host.send(text);
  await settle();
  assert.deepEqual([terminal.row(0), host.heard], ['┌─┐ 20°', '\xff\xfd\x01\xff\xfb\x03']);
});

test('with modernHost, telnet keeps a ÿ that starts no command', async (t) => {
  const [host, terminal] = [streamHost(), terminalOf('vt100', { modernHost: true })];
  link(t, terminal, host.pair, { protocol: 'telnet' });
  host.send('Haÿ-ÿ─😀');
  await settle();
  assert.equal(Buffer.from(terminal.received, 'latin1').toString(), 'Haÿ-ÿ─😀');
});

test("a copy of a socket's transport with another readable is read through it", async (t) => {
  const [host, terminal] = [await socketHost(t), terminalOf()];
  const transform = (bytes, controller) => controller.enqueue(bytes.map((byte) => byte ^ 0x20));
  const socket = webSocket(host.url);
  const readable = socket.readable.pipeThrough(new TransformStream({ transform }));
  const { log } = link(t, terminal, { ...socket, readable });
  await until(() => log.length && host.socket);
  host.socket.send('abc');
  await until(() => terminal.received);
  assert.equal(terminal.received, 'ABC');
});

test("a peripheral's text is a byte to a character, even with modernHost", async (t) => {
  const [tape, terminal] = [streamHost(), terminalOf('esprit-ii', { modernHost: true })];
  link(t, terminal, tape.pair, { port: 'aux' });
  tape.send('\xe1');
  await settle();
  assert.equal(terminal.sent, 'a');
});
