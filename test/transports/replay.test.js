import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { record, Replay } from 'vdt-terminal/transports';
import { counting, link, mockClock, streamHost, terminalOf } from './support.js';

const CAST = '{"version": 2}\n[1, "o", "a"]\n[2, "o", "b"]\n[4, "o", "cd"]\n';

function play(t, source, settings) {
  const clock = mockClock(t);
  const replay = new Replay(source);
  const terminal = terminalOf('adm-3a', settings);
  const connection = link(t, terminal, replay);
  const after = async (milliseconds) => {
    await clock.advance(milliseconds);
    return terminal.received;
  };
  return { clock, replay, terminal, connection, after };
}

async function serve(t, files) {
  const server = createServer(({ url }, response) => {
    response.writeHead(url in files ? 200 : 404, { connection: 'close' }).end(files[url]);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test('a replay keeps its times, reports progress and ends', async (t) => {
  const { replay, terminal, connection, after } = play(t, CAST);
  const progress = [];
  replay.addEventListener('progress', ({ detail }) => progress.push(detail));
  terminal.type('goes nowhere');
  assert.deepEqual([await after(999), await after(1), await after(1500)], ['', 'a', 'ab']);
  assert.deepEqual([replay.currentTime, replay.duration, replay.progress], [2.5, 4, 0.5]);
  assert.equal(await after(1500), 'abcd');
  assert.deepEqual(progress, [0.25, 0.5, 1]);
  assert.deepEqual(connection.log, ['open', 'close: the recording ended']);
});

test('a pause stops the clock', async (t) => {
  const { replay, after } = play(t, CAST);
  await after(1500);
  replay.pause();
  assert.deepEqual([await after(60000), replay.paused, replay.currentTime], ['a', true, 1.5]);
  replay.play();
  assert.deepEqual([await after(499), await after(1)], ['a', 'ab']);
});

test('the speed can change in the middle of a wait, and must be above 0', async (t) => {
  const { replay, after } = play(t, CAST);
  await after(2000);
  replay.speed = 4;
  assert.deepEqual([await after(499), await after(1)], ['ab', 'abcd']);
  for (const speed of [0, -1, NaN, Infinity])
    assert.throws(() => (replay.speed = speed), RangeError);
});

test('a paced raw capture runs at the baud rate times the speed, and can pause', async (t) => {
  const { replay, after } = play(t, counting(1000), { pace: true, baud: 300 });
  replay.speed = 2;
  assert.equal(await after(1002), counting(60));
  replay.pause();
  assert.equal(await after(5000), counting(64));
  assert.equal(replay.progress, 0.064);
});

test('closing a paused replay leaves no timer', async (t) => {
  const { clock, replay, connection, after } = play(t, CAST);
  replay.pause();
  await after(10);
  await connection.close();
  assert.deepEqual([await after(0), clock.pending], ['', []]);
});

test('currentTime seeks in both directions, at once even when paced', async (t) => {
  const { replay, terminal, after } = play(t, CAST, { pace: true, baud: 110 });
  replay.currentTime = 2.5;
  await after(0);
  assert.deepEqual([terminal.row(0), replay.currentTime, replay.progress], ['ab', 2.5, 0.5]);
  replay.currentTime = 1;
  await after(0);
  assert.deepEqual([terminal.row(0), replay.progress], ['a', 0.25]);
  await after(1100);
  assert.deepEqual([terminal.row(0), replay.currentTime], ['ab', 2.1]);
});

test('a paused replay shows where it is sought to, and stays open at its end', async (t) => {
  const { replay, terminal, connection, after } = play(t, CAST);
  replay.pause();
  for (const [time, row, clamped] of [
    [99, 'abcd', 4],
    [2, 'ab', 2],
    [-1, '', 0],
  ]) {
    replay.currentTime = time;
    await after(5000);
    assert.deepEqual([terminal.row(0), replay.currentTime], [row, clamped]);
  }
  assert.deepEqual(connection.log, ['open']);
  assert.throws(() => (replay.currentTime = NaN), RangeError);
});

test('a seek gives the screen that playing gives, even from inside a sequence', async (t) => {
  const cast = '{"version":2}\n[1,"o","one\\u001b"]\n[2,"o","=!!two\\u001b=#"]\n[3,"o","#"]';
  const { replay, terminal, after } = play(t, cast);
  await after(2000);
  const screen = terminal.lines();
  replay.currentTime = 1.5;
  await after(500);
  assert.deepEqual([terminal.lines(), terminal.row(1)], [screen, ' two']);
});

test('progress seeks in a raw capture, and a time can only restart it', async (t) => {
  const { replay, terminal, after } = play(t, counting(80), { pace: true, baud: 300 });
  for (const share of [0.5, 0.25]) {
    replay.progress = share;
    await after(34);
    assert.ok(terminal.row(0).startsWith(counting(80 * share).trimEnd()));
    assert.ok(terminal.row(0).length <= 80 * share + 1);
  }
  replay.currentTime = 0;
  await after(200);
  assert.ok(terminal.row(0).length < 8 && terminal.row(0).startsWith('0 1'), terminal.row(0));
});

test('a loop shows its last screen for a second, and starts on a clear one', async (t) => {
  const { replay, terminal, connection, after } = play(t, CAST);
  replay.loop = true;
  const rows = [];
  for (const milliseconds of [4999, 1, 1000, 3000, 2000]) {
    await after(milliseconds);
    rows.push(terminal.row(0));
  }
  assert.deepEqual([rows, connection.log], [['abcd', '', 'a', 'abcd', 'a'], ['open']]);
  replay.loop = false;
  await after(3000);
  assert.equal(connection.state, 'closed');
});

test('a raw capture loops without spinning, and an empty one ends', async (t) => {
  const { replay, after } = play(t, 'raw');
  const empty = link(t, terminalOf(), new Replay('', { loop: true }));
  replay.loop = true;
  assert.deepEqual([await after(2500), empty.state], ['rawrawraw', 'closed']);
});

test('a recorded connection plays back to the same screen', async (t) => {
  const clock = mockClock(t);
  const [host, live, again] = [streamHost(), terminalOf(), terminalOf()];
  link(t, live, host.pair, { protocol: 'telnet' });
  const recorder = record(live);
  host.send('\xff\xfb\x01one');
  await clock.advance(3000);
  host.send('\x1b=!!t\xf7o');
  await clock.advance(0);
  link(t, again, new Replay(recorder.stop()));
  await clock.advance(2999);
  assert.equal(again.received, 'one');
  await clock.advance(1);
  assert.deepEqual([again.row(1), again.lines()], [' two', live.lines()]);
});

test('a URL or a Blob is loaded and played', async (t) => {
  const v3 = '\ufeff{"version": 3}\r\n\r\n[0, "o", "three"]\r\n';
  const base = await serve(t, { '/a.cast': v3, '/a.raw': Buffer.from('r\xe1w', 'latin1') });
  for (const [source, row] of [
    [`${base}/a.cast`, 'three'],
    [new URL(`${base}/a.raw`), 'raw'],
    [new Replay(new Blob([v3])), 'three'],
  ]) {
    const terminal = terminalOf();
    const connection = link(t, terminal, source);
    await connection.closed;
    assert.equal(terminal.row(0), row);
    assert.equal(connection.transport.progress, 1);
  }
});

test('a URL that cannot be fetched is named in the error', async () => {
  const { opened } = new Replay(new URL('about:nothing'));
  await assert.rejects(opened, /Cannot load the recording about:nothing: ./);
});

test('a missing or damaged recording is an error, and nothing plays', async (t) => {
  const base = await serve(t, { '/bad.cast': `${CAST}[5, "o\n[6, "o", "e"]` });
  for (const [path, message] of [
    ['/none.cast', /^error: .*none\.cast: HTTP 404/],
    ['/bad.cast', /^error: .*line 5:/],
  ]) {
    const terminal = terminalOf();
    const connection = link(t, terminal, base + path);
    await connection.closed;
    assert.match(connection.log[0], message);
    assert.equal(terminal.received, '');
  }
});
