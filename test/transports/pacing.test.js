import assert from 'node:assert/strict';
import { test } from 'node:test';
import { counting, link, mockClock, streamHost, terminalOf } from './support.js';

function line(t, model, settings, { shortest, ...options } = {}) {
  const clock = mockClock(t, { shortest });
  const host = streamHost();
  const terminal = terminalOf(model, { pace: true, ...settings });
  link(t, terminal, host.pair, options);
  return { clock, host, terminal };
}

for (const [model, settings, received, sent] of [
  ['adm-3a', { baud: 300 }, 30, 30],
  // Two stop bits: at 110 baud, and in whatever the Datapoint sends.
  ['adm-3a', { baud: 110 }, 10, 10],
  ['datapoint-8200', { baud: 1200, transmitBaud: 440 }, 120, 40],
  ['adm-3a', { baud: 300, pace: false }, 200, 200],
]) {
  test(`in a second, ${model} with ${JSON.stringify(settings)} takes ${received} and sends ${sent}`, async (t) => {
    const { clock, host, terminal } = line(t, model, settings);
    const text = counting(200);
    host.send(text);
    terminal.type(text);
    await clock.advance(1002);
    assert.deepEqual(
      [terminal.received, host.heard],
      [text.slice(0, received), text.slice(0, sent)],
    );
  });
}

for (const size of [1, 7, 10000]) {
  test(`late timers add no drift, in chunks of ${size}`, async (t) => {
    const { clock, host, terminal } = line(t, 'adm-3a', { baud: 2400 }, { shortest: 13 });
    const text = counting(3000);
    for (let at = 0; at < text.length; at += size) host.send(text.slice(at, at + size));
    await clock.advance(13 * 770);
    assert.equal(terminal.received, text.slice(0, 2402));
  });
}

test('after a hidden tab, both directions catch up and go no further', async (t) => {
  const { clock, host, terminal } = line(t, 'adm-3a', { baud: 300 });
  for (let count = 0; count < 30; count++) host.send(counting(100));
  terminal.type(counting(3000));
  await clock.advance(10);
  clock.stall(60000);
  await clock.advance(0);
  assert.deepEqual([terminal.received.length, host.heard.length], [1800, 1800]);
});

test('an idle line saves up no time', async (t) => {
  const { clock, host, terminal } = line(t, 'adm-3a', { baud: 300 });
  host.send('a');
  await clock.advance(5000);
  host.send('bcdef');
  await clock.advance(70);
  assert.equal(terminal.received, 'abc');
});

test('a change of rate, or of pace, applies to what is waiting', async (t) => {
  const { clock, host, terminal } = line(t, 'adm-3a', { baud: 300 });
  host.send(counting(1000));
  await clock.advance(1002);
  terminal.configure({ baud: 1200 });
  await clock.advance(1000);
  assert.equal(terminal.received.length, 150);
  terminal.configure({ pace: false });
  await clock.advance(10);
  assert.equal(terminal.received, counting(1000));
});

test('the auxiliary port runs at its own rate', async (t) => {
  const { clock, host, terminal } = line(t, 'regent-200', { auxBaud: 300 }, { port: 'aux' });
  terminal.write(`\x1b3${counting(100)}`);
  await clock.advance(1002);
  assert.equal(host.heard, counting(30));
});

test('a stream that already comes at the line rate is not slowed', async (t) => {
  const { clock, host, terminal } = line(t, 'adm-3a', { baud: 9600 }, { shortest: 4 });
  const text = counting(4800);
  for (let tick = 0; tick < 250; tick++) {
    terminal.type(text.slice(Math.floor(tick * 19.2), Math.floor((tick + 1) * 19.2)));
    await clock.advance(20);
  }
  await clock.advance(8);
  assert.equal(host.heard, text);
});
