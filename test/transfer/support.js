// Files, lines and hosts for the transfer tests.
import assert from 'node:assert/strict';
import { receiveFiles, sendFiles } from 'vdt-terminal/transfer';
import { bytesOf, latin1, rig } from '../support/rig.js';
import { mockClock } from '../transports/support.js';

export const PROTOCOLS = ['xmodem', 'xmodem-1k', 'ymodem', 'kermit'];

/** The same numbers from 0 up to 1 on every run. */
export function seeded(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Every code, whatever a line or a protocol might act on, a long run, and then noise. */
export function awkwardBytes(length, seed = 1) {
  const random = seeded(seed);
  const codes = String.fromCharCode(...Array(256).keys());
  const start = `${codes}\x18\x18\x18\x04\r\0\r\n\xff\xff\xf2\x11\x13##&&~~~${'\0'.repeat(300)}`;
  return Uint8Array.from({ length }, (_, at) => start.codePointAt(at) ?? random() * 256);
}

export const contentsOf = async (file) => new Uint8Array(await file.arrayBuffer());

/** What arrives of a file: XMODEM pads it to a whole record. */
export function asReceived(bytes, protocol) {
  if (!protocol.startsWith('xmodem')) return bytes;
  const padded = new Uint8Array(Math.ceil(bytes.length / 128) * 128).fill(0x1a);
  padded.set(bytes);
  return padded;
}

export const withEvenParity = (byte) =>
  (byte & 0x7f) | (((byte & 0x7f).toString(2).replaceAll('0', '').length % 2) << 7);

/** A line that damages, drops or adds about one byte in `every`. */
export function noisy(seed, every) {
  const random = seeded(seed);
  const faults = [
    (byte) => byte ^ (1 << (random() * 8)),
    () => [],
    (byte) => [random() * 256, byte],
  ];
  return (bytes) =>
    Uint8Array.from(
      [...bytes].flatMap((byte) =>
        random() * every < 1 ? faults[Math.floor(random() * 3)](byte) : byte,
      ),
    );
}

/** A mock clock, whose `finish` lets time pass until a promise has settled. */
export function fastClock(t) {
  const clock = mockClock(t);
  clock.finish = async (promise) => {
    let isOver = false;
    const end = () => (isOver = true);
    promise.then(end, end);
    while (!isOver) {
      assert.ok(clock.now < 3_600_000, 'It has not ended in an hour.');
      await clock.advance(0);
      if (!isOver && clock.pending.length) await clock.advance(Math.min(...clock.pending));
    }
    return promise;
  };
  return clock;
}

/** Joins two terminals as an emulator would. `there` and `back` may change what passes. */
export function joined({ there = (bytes) => bytes, back = (bytes) => bytes, settings } = {}) {
  const [sender, receiver] = [rig('adm-3a', settings), rig('adm-3a', settings)];
  sender.addEventListener('data', ({ detail }) => receiver.write(there(detail)));
  receiver.addEventListener('data', ({ detail }) => sender.write(back(detail)));
  return { sender, receiver };
}

/** Both ends of a transfer, as `Promise.allSettled` gives them. */
export function bothEnds({ sender, receiver }, files, options, receiving = {}) {
  return Promise.allSettled([
    sendFiles(sender, files, options),
    receiveFiles(receiver, { protocol: options.protocol, timeout: options.timeout, ...receiving }),
  ]);
}

/** A host that a test plays by hand, on a mock clock. Bytes are strings. */
export function scripted(t, settings) {
  const clock = fastClock(t);
  const terminal = rig('adm-3a', settings);
  const take = () => {
    const { sent } = terminal;
    terminal.sent = '';
    return sent;
  };
  return {
    clock,
    terminal,
    /** Writes, lets time pass, and returns what the terminal has sent since the last call. */
    async say(text, milliseconds = 0) {
      terminal.write(text);
      await clock.advance(milliseconds);
      await clock.advance(0);
      return take();
    },
    /** Resolves to the error with which a transfer ends. */
    async failure(transfer) {
      const error = await clock.finish(transfer.then(assert.fail, (error) => error));
      assert.equal(terminal.isLineLent, false);
      return Object.assign(error, { lastSent: take() });
    },
  };
}

/** Marks a promise as handled, since a test looks at it only later. */
export function started(promise) {
  promise.catch(() => {});
  return promise;
}

/** An XMODEM block, worked out apart from the product's code. */
export function block(number, text, { check = 'crc', fill = '\x1a' } = {}) {
  const data = bytesOf(text.padEnd(text.length > 128 ? 1024 : 128, fill));
  let crc = 0;
  for (const byte of [...data, 0, 0])
    for (let bit = 7; bit >= 0; bit--) {
      crc = (crc << 1) | ((byte >> bit) & 1);
      if (crc & 0x10000) crc ^= 0x11021;
    }
  const trailer = check === 'crc' ? [crc >> 8, crc] : [data.reduce((sum, byte) => sum + byte)];
  return latin1(Uint8Array.of(data.length > 128 ? 2 : 1, number, ~number, ...data, ...trailer));
}

/** A short Kermit packet with block check 1. */
export function packet(number, type, data = '') {
  const body = String.fromCharCode(35 + data.length, 32 + number) + type + data;
  const sum = bytesOf(body).reduce((total, byte) => total + byte, 0);
  return `\x01${body}${String.fromCharCode(32 + ((sum + ((sum & 192) >> 6)) & 63))}\r`;
}
