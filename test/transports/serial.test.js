import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SerialDouble } from './serial-double.js';
import { link, mockClock, settle, terminalOf, until } from './support.js';

async function plug(t, model, settings, options, port = new SerialDouble()) {
  const clock = mockClock(t);
  const terminal = terminalOf(model, settings);
  const connection = link(t, terminal, port, options);
  await until(() => connection.log.length);
  await settle();
  return { clock, port, terminal, connection };
}

const formatOf = ({ baudRate, dataBits, parity, stopBits }) =>
  `${baudRate} ${dataBits}${parity[0].toUpperCase()}${stopBits}`;

for (const [model, settings, format, wire] of [
  ['adi-universal', { dataBits: 8, stopBits: 1, parity: 'even' }, '9600 8N1', 'AC'],
  ['adm-3a', {}, '9600 8N1', 'AC'],
  ['adm-3a', { parity: 'mark', baud: 110 }, '110 8N2', '\xc1\xc3'],
  ['adm-3a', { parity: 'even', baud: 300 }, '300 7E1', 'AC'],
  ['adm-3a', { parity: 'odd' }, '9600 7O1', 'AC'],
  ['adi-universal', { baud: 134.5 }, '135 8N2', 'AC'],
]) {
  test(`${model} with ${JSON.stringify(settings)} opens ${format}, with parity applied once`, async (t) => {
    const { port, terminal } = await plug(t, model, settings);
    terminal.type('AC');
    await until(() => port.wire);
    assert.deepEqual([port.opens.map(formatOf), port.wire], [[format], wire]);
    assert.deepEqual(port.signals, { dataTerminalReady: true, requestToSend: true });
  });
}

for (const parity of ['even', 'odd']) {
  test(`a terminal that checks ${parity} parity accepts what the port has checked`, async (t) => {
    const { port, terminal } = await plug(t, 'regent-25', { parity, parityCheck: true });
    port.receive('ABC');
    await settle();
    assert.equal(terminal.row(0), 'ABC');
  });
}

test('baudRate replaces the rate, and hardware flow control takes over RTS', async (t) => {
  const { port } = await plug(t, 'adm-3a', {}, { baudRate: 115200, flowControl: 'hardware' });
  assert.deepEqual(
    [formatOf(port.opens[0]), port.opens[0].flowControl],
    ['115200 8N1', 'hardware'],
  );
  assert.deepEqual(port.signals, { dataTerminalReady: true });
});

for (const name of ['ParityError', 'FramingError', 'BufferOverrunError', 'BreakError']) {
  test(`${name} shows the error character in its place, and reading goes on`, async (t) => {
    const { port, terminal, connection } = await plug(t, 'regent-25', { parityCheck: true });
    for (const letter of 'bd') {
      port.fail(name);
      port.receive(letter);
      await settle();
    }
    assert.deepEqual([terminal.row(0), connection.log], ['*b*d', ['open']]);
  });
}

test('carrier follows DCD, and drops with the connection', async (t) => {
  const { clock, port, terminal, connection } = await plug(t);
  assert.equal(terminal.carrier, false);
  for (const carrier of [true, false, true]) {
    port.carrier = carrier;
    await clock.advance(250);
    assert.equal(terminal.carrier, carrier);
  }
  await connection.close();
  assert.deepEqual([terminal.carrier, clock.pending], [false, []]);
});

test('BREAK lasts as long as the manual of the model says', async (t) => {
  const { clock, port, terminal } = await plug(t, 'esprit-ii');
  terminal.press('Break');
  await clock.advance(249);
  assert.equal(port.log.at(-1), 'break true');
  await clock.advance(1);
  assert.equal(port.log.at(-1), 'break false');
});

test('BREAK holds the line for half a second, between the keys around it', async (t) => {
  const { clock, port, terminal } = await plug(t);
  port.log.length = 0;
  terminal.type('a');
  terminal.press('Break');
  terminal.type('b');
  await clock.advance(499);
  assert.deepEqual(port.log, ['sent a', 'break true']);
  await clock.advance(1);
  assert.deepEqual(port.log.slice(2), ['break false', 'sent b']);
});

