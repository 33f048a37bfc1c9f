// Files whose recorder was killed, or whose download stopped.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseRecording, Replay } from 'vdt-terminal/transports';
import { link, mockClock, terminalOf, ttyrecOf } from '../support.js';
import { castOf, play } from './support.js';

const FRAMES = [
  [0, 'one'],
  [1, 'two'],
];
const LAST = [2, 'lost \x1b"é'];
const event = ([time, text]) => [time, 'o', text];
const LOG = 'Script started on a day\nonetwo';
const TIMING = '0.000000 3\n1.000000 3\n';

/** Each is a file's whole frames, and then its last. */
for (const [name, whole, last] of [
  ['a ttyrec', ttyrecOf(FRAMES), ttyrecOf([LAST])],
  ['asciicast 2', castOf({ version: 2 }, ...FRAMES.map(event)), JSON.stringify(event(LAST))],
  ['asciicast 3', castOf({ version: 3 }, ...FRAMES.map(event)), JSON.stringify(event(LAST))],
  ['asciicast 1', '{"version":1,"stdout":[[0,"one"],[1,"two"]', `,\n${JSON.stringify(LAST)}`],
]) {
  test(`${name} plays its whole frames wherever the last is cut, and then reports it`, async (t) => {
    for (let length = 1; length < Buffer.byteLength(last); length++) {
      const file = Buffer.concat([Buffer.from(whole), Buffer.from(last).subarray(0, length)]);
      const { terminal, replay, log } = await play(t, file);
      assert.deepEqual([terminal.received, replay.duration], ['onetwo', 1], `${length}`);
      assert.match(log.join('\n'), /^open\nerror: .*(byte|line) \d+: .*cut short\.\nclose/);
      assert.throws(() => parseRecording(file), /^SyntaxError: .*cut short/);
    }
  });
}

for (const [name, file, timing] of [
  ['a log that ends early', `${LOG}lo`, `${TIMING}1.000000 4\n`],
  ['a timing file that ends early', `${LOG}lost`, `${TIMING}1.00`],
  ['asciicast 1 with no end', '{"version":1,"stdout":[[0,"one"],[1,"two"]],"env":{'],
  [
    'a long last event',
    `${castOf({ version: 2 }, ...FRAMES.map(event))}[2,"o","${'x'.repeat(1e5)}`,
  ],
]) {
  test(`${name} plays its whole frames too`, async (t) => {
    const { terminal, log } = await play(t, file, { timing });
    assert.equal(terminal.received, 'onetwo');
    assert.match(log[1], /^error: .*cut short/);
  });
}

test('a loop warns of the cut once, and goes on', async (t) => {
  const clock = mockClock(t);
  const warn = t.mock.method(console, 'warn', () => {});
  const terminal = terminalOf();
  const file = ttyrecOf([...FRAMES, LAST]).subarray(0, -1);
  const { log } = link(t, terminal, new Replay(file, { loop: true }));
  await clock.advance(4500);
  assert.deepEqual([terminal.received, log], ['onetwoonetwoone', ['open']]);
  assert.equal(warn.mock.callCount(), 1);
  assert.match(warn.mock.calls[0].arguments[0], /byte 30: .*cut short/);
});

test('a file with no whole frame, or with damage before its end, does not play', async () => {
  const badTime = ttyrecOf([...FRAMES, LAST]).fill(0xff, 34, 38);
  for (const [file, message] of [
    ['{"version":2}\n[1,"o","a', /line 2: .*cut short/],
    ['{"version":2}\n[1,"o","a"]\n[2,"o\n[3,"o","c"]', /line 3: it is not complete JSON/],
    [badTime, /byte 30: expected a ttyrec frame/],
  ])
    await assert.rejects(new Replay(file).opened, { name: 'SyntaxError', message });
});
