// Hosts, a clock and ways to wait, for the transport tests.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { setImmediate as turn } from 'node:timers/promises';
import { connect } from 'vdt-terminal/transports';
import { WebSocket, WebSocketServer } from 'ws';
import { latin1, rig } from '../support/rig.js';

export { bytesOf, latin1 } from '../support/rig.js';

globalThis.WebSocket = WebSocket;

/** Lets promises, streams and message ports do all that they can without time passing. */
export async function settle() {
  for (let count = 0; count < 8; count++) await turn();
}

/** Waits for something that real input or output will bring. The deadline only ends a failure. */
export async function until(condition) {
  const deadline = Date.now() + 20000;
  while (!condition()) {
    assert.ok(Date.now() < deadline, `Never true: ${condition}`);
    await turn();
  }
}

/** Mocks the timers and `performance.now` together. A timer takes at least `shortest` ms. */
export function mockClock(t, { shortest = 1 } = {}) {
  const START = 1000;
  const timers = new Set();
  const { setTimeout, clearTimeout } = globalThis;
  let elapsed = 0;
  performance.now = () => START + elapsed;
  globalThis.setTimeout = (run, delay) => {
    const timer = { run, at: elapsed + Math.max(Math.ceil(delay), shortest), unref() {} };
    timers.add(timer);
    return timer;
  };
  globalThis.clearTimeout = (timer) => timers.delete(timer) || clearTimeout(timer);
  t.after(() => {
    delete performance.now;
    Object.assign(globalThis, { setTimeout, clearTimeout });
  });
  return {
    get now() {
      return elapsed;
    },
    /** Milliseconds until each pending timer. */
    get pending() {
      return [...timers].map(({ at }) => at - elapsed);
    },
    /** Time passes and no timer fires, as in a hidden tab or a long task. */
    stall(milliseconds) {
      elapsed += milliseconds;
    },
    async advance(milliseconds) {
      const end = elapsed + milliseconds;
      for (;;) {
        await settle();
        const [next] = [...timers].sort((a, b) => a.at - b.at);
        if (!next || next.at > end) break;
        timers.delete(next);
        elapsed = Math.max(elapsed, next.at);
        next.run();
      }
      elapsed = end;
    },
  };
}

/** A rig that also keeps what it has `received`. */
export function terminalOf(model, settings) {
  const terminal = Object.assign(rig(model, settings), { received: '' });
  terminal.addEventListener('receive', ({ detail }) => (terminal.received += latin1(detail)));
  return terminal;
}

/** Connects until the end of the test. The connection gets a `log` of its events. */
export function link(t, terminal, source, options) {
  const connection = connect(terminal, source, options);
  const log = (connection.log = []);
  connection.addEventListener('open', () => log.push('open'));
  connection.addEventListener('error', ({ detail }) => log.push(`error: ${detail.message}`));
  connection.addEventListener('close', ({ detail }) => {
    connection.lastClose = detail;
    log.push(`close: ${detail.reason}`);
  });
  t.after(() => connection.close());
  return connection;
}

/** A host at the far end of a plain stream pair. While `gate` is a promise, writes wait for it. */
export function streamHost() {
  const host = { heard: '', send: (data) => host.controller.enqueue(data) };
  host.pair = {
    readable: new ReadableStream({ start: (controller) => void (host.controller = controller) }),
    writable: new WritableStream({
      async write(bytes) {
        await host.gate;
        host.heard += latin1(bytes);
      },
    }),
  };
  return host;
}

/** A WebSocket server on loopback. While `refuses` is set, it answers a handshake with 401. */
export async function socketHost(t, port = 0) {
  const host = { heard: '', sockets: [], refuses: false };
  const verifyClient = () => !host.refuses;
  const server = new WebSocketServer({ host: '127.0.0.1', port, verifyClient });
  server.on('connection', (socket) => {
    host.sockets.push((host.socket = socket));
    socket.on('message', (data, isBinary) => (host.heard += isBinary ? latin1(data) : '(text)'));
  });
  await once(server, 'listening');
  host.port = server.address().port;
  host.url = `ws://127.0.0.1:${host.port}/`;
  host.kill = () => {
    for (const socket of host.sockets) socket.terminate();
    return new Promise((resolve) => server.close(resolve));
  };
  t.after(host.kill);
  return host;
}

/** Printable text in which a lost, repeated or misplaced piece shows. */
export function counting(length) {
  let text = '';
  for (let number = 0; text.length < length; number++) text += `${number} `;
  return text.slice(0, length);
}

/** A ttyrec of [seconds, text] frames. */
export function ttyrecOf(frames, start = 1_000_000_000.75) {
  return Buffer.concat(
    frames.flatMap(([time, text]) => {
      const at = start + time;
      const header = Uint32Array.of(at, Math.round((at % 1) * 1e6), text.length);
      return [new Uint8Array(header.buffer), Buffer.from(text, 'latin1')];
    }),
  );
}