test('half duplex holds RTS until the end of a line, and full duplex raises it again', async (t) => {
  const { clock, port, terminal } = await plug(t, 'hazeltine-1500', { duplex: 'half' });
  assert.equal(port.signals.requestToSend, false);
  port.log.length = 0;
  terminal.type('a');
  await clock.advance(10);
  terminal.type('\r');
  await clock.advance(10);
  assert.deepEqual(port.log, ['requestToSend true', 'sent a', 'sent \r', 'requestToSend false']);
  terminal.configure({ duplex: 'full' });
  await settle();
  assert.deepEqual([port.signals.requestToSend, port.opens.length], [true, 1]);
});

/** A port that takes what it is given, and has these modem signals. */
async function plugModem(t, signals) {
  const port = Object.assign(new SerialDouble(), { getSignals: async () => signals });
  const plugged = await plug(t, 'esprit-ii', { duplex: 'half' }, {}, port);
  plugged.terminal.type('a');
  return plugged;
}

test('half duplex raises RTS, and then waits for CTS', async (t) => {
  const signals = { dataSetReady: true, clearToSend: false };
  const { clock, port } = await plugModem(t, signals);
  await clock.advance(2500);
  assert.deepEqual([port.signals.requestToSend, port.wire], [true, '']);
  signals.clearToSend = true;
  await clock.advance(20);
  assert.equal(port.wire, 'a');
});

test('a cable with no modem signals is waited for only once', async (t) => {
  const { clock, port, terminal } = await plugModem(t, { clearToSend: false });
  await clock.advance(2100);
  terminal.type('b');
  await clock.advance(1);
  assert.equal(port.wire, 'ab');
});

test('when the host changes the rate, the port is flushed and reopened', async (t) => {
  const { port, terminal, connection } = await plug(t, 'adi-universal');
  port.canFlush = false;
  terminal.type('old');
  await settle();
  port.log.length = 0;
  port.receive('A\x1bPG');
  await settle();
  port.canFlush = true;
  await until(() => port.signals.dataTerminalReady && port.opens.length === 2);
  assert.deepEqual(port.log.slice(0, 3), ['sent old', 'close', 'open 1200']);
  port.receive('B');
  terminal.type('new');
  await settle();
  assert.deepEqual([terminal.row(0), port.wire, connection.log], ['AB', 'oldnew', ['open']]);
});

test('a port that will not reopen ends the connection with the reason', async (t) => {
  const { port, terminal, connection } = await plug(t);
  port.isPlugged = false;
  terminal.configure({ baud: 300 });
  await connection.closed;
  assert.equal(connection.log[1], 'error: Failed to open serial port.');
});

test('a port that will not open is an error', async (t) => {
  const port = Object.assign(new SerialDouble(), { isPlugged: false });
  const { connection } = await plug(t, 'adm-3a', {}, {}, port);
  const reason = 'Failed to open serial port.';
  assert.deepEqual(connection.log, [`error: ${reason}`, `close: ${reason}`]);
});

test('unplugging ends the connection and closes the port, and it can reconnect', async (t) => {
  const { clock, port, terminal, connection } = await plug(t, 'adm-3a', {}, { reconnect: true });
  port.unplug();
  terminal.type('kept');
  await until(() => connection.lastClose);
  assert.equal(connection.log[1], 'error: The device has been lost.');
  assert.deepEqual([port.state, port.isLocked], ['closed', false]);
  port.isPlugged = true;
  await clock.advance(500);
  await until(() => port.wire);
  assert.deepEqual([port.wire, connection.state], ['kept', 'open']);
});

test('a failed write ends the connection instead of leaving it mute', async (t) => {
  const { port, terminal, connection } = await plug(t);
  port.writeError = 'UnknownError';
  terminal.type('a');
  await until(() => connection.lastClose);
  assert.deepEqual([connection.log[1], port.state], ['error: UnknownError', 'closed']);
});

test('reading goes on while CTS holds up a write', async (t) => {
  const port = Object.assign(new SerialDouble(), { clearToSend: false });
  const { terminal } = await plug(t, 'regent-25', { parityCheck: true }, {}, port);
  terminal.type('a');
  await settle();
  port.fail('FramingError');
  port.receive('b');
  await settle();
  assert.equal(terminal.row(0), '*b');
});

