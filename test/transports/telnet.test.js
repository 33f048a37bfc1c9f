import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  bytesOf,
  link,
  mockClock,
  settle,
  socketHost,
  streamHost,
  terminalOf,
  until,
} from './support.js';

const [SE, NOP, BRK, GA, SB, WILL, WONT, DO, DONT] = [240, 241, 243, 249, 250, 251, 252, 253, 254];
const DM = 242;
const [BINARY, ECHO, SGA, TTYPE, NAWS, LINEMODE] = [0, 1, 3, 24, 31, 34];
const iac = (...bytes) => String.fromCharCode(255, ...bytes);
const sub = (option, data) => iac(SB, option) + data + iac(SE);
const size = (columns, rows) => sub(NAWS, String.fromCharCode(0, columns, 0, rows));

function session(t, model, settings) {
  const host = streamHost();
  const terminal = terminalOf(model, settings);
  const connection = link(t, terminal, host.pair, { protocol: 'telnet' });
  /** Sends the chunks, and returns what the host has heard since the last call. */
  async function exchange(...chunks) {
    for (const chunk of chunks) host.send(bytesOf(chunk));
    await settle();
    const { heard } = host;
    host.heard = '';
    return heard;
  }
  return { host, terminal, connection, exchange };
}

for (const [ask, revoke, yes, no, name, accepted] of [
  [DO, DONT, WILL, WONT, 'DO', [BINARY, SGA, TTYPE, NAWS]],
  [WILL, WONT, DO, DONT, 'WILL', [BINARY, ECHO, SGA]],
]) {
  test(`${name} is accepted or refused for each of the 256 options, without a loop`, async (t) => {
    const { terminal, exchange } = session(t);
    assert.equal(await exchange(), '');
    for (let option = 0; option < 256; option++) {
      assert.equal(await exchange(iac(revoke, option)), '');
      if (accepted.includes(option)) {
        const news = option === NAWS ? size(80, 24) : '';
        assert.equal(await exchange(iac(ask, option)), iac(yes, option) + news);
        assert.equal(await exchange(iac(ask, option)), '');
        assert.equal(await exchange(iac(revoke, option)), iac(no, option));
      } else {
        assert.equal(await exchange(iac(ask, option)), iac(no, option));
      }
      assert.equal(await exchange(iac(revoke, option)), '');
    }
    assert.equal(terminal.received, '');
  });
}

test('IAC is doubled both ways', async (t) => {
  const { terminal, exchange } = session(t, 'adm-3a', { parity: 'mark' });
  terminal.type('\x7f');
  assert.equal(await exchange('a\xff\xffb'), '\xff\xff');
  assert.equal(terminal.received, 'a\xffb');
});

test('CR is followed by NUL, until BINARY is on in that direction', async (t) => {
  const { terminal, exchange } = session(t);
  terminal.type('a\rb\r\n');
  assert.equal(await exchange('1\r\0\0', '2\r\n'), 'a\r\0b\r\n');
  await exchange(iac(DO, BINARY));
  terminal.type('\r');
  assert.equal(await exchange('3\r\0'), '\r');
  await exchange(iac(WILL, BINARY), '4\r\0');
  assert.equal(terminal.received, '1\r\x002\r\n3\r4\r\0');
});

test('on a paced line CR LF stays a pair, and a lone CR still gets its NUL', async (t) => {
  const clock = mockClock(t);
  const { host, terminal } = session(t, 'adm-3a', { pace: true, baud: 300 });
  terminal.type('a\r\nb\r\r');
  await clock.advance(400);
  assert.equal(host.heard, 'a\r\nb\r\0\r\0');
  host.heard = '';
  terminal.type('\r');
  terminal.press('Break');
  await clock.advance(400);
  assert.deepEqual([host.heard, clock.pending], [`\r\0${iac(BRK)}`, []]);
});

test('CR LF stays a pair in a long output', async (t) => {
  const { host, terminal } = session(t);
  const text = `.${'\r\n'.repeat(5000)}`;
  terminal.type(text);
  await until(() => host.heard.length >= text.length);
  assert.ok(host.heard === text);
});

test('the Data Mark of a Synch is not shown, though its IAC was lost', async (t) => {
  const { terminal, exchange } = session(t);
  await exchange('a\xf2b', `c${iac(DM)}d`);
  assert.equal(terminal.received, 'abcd');
});

for (const [name, opening, shown] of [
  ['BINARY', iac(WILL, BINARY), ''],
  ['parity bits', '\xe1', '\xe1'],
]) {
  test(`from a host with ${name}, 0xF2 is data unless it answers an interrupt`, async (t) => {
    const { terminal, exchange } = session(t);
    await exchange(opening, '\xf21');
    terminal.type('\x03');
    await exchange();
    await exchange('2\xf2', '\xf23', '\xf24');
    assert.equal(terminal.received, `${shown}\xf212\xf23\xf24`);
  });
}

test('TERMINAL-TYPE is the terminfo name, each time it is asked for once agreed', async (t) => {
  const { exchange } = session(t, 'hazeltine-1500');
  const request = sub(TTYPE, '\x01');
  assert.equal(await exchange(request), '');
  await exchange(iac(DO, TTYPE));
  assert.equal(await exchange(request, request), sub(TTYPE, '\0hz1500').repeat(2));
  assert.equal(await exchange(sub(TTYPE, '\0vt100'), sub(LINEMODE, '\x01')), '');
});

