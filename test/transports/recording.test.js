import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { Terminal } from 'vdt-terminal/headless';
import { parseRecording, record, RECORDING_LIMIT } from 'vdt-terminal/transports';
import { bytesOf, latin1, mockClock, terminalOf } from './support.js';

const read = (file) => parseRecording(file).map(({ time, bytes }) => [time, latin1(bytes)]);

const HEADER = '{"version": 2, "width": 80, "height": 24}';
const V2 = `${HEADER}\n[0.25, "o", "café\\r\\n"]\n[1, "i", "x"]\n[1.5, "m", ""]\n[2.5, "o", "\\u001b€"]\n`;
const V3 = `{"version": 3, "term": {"cols": 80, "rows": 24}}\n# a comment\n[0.25, "o", "café\\r\\n"]\n[1, "r", "90x30"]\n[1.25, "o", "\\u001b€"]\n[0, "x", "0"]\n`;
const OUTPUT = [
  [0.25, 'caf\xc3\xa9\r\n'],
  [2.5, '\x1b\xe2\x82\xac'],
];

for (const [name, save] of Object.entries({
  'as a string': (text) => text,
  'as a string with a BOM': (text) => `\ufeff${text}`,
  'as an ArrayBuffer': (text) => new TextEncoder().encode(text).buffer,
  'with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'with CRLF': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'with CR': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'with blank lines and spaces': (text) => Buffer.from(`\n${text.replaceAll('\n', ' \n\t\n')}`),
  'with no last line end': (text) => Buffer.from(text.trimEnd()),
  'with a Ctrl+Z at the end': (text) => Buffer.from(`${text}\x1a`),
  'in UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'in UTF-16BE with no BOM': (text) => Buffer.from(text, 'utf16le').swap16(),
})) {
  test(`asciicast versions 2 and 3 are read ${name}`, () => {
    assert.deepEqual(read(save(V2)), OUTPUT);
    assert.deepEqual(read(save(V3)), OUTPUT);
  });
}

test('idle_time_limit shortens pauses, and time never runs backwards', () => {
  const file =
    '{"idle_time_limit": 2, "version": 2}\n[10, "o", "a"]\n[9, "o", "b"]\n[11, "o", "c"]';
  assert.deepEqual(read(file), [
    [2, 'a'],
    [2, 'b'],
    [3, 'c'],
  ]);
});

test('a header may hold any character', () => {
  assert.deepEqual(read('{"version": 2, "title": "\u2028"}\n[1, "o", "a"]'), [[1, 'a']]);
});

test('a replacement character that was recorded is not damage', () => {
  assert.deepEqual(read(Buffer.from(`${HEADER}\n[1, "o", "\ufffd"]`)), [[1, '\xef\xbf\xbd']]);
});

for (const [name, file, line] of [
  ['a line cut short', `${HEADER}\r\n\r\n[1, "o", "a"]\r\n[2, "o", "b`, 4],
  ['a header cut short', '{"version": 2, "wid', 1],
  ['no header', '\n[1, "o", "a"]', 2],
  ['another version', '{"version": 4}', 1],
  ['a time in quotes', `${HEADER}\n["1", "o", "a"]`, 2],
  ['a negative time', `${HEADER}\n[-1, "o", "a"]`, 2],
  ['no data', `${HEADER}\n[1, "o"]`, 2],
  ['a second header', `${HEADER}\n${HEADER}`, 2],
  ['a Windows code page', bytesOf(`${HEADER}\n[1, "o", "a"]\n[2, "o", "caf\xe9"]`), 3],
]) {
  test(`a recording with ${name} is damaged at line ${line}`, () => {
    assert.throws(() => parseRecording(file), {
      name: 'SyntaxError',
      message: new RegExp(`line ${line}:`),
    });
  });
}

test('anything else is a raw capture, byte for byte, less a BOM', () => {
  for (const raw of ['', '\x1a\xff\x00\x8d\r\n\r\n', '{ not JSON }', '[1] done'])
    assert.deepEqual(read(bytesOf(raw)), [[0, raw]]);
  assert.deepEqual(read(Buffer.from('\ufeffraw')), [[0, 'raw']]);
});

test('a raw capture may start with a banner of # signs', () => {
  const banner = `${'#'.repeat(80)}\r\n`.repeat(20);
  // The time-out only ends a failure, which would otherwise backtrack for ever.
  const outputs = runInNewContext('read(banner)', { read, banner }, { timeout: 10000 });
  assert.deepEqual(outputs, [[0, banner]]);
});

test('a recording is asciicast version 2, and gives back every byte at its time', (t) => {
  const clock = mockClock(t);
  const terminal = terminalOf('adi-universal', { format: '16x40' });
  const everyByte = String.fromCharCode(...Array(256).keys());
  const recorder = record(terminal);
  clock.stall(250);
  terminal.write('one');
  terminal.type('secret');
  clock.stall(1000);
  terminal.write(everyByte);
  const file = recorder.stop();
  const { timestamp, ...header } = JSON.parse(file.split('\n')[0]);
  assert.deepEqual(header, { version: 2, width: 40, height: 16, env: { TERM: terminal.terminfo } });
  assert.ok(Number.isInteger(timestamp));
  assert.deepEqual(read(Buffer.from(file)), [
    [0.25, 'one'],
    [1.25, everyByte],
  ]);
  assert.doesNotMatch(file, /"i"/);
});

test('input is recorded when asked for, and nothing is after stop', (t) => {
  mockClock(t);
  const terminal = terminalOf();
  const recorder = record(terminal, { input: true });
  terminal.type('k');
  recorder.stop();
  terminal.type('late');
  terminal.write('late');
  assert.deepEqual(recorder.stop().split('\n').slice(1), ['[0,"i","k"]', '']);
});

test('a recorder stops at the limit, with a file that can still be played', () => {
  const terminal = new Terminal();
  const recorder = record(terminal);
  // Each of these takes six characters in JSON.
  const nuls = new Uint8Array(1 << 20);
  for (let count = 0; count < 42; count++) terminal.write(nuls);
  assert.equal(recorder.isFull, false);
  terminal.write(nuls);
  const file = recorder.stop();
  assert.ok(recorder.isFull && file.length <= RECORDING_LIMIT && file.endsWith('"]\n'));
});