for (const [name, prepare] of Object.entries({
  idle() {},
  'held by CTS': (port, terminal) => {
    port.clearToSend = false;
    terminal.type('a');
  },
  flushing: (port, terminal) => {
    port.canFlush = false;
    terminal.configure({ baud: 300 });
  },
  'in a BREAK': (_, terminal) => terminal.press('Break'),
})) {
  test(`closing while ${name} releases every lock and closes the port`, async (t) => {
    const { port, terminal, connection } = await plug(t);
    prepare(port, terminal);
    await settle();
    connection.close();
    await until(() => connection.lastClose);
    assert.deepEqual([port.state, port.isLocked], ['closed', false]);
    assert.deepEqual(connection.log, ['open', 'close: disconnected']);
  });
}

for (const turns of [0, 1, 20]) {
  test(`the port can be connected again at once after a close ${turns} tasks in`, async (t) => {
    mockClock(t);
    const port = Object.assign(new SerialDouble(), { carrier: true });
    const terminal = terminalOf();
    const first = link(t, terminal, port);
    for (let count = 0; count < turns; count++) await new Promise(setImmediate);
    first.close();
    const second = link(t, terminal, port);
    await until(() => second.log.length);
    await settle();
    port.receive('in');
    terminal.type('out');
    await settle();
    assert.deepEqual([second.log, terminal.row(0), port.wire], [['open'], 'in', 'out']);
    assert.equal(terminal.carrier, true);
    await second.close();
    assert.equal(port.state, 'closed');
  });
}

test('a port that the caller opened is used as it is, and left open and unlocked', async (t) => {
  const port = new SerialDouble();
  await port.open({ baudRate: 57600 });
  const { terminal, connection } = await plug(t, 'adm-3a', { parity: 'even' }, {}, port);
  terminal.configure({ baud: 300 });
  terminal.type('C');
  await until(() => port.wire);
  await connection.close();
  assert.deepEqual(port.log, ['open 57600', 'sent \xc3']);
  assert.deepEqual([port.state, port.isLocked], ['opened', false]);
});

test('on the auxiliary port it runs at auxBaud, and leaves the main line alone', async (t) => {
  const port = Object.assign(new SerialDouble(), { carrier: true });
  const settings = { auxBaud: 300, parityCheck: true, duplex: 'half' };
  const { terminal } = await plug(t, 'regent-200', settings, { port: 'aux' }, port);
  port.fail('ParityError');
  terminal.write('\x1b3print');
  await until(() => port.wire);
  assert.deepEqual([port.opens[0].baudRate, port.wire, terminal.row(0)], [300, 'print', '']);
  assert.deepEqual([terminal.auxReady, terminal.carrier], [true, false]);
});

test('a terminal with eight data bits opens 8N1, whatever its parity', async (t) => {
  const [port, terminal] = [new SerialDouble(), terminalOf('adm-3a', { parity: 'even' })];
  Object.defineProperty(terminal, 'lineFormat', { value: { ...terminal.lineFormat, dataBits: 8 } });
  const connection = link(t, terminal, port);
  await until(() => connection.log.length);
  port.receive('\xe1\x61');
  await until(() => terminal.received);
  assert.deepEqual([port.opens.map(formatOf), terminal.received], [['9600 8N1'], '\xe1\x61']);
});

test("a port without DCD leaves another connection's carrier alone", async (t) => {
  const { clock, terminal, connection } = await plug(t);
  link(t, terminal, new TransformStream());
  await clock.advance(500);
  assert.equal(terminal.carrier, true);
  await connection.close();
  assert.equal(terminal.carrier, true);
});

test('reconnecting finds the new SerialPort of a USB adapter, and takes no other', async (t) => {
  const adapter = (usbProductId) =>
    Object.assign(new SerialDouble(), { getInfo: () => ({ usbVendorId: 0x403, usbProductId }) });
  const [port, twin, stranger, returned] = [1, 1, 2, 1].map(adapter);
  let ports = [twin, port];
  const value = { serial: { getPorts: async () => ports } };
  Object.defineProperty(globalThis, 'navigator', { value, configurable: true });
  t.after(() => delete globalThis.navigator);
  const { clock, terminal, connection } = await plug(t, 'adm-3a', {}, { reconnect: true }, port);
  port.unplug();
  ports = [twin, stranger];
  await until(() => connection.lastClose);
  terminal.type('kept');
  await clock.advance(500);
  await until(() => connection.log.length === 5);
  ports = [twin, stranger, returned];
  await clock.advance(1000);
  await until(() => returned.wire);
  assert.deepEqual([returned.wire, twin.opens, stranger.opens], ['kept', [], []]);
});
