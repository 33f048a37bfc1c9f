// The formats other than asciicast 2 and 3. test/e2e/recorders.test.js has files from the real tools.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { parseRecording, RECORDING_LIMIT, Replay } from 'vdt-terminal/transports';
import { utf8 } from './recordings/support.js';
import { bytesOf, counting, latin1, link, terminalOf, ttyrecOf } from './support.js';

const read = (file, timing) =>
  parseRecording(file, { timing }).map(({ time, bytes }) => [time, latin1(bytes)]);

async function played(t, source, options) {
  const terminal = terminalOf();
  const replay = new Replay(source, options);
  replay.speed = 1000;
  await replay.opened;
  await link(t, terminal, replay).closed;
  return terminal.received;
}

const OUTPUT = [
  [0, 'one\r\n'],
  [1.25, 'tw\xef'],
];
const V1 = { version: 1, width: 80, title: '"stdout": [', stdout: OUTPUT, env: { TERM: 'adm3a' } };
const LOG =
  'Script started on 2024-01-02 03:04:05+00:00 [TERM="adm3a"]\none\r\ntw\xef\nScript done\n';
const TIMING = '0.000000 5\n1.250000 3\n';

for (const [name, file, timing] of [
  ['asciicast 1 on one line', JSON.stringify(V1)],
  ['asciicast 1, indented', Buffer.from(JSON.stringify(V1, null, 2).replaceAll('\n', '\r\n'))],
  ['asciicast 1 in UTF-16', Buffer.from(`\ufeff${JSON.stringify(V1)}`, 'utf16le')],
  [
    'asciicast 1 with sorted keys',
    JSON.stringify({ command: 'sh', stdout: OUTPUT, version: 1 }, null, 1),
  ],
  ['a ttyrec', ttyrecOf(OUTPUT)],
  ['a ttyrec that starts at time 0', ttyrecOf(OUTPUT, 0)],
  ['a script log', bytesOf(LOG), TIMING],
  ['a script log after its timing file', TIMING, bytesOf(LOG)],
  [
    'a script log in German',
    LOG.replace('started on', 'gestartet auf'),
    '0,000000 5\r\n1,250000 3',
  ],
  ['a script log with no banner', 'one\r\ntw\xef', Buffer.from(`\ufeff${TIMING}\n`, 'utf16le')],
  [
    'a script log in the advanced format',
    LOG,
    'H 0.000000 OUTPUT_LOG o\nH 0.000000 INPUT_LOG i\nO 0.000000 5\nI 0.5 9\nS 0.5 SIGWINCH ROWS=1\nO 0.25 3',
  ],
]) {
  test(`${name} is read, and plays gzipped too`, async (t) => {
    const last = name.startsWith('asciicast') ? 'tw\xc3\xaf' : 'tw\xef';
    assert.deepEqual(read(file, timing), [OUTPUT[0], [1.25, last]]);
    // JSON is saved as UTF-8, and a log as its bytes.
    const packed = (data) => gzipSync(data[0] === '{' ? data : bytesOf(data));
    const options = { timing: timing && new Blob([packed(timing)]) };
    assert.equal(await played(t, packed(file), options), 'one\r\ntw\xef');
  });
}

test("a ttyrec's time never runs backwards, when its clock was set back", () => {
  const file = ttyrecOf([
    [5, 'a'],
    [6, 'b'],
    [2, 'c'],
    [2.5, 'd'],
  ]);
  assert.deepEqual(read(file), [
    [0, 'a'],
    [1, 'b'],
    [1, 'c'],
    [1.5, 'd'],
  ]);
});

test('a capture in UTF-16 gives its characters as bytes, with or without a mark', () => {
  for (const mark of ['\ufeff', '']) {
    const file = Buffer.from(`${mark}\x1alogin: caf\xe9\r\n${'.'.repeat(64)}€`, 'utf16le');
    for (const encoded of [file, Buffer.from(file).swap16()])
      assert.deepEqual(read(encoded), [[0, `\x1alogin: caf\xe9\r\n${'.'.repeat(64)}?`]]);
  }
});

test('a capture that only starts like another format stays as it is', () => {
  for (const raw of [
    '\xff\xfe\x01\xff\xfb\x03login: ',
    '\xfe\xff\xe8\xe5\xec\xec\xef',
    `${'\0'.repeat(40)}tape leader`,
    'ok\r\n\0\0\0\0A\r\n\0\0\0\0and fill characters after each line',
    'ab\r\0cd\r\0efg\n',
    '3.141592 is pi',
    '{\r\n  "name": "package.json",\r\n  "version": "1.0.0"\r\n}',
  ])
    assert.deepEqual(read(bytesOf(raw)), [[0, raw]]);
});

test('an output of any length is read whole', async (t) => {
  const text = `${counting(300000)}\x1b"\\\xe9`.repeat(2);
  const wide = `${'😀'.repeat(40000)}.`;
  for (const [file, bytes, expected = text] of [
    [
      `{"version":2}\n${JSON.stringify([0, 'i', text])}\n${JSON.stringify([0, 'o', text])}\r\n`,
      utf8(text),
    ],
    [`{"version":2}\n${JSON.stringify([0, 'o', wide])}`, utf8(wide), `${'?'.repeat(40000)}.`],
    [JSON.stringify({ version: 1, stdout: [[0, text]] }), utf8(text)],
    [ttyrecOf([[0, text]]), text],
  ]) {
    const outputs = read(Buffer.from(file));
    assert.ok(outputs.length === 1 && outputs[0][1] === bytes);
    assert.ok((await played(t, new Blob([file]))) === expected);
  }
});

for (const [name, message, file, timing] of [
  ['asciicast 1 with a bad delay', /line 2: /, '{"version": 1,\n"stdout": [[-1, "a"]]}'],
  ['a bad timing file', /line 3 of its timing file: expected/, LOG, `${TIMING}soon 3`],
  ['a timing file alone', /only a timing file/, TIMING],
  ['bzip2', /packed with bzip2/, 'BZh91AY&SY...'],
  ['gzip cut short', /gzip cannot unpack/, gzipSync(counting(9999)).subarray(0, -20)],
]) {
  test(`${name} is refused with the cause`, async () => {
    await assert.rejects(new Replay(file, { timing }).opened, { name: 'SyntaxError', message });
  });
}

test('a recording past the limit is refused by name, however it comes', async (t) => {
  const refusal = { name: 'RangeError', message: /limit of 256 MB/ };
  const tooLong = new Uint8Array(RECORDING_LIMIT + 1);
  assert.throws(() => parseRecording(tooLong), refusal);
  const member = gzipSync(tooLong.subarray(0, RECORDING_LIMIT / 64 + 1));
  // This server never sends the body, so only its length can be the reason.
  const server = createServer((_, response) =>
    response.writeHead(200, { 'content-length': tooLong.length }).flushHeaders(),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  for (const source of [
    tooLong,
    new Blob(Array(257).fill(new Blob([tooLong.subarray(0, 1 << 20)]))),
    Buffer.concat(Array(64).fill(member)),
    new URL(`http://127.0.0.1:${server.address().port}/`),
  ])
    await assert.rejects(new Replay(source).opened, refusal);
});