test('NAWS leaves out a row that does not scroll', async (t) => {
  const { exchange } = session(t, 'kaypro-84');
  assert.equal(await exchange(iac(DO, NAWS)), iac(WILL, NAWS) + size(80, 24));
});

test('NAWS follows the rows and columns of the colour terminal', async (t) => {
  const { terminal, exchange } = session(t, 'ansi-color');
  await exchange(iac(DO, NAWS));
  terminal.configure({ rows: 30 });
  assert.equal(await exchange(), size(80, 30));
  terminal.configure({ rows: 60, columns: 200 });
  assert.equal(await exchange(), size(200, 60));
});

test('NAWS follows a change of format, while it is agreed', async (t) => {
  const { terminal, exchange } = session(t, 'adi-universal');
  await exchange(iac(DO, NAWS));
  terminal.configure({ format: '16x40' });
  assert.equal(await exchange(), size(40, 16));
  terminal.configure({ baud: 300 });
  assert.equal(await exchange(), '');
  await exchange(iac(DONT, NAWS));
  terminal.configure({ format: '40x80' });
  assert.equal(await exchange(), '');
  assert.equal(await exchange(iac(DO, NAWS)), iac(WILL, NAWS) + size(80, 40));
});

test("NAWS follows the host's own change of columns", async (t) => {
  const { exchange } = session(t, 'vt100');
  await exchange(iac(DO, NAWS));
  assert.equal(await exchange('\x1b[?3h'), size(132, 24));
});

test('commands may be split at any byte', async (t) => {
  const script = [
    `a${iac(WILL, ECHO)}b\r\0${iac(DO, TTYPE)}${sub(TTYPE, '\x01')}\xff\xff${iac(NOP)}${iac(GA)}`,
    `${sub(LINEMODE, 'x\xff\xff\xf0y')}${iac(DO, 255)}c${iac(DO, NAWS)}`,
  ].join('');
  const replies = [
    iac(DO, ECHO),
    iac(WILL, TTYPE),
    sub(TTYPE, '\0adm3a'),
    iac(WONT, 255),
    iac(WILL, NAWS),
    size(80, 24),
  ];
  const splits = [...script].map((_, at) => [script.slice(0, at), script.slice(at)]);
  for (const chunks of [...splits, [...script]]) {
    const { terminal, exchange } = session(t);
    assert.equal(await exchange(...chunks), replies.join(''));
    assert.equal(terminal.received, 'ab\r\xffc');
  }
});

test('a huge subnegotiation is neither kept nor shown', async (t) => {
  const { host, terminal, exchange } = session(t);
  await exchange(iac(SB, LINEMODE));
  const filler = new Uint8Array(1 << 20).fill(65);
  const before = process.memoryUsage().heapUsed;
  for (let count = 0; count < 16; count++) host.send(filler);
  await exchange();
  // As an array of numbers it would take at least 64 MiB.
  assert.ok(process.memoryUsage().heapUsed - before < 32 << 20);
  await exchange(`${iac(SE)}ok`);
  assert.equal(terminal.received, 'ok');
});

test('another command ends a subnegotiation that has lost its end', async (t) => {
  const { terminal, exchange } = session(t);
  assert.equal(await exchange(`${iac(SB, TTYPE)}junk${iac(WILL, SGA)}ok`), iac(DO, SGA));
  assert.equal(terminal.received, 'ok');
});

test('BREAK keeps its place among the keys', async (t) => {
  const { terminal, exchange } = session(t);
  await exchange();
  terminal.type('ab');
  terminal.press('Break');
  terminal.type('c');
  assert.equal(await exchange(), `ab${iac(BRK)}c`);
});

test('closing releases the streams underneath at once', async (t) => {
  const { host, connection, exchange } = session(t);
  await exchange();
  connection.close();
  assert.deepEqual([host.pair.readable.locked, host.pair.writable.locked], [false, false]);
});

test('a failed write underneath ends the connection', async (t) => {
  const { host, terminal, connection, exchange } = session(t);
  host.gate = { then: (_, reject) => reject(new Error('broken pipe')) };
  terminal.type('a');
  await exchange();
  assert.deepEqual(connection.log, ['open', 'error: broken pipe', 'close: broken pipe']);
});

test('a new connection negotiates afresh, even after half a command', async (t) => {
  const clock = mockClock(t);
  const host = await socketHost(t);
  const terminal = terminalOf();
  const connection = link(t, terminal, host.url, { protocol: 'telnet', reconnect: true });
  const replies = iac(WILL, NAWS) + size(80, 24);
  await until(() => host.socket);
  host.socket.send(bytesOf(iac(DO, NAWS) + iac(SB)));
  await until(() => host.heard);
  host.socket.terminate();
  await until(() => connection.lastClose);
  await clock.advance(500);
  await until(() => host.sockets.length === 2);
  host.socket.send(bytesOf(`login:${iac(DO, NAWS)}`));
  await until(() => host.heard !== replies && terminal.received);
  assert.deepEqual([host.heard, terminal.received], [replies + replies, 'login:']);
});
