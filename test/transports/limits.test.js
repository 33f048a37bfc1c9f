// What a host can make the terminal keep.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { QUEUE_LIMIT, streamsOf } from 'vdt-terminal/transports';
import { link, mockClock, settle, streamHost, terminalOf } from './support.js';

const SEND_PAGE = '\x1b7';
const fullScreen = () => terminalOf('televideo-950').run('x'.repeat(1900));

async function readToEnd(reader) {
  let length = 0;
  try {
    for (;;) length += (await reader.read()).value.length;
  } catch (error) {
    return { length, error };
  }
}

test('a few bytes that each ask for a screenful queue no more than the limit', async (t) => {
  const clock = mockClock(t);
  const [host, terminal] = [streamHost(), fullScreen()];
  const pageLength = fullScreen().run(SEND_PAGE).sent.length;
  let open;
  host.gate = new Promise((resolve) => (open = resolve));
  link(t, terminal, host.pair);
  host.send(SEND_PAGE.repeat(2048));
  await clock.advance(100);
  assert.ok(terminal.sent.length < 1.05 * QUEUE_LIMIT, `${terminal.sent.length} bytes`);
  open();
  await clock.advance(1000);
  assert.equal(host.heard.length, 2048 * pageLength);
});

test('a readable that nobody reads keeps its limit, says so, and is replaced', async () => {
  const terminal = fullScreen();
  const streams = streamsOf(terminal);
  const { readable } = streams;
  terminal.write(SEND_PAGE.repeat(2048));
  await settle();
  const { length, error } = await readToEnd(readable.getReader());
  assert.ok(length > 0.95 * QUEUE_LIMIT && length <= QUEUE_LIMIT, `${length} bytes`);
  assert.match(error.message, /1 MiB that nobody read/);
  assert.notEqual(streams.readable, readable);
});

test('a writable waits for a slow reader, who loses nothing', async (t) => {
  const clock = mockClock(t);
  const terminal = fullScreen();
  const { readable, writable } = streamsOf(terminal);
  const reader = readable.getReader();
  writable.getWriter().write(SEND_PAGE.repeat(2048));
  await clock.advance(100);
  assert.ok(terminal.sent.length < QUEUE_LIMIT);
  const read = readToEnd(reader);
  await clock.advance(1000);
  reader.releaseLock();
  assert.ok(terminal.sent.length > 3 * QUEUE_LIMIT);
  assert.equal((await read).length, terminal.sent.length);
});
