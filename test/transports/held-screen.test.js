// A host's bytes that are already on their way when the terminal says XOFF.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { link, mockClock, streamHost, terminalOf } from './support.js';

const LINES = Array.from({ length: 2000 }, (_, index) => `line ${index}\r\n`).join('');

function held(t, settings) {
  const clock = mockClock(t);
  const host = streamHost();
  const terminal = terminalOf('vt100', settings);
  link(t, terminal, host.pair);
  terminal.press('Scroll');
  host.send(LINES);
  return { clock, terminal };
}

test('NO SCROLL holds however much has been sent, and loses none of it', async (t) => {
  const { clock, terminal } = held(t);
  await clock.advance(500);
  assert.deepEqual([terminal.lines()[0].trim(), terminal.room], ['', 0]);
  terminal.press('Scroll');
  await clock.advance(500);
  assert.equal(terminal.received, LINES);
  assert.equal(terminal.lines()[22].trim(), 'line 1999');
});

test('a paced line does not make up for the time that it was held', async (t) => {
  const { clock, terminal } = held(t, { pace: true, baud: 19200 });
  await clock.advance(4000);
  terminal.press('Scroll');
  await clock.advance(500);
  const more = terminal.received.length - 4096;
  assert.ok(more > 900 && more < 1000, `${more} bytes in half a second`);
});
