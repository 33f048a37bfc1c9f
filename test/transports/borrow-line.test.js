import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { borrowLine } from 'vdt-terminal/transfer';
import { paste, QUEUE_LIMIT, streamsOf } from 'vdt-terminal/transports';
import { SerialDouble } from './serial-double.js';
import { bytesOf, latin1, link, settle, streamHost, terminalOf, until } from './support.js';

const EVERY_CODE = String.fromCharCode(...Array(256).keys());

/** Reads until it has this many bytes. */
async function read(line, length) {
  const reader = line.readable.getReader();
  let text = '';
  while (text.length < length) text += latin1((await reader.read()).value);
  reader.releaseLock();
  return text;
}

async function write(line, text) {
  const writer = line.writable.getWriter();
  await writer.write(bytesOf(text));
  writer.releaseLock();
}

for (const [model, settings] of [
  ['adm-3a', { parity: 'even' }],
  ['regent-200', { parity: 'odd', parityCheck: true, duplex: 'half' }],
  ['vt100', { modernHost: true, obeyXoff: true }],
]) {
  test(`${model}: every code passes both ways, and none reaches the screen`, async () => {
    const terminal = terminalOf(model, settings);
    const line = await borrowLine(terminal);
    for (const code of bytesOf(EVERY_CODE)) terminal.write(code);
    await write(line, EVERY_CODE);
    assert.deepEqual([await read(line, 256), terminal.sent], [EVERY_CODE, EVERY_CODE]);
    assert.deepEqual([terminal.lines().join('').trim(), terminal.bells], ['', 0]);
    assert.equal(terminal.hostStopped, false);
  });
}

test('keys and a paste wait, and the screen gets what was left', async () => {
  const terminal = terminalOf().run('rx\r\nC');
  const line = await borrowLine({ terminal });
  terminal.type('keys');
  const pasted = paste(terminal, ' paste');
  terminal.write('mpt>');
  await settle();
  assert.deepEqual([terminal.sent, latin1(line.previous)], ['', 'rx\r\nC']);
  line.release(bytesOf(' pro'));
  assert.deepEqual([terminal.sent, terminal.row(1)], ['keys', 'C prompt>']);
  await pasted;
  assert.equal(terminal.sent, 'keys paste');
  assert.equal((await line.readable.getReader().read()).done, true);
  await assert.rejects(write(line, 'late'), /given back/);
});

test('a line has one borrower at a time, and an old release leaves the next alone', async () => {
  const terminal = terminalOf();
  const first = await borrowLine(terminal);
  await assert.rejects(borrowLine(terminal), /already lent/);
  await first.release();
  await borrowLine(terminal);
  await first.release();
  assert.equal(terminal.isLineLent, true);
});

test('an abort gives the line back', async () => {
  const [terminal, cancel] = [terminalOf(), new AbortController()];
  const line = await borrowLine(terminal, { signal: cancel.signal });
  terminal.write('A>');
  cancel.abort(new Error('enough'));
  assert.deepEqual([terminal.isLineLent, terminal.row(0)], [false, 'A>']);
  await assert.rejects(read(line, 1), /enough/);
});

test('a lost connection gives the line back, after the last byte', async (t) => {
  const [host, terminal] = [streamHost(), terminalOf()];
  link(t, terminal, () => host.pair, { reconnect: true });
  const line = await borrowLine(terminal);
  host.send('last');
  host.controller.close();
  await until(() => !terminal.isLineLent);
  assert.equal(await read(line, 4), 'last');
  await assert.rejects(read(line, 1), /The connection ended: the stream ended/);
});

/** A connection whose first host has hung up, and whose next is `host`. */
async function betweenHosts(t) {
  const [first, host, terminal] = [streamHost(), streamHost(), terminalOf()];
  const pairs = [first.pair, host.pair];
  const connection = link(t, terminal, () => pairs.shift(), { reconnect: true });
  await settle();
  first.controller.close();
  await until(() => connection.lastClose);
  return { host, terminal, connection };
}

test('a connection that is closed between attempts gives the line back', async (t) => {
  const { terminal, connection } = await betweenHosts(t);
  const line = await borrowLine(terminal);
  await connection.close();
  assert.equal(terminal.isLineLent, false);
  await assert.rejects(read(line, 1), /The connection ended: disconnected/);
});

test('what is written between attempts reaches the next host', async (t) => {
  const { host, terminal } = await betweenHosts(t);
  await write(await borrowLine(terminal), 'C');
  assert.equal(host.heard, 'C');
});

