// An asciicast's text, and the two forms in which `record` keeps a host's bytes.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseRecording, record } from 'vdt-terminal/transports';
import { latin1, terminalOf } from '../support.js';
import { SESSIONS } from './sessions.js';
import { castOf, play, utf8 } from './support.js';

const MODERN = { model: 'vt102', settings: { modernHost: true } };
const SIZE = { width: 80, height: 24 };
const bytesIn = (file) =>
  parseRecording(file)
    .map(({ bytes }) => latin1(bytes))
    .join('');

function recorded(writes, modernHost) {
  const terminal = terminalOf('adm-3a', { modernHost });
  const recorder = record(terminal);
  for (const text of writes) terminal.write(text);
  return recorder.stop();
}

/** What any other player shows. */
const textIn = (file) =>
  file
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => JSON.parse(line)[2]);

for (const [name, fileOf] of Object.entries({
  'version 1': (text) => JSON.stringify({ version: 1, ...SIZE, stdout: [[0, text]] }),
  'version 2': (text) => castOf({ version: 2, ...SIZE }, [0, 'o', text]),
  'version 2, with SHELL': (text) =>
    castOf({ version: 2, ...SIZE, timestamp: 1, env: { SHELL: null, TERM: 'vt102' } }, [
      0,
      'o',
      text,
    ]),
  'version 3': (text) => castOf({ version: 3, term: { cols: 80, rows: 24 } }, [0, 'o', text]),
})) {
  test(`the text of ${name} is Unicode`, async (t) => {
    for (const text of ['┌─┐ 20° ±1 £5', '20° ±1 £5']) {
      const { terminal } = await play(t, Buffer.from(fileOf(text)), MODERN);
      assert.equal(terminal.row(0), text);
      assert.equal(bytesIn(fileOf(text)), utf8(text));
    }
  });
}

test('without modernHost a character takes one cell, and is never a command', async (t) => {
  const file = castOf({ version: 2 }, [0, 'o', `one ${'┌'.repeat(20)} two`]);
  const { terminal } = await play(t, file, { model: 'regent-25' });
  assert.equal(terminal.row(0), `one ${'?'.repeat(20)} two`);
});

test('text that cannot be bytes is Unicode, even under the header of the byte form', () => {
  const header = { version: 2, ...SIZE, timestamp: 1, env: { TERM: 'xterm' } };
  assert.equal(bytesIn(castOf(header, [0, 'o', '┌°'])), utf8('┌°'));
});

for (const [name, writes] of Object.entries(SESSIONS)) {
  test(`${name} gives the bytes that were recorded`, async (t) => {
    const file = readFileSync(new URL(name, import.meta.url));
    assert.equal(bytesIn(file), writes.join(''));
    for (const modernHost of [false, true]) {
      const { terminal } = await play(t, file, { settings: { modernHost } });
      assert.equal(terminal.received, writes.join(''));
    }
  });
}

test('other players see UTF-8 as its text, however the writes cut it', () => {
  for (const modernHost of [false, true])
    assert.deepEqual(textIn(recorded([...utf8('é😀')], modernHost)), ['', 'é', '', '', '', '😀']);
});

test('with modernHost, a stray byte does not spoil the text around it', () => {
  assert.deepEqual(textIn(recorded([`\xa9${utf8('é')}\xc3`], true)), ['\uf7a9é\uf7c3']);
});

test('a key between two halves of a character does not break it', () => {
  const terminal = terminalOf('vt102', { modernHost: true });
  const recorder = record({ terminal }, { input: true });
  terminal.run('\xc3', { type: 'k' }, '\xa9');
  assert.deepEqual(textIn(recorder.stop()), ['', 'k', 'é']);
});

test('any bytes come back, from a file that is well-formed Unicode', () => {
  const edge = fc.constantFrom(
    ...'\x80\x8f\x90\x9d\x9e\x9f\xa0\xbb\xbf\xc1\xc2\xe0\xed\xef\xf0\xf4a',
  );
  const write = fc.oneof(fc.string({ unit: edge }), fc.string({ unit: 'binary' }).map(utf8));
  const comesBack = fc.property(fc.array(write), fc.boolean(), (writes, modernHost) => {
    const file = recorded(writes, modernHost);
    assert.ok(textIn(file).every((text) => text.isWellFormed()));
    assert.equal(bytesIn(Buffer.from(file)), writes.join(''));
  });
  fc.assert(comesBack, { seed: 1, numRuns: 200 });
});