for (const ending of ['close', 'abort']) {
  test(`the ${ending} of the terminal's writable gives the line back`, async () => {
    const terminal = terminalOf();
    const writer = streamsOf(terminal).writable.getWriter();
    const line = await borrowLine(terminal);
    await writer.write('last');
    await writer[ending]();
    assert.deepEqual([terminal.isLineLent, await read(line, 4)], [false, 'last']);
    await assert.rejects(read(line, 1), /The connection ended/);
  });
}

test("a long write passes whole through the terminal's readable", async () => {
  const terminal = terminalOf();
  const text = EVERY_CODE.repeat(QUEUE_LIMIT / 256 + 1);
  const heard = read(streamsOf(terminal), text.length);
  await write(await borrowLine(terminal), text);
  assert.ok((await heard) === text);
});

test('held keys go out before any that answer the prompt', async () => {
  const terminal = terminalOf();
  const line = await borrowLine(terminal);
  terminal.type('first');
  terminal.write('A>');
  terminal.addEventListener('receive', () => terminal.type(' second'));
  await line.release();
  assert.equal(terminal.sent, 'first second');
});

test('a connection waits for a slow borrower, and an emulator ends the loan', async (t) => {
  const [host, terminal] = [streamHost(), terminalOf()];
  link(t, terminal, host.pair);
  const line = await borrowLine(terminal);
  host.send(new Uint8Array(2 * QUEUE_LIMIT));
  await until(() => terminal.room === 0);
  assert.equal((await read(line, 1)).length, QUEUE_LIMIT);
  for (let count = 0; count < 18; count++) terminal.write(new Uint8Array(QUEUE_LIMIT));
  assert.equal(terminal.isLineLent, false);
  await assert.rejects(read(line, 1), /16 MiB/);
});

describe('a serial port with even parity', () => {
  async function plug(t, options) {
    const [port, terminal] = [new SerialDouble(), terminalOf('adm-3a', { parity: 'even' })];
    const { log } = link(t, terminal, port);
    await until(() => log.length);
    return { port, terminal, line: await borrowLine(terminal, options) };
  }
  const formats = (port) => port.opens.map(({ dataBits, parity }) => `${dataBits} ${parity}`);

  test('goes to eight bits, and back once the prompt is in', async (t) => {
    const { port, terminal, line } = await plug(t);
    port.receive(EVERY_CODE);
    await write(line, EVERY_CODE);
    assert.deepEqual([await read(line, 256), port.wire], [EVERY_CODE, EVERY_CODE]);
    const released = line.release();
    await settle();
    port.receive('A>');
    await released;
    assert.deepEqual([formats(port), terminal.row(0)], [['7 even', '8 none', '7 even'], 'A>']);
  });

  test('stays as it is for a borrower that can do with seven', async (t) => {
    const { port, terminal, line } = await plug(t, { dataBits: 7 });
    port.receive('ab');
    await write(line, 'ac');
    assert.deepEqual([await read(line, 2), port.wire, terminal.sent], ['ab', 'ac', '\xe1c']);
    assert.deepEqual([line.dataBits, formats(port)], [7, ['7 even']]);
  });
});

describe('telnet', () => {
  const [WILL, WONT, DO, DONT] = [...'\xfb\xfc\xfd\xfe'].map((verb) => `\xff${verb}\0`);

  async function call(t, greeting = '') {
    const [host, terminal] = [streamHost(), terminalOf()];
    link(t, terminal, host.pair, { protocol: 'telnet' });
    host.send(greeting);
    await settle();
    host.heard = '';
    const borrowed = borrowLine(terminal);
    await settle();
    return { host, terminal, borrowed };
  }

  test('asks for BINARY, answers no answer, and goes back afterwards', async (t) => {
    const { host, terminal, borrowed } = await call(t);
    host.send(DO + WILL);
    const line = await borrowed;
    host.send('\xf2\r\0\xff\xff');
    await write(line, '\r\xff');
    assert.equal(await read(line, 4), '\xf2\r\0\xff');
    await line.release();
    host.send(DONT + WONT);
    terminal.type('\r');
    await settle();
    assert.equal(host.heard, `${WILL}${DO}\r\xff\xff${WONT}${DONT}\r\0`);
  });

  test('leaves alone a host that had BINARY', async (t) => {
    const { host, borrowed } = await call(t, DO + WILL);
    await (await borrowed).release();
    assert.equal(host.heard, '');
  });

  test('keeps every byte from a host that refuses', async (t) => {
    const { host, borrowed } = await call(t);
    host.send(DONT + WONT);
    const line = await borrowed;
    host.send('\xf2');
    await write(line, '\r\n');
    assert.equal(await read(line, 1), '\xf2');
    await line.release();
    assert.equal(host.heard, `${WILL}${DO}\r\0\n`);
  });
});
