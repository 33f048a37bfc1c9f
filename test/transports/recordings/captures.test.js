// Raw captures as people have them: with bare line feeds, from `script`, and ANSI pictures.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Replay } from 'vdt-terminal/transports';
import { bytesOf, ttyrecOf } from '../support.js';
import { castOf, play, utf8 } from './support.js';

const received = async (t, text, options) =>
  (await play(t, bytesOf(text), options)).terminal.received;

test('a capture with no CR LF plays as a tty would have sent it', async (t) => {
  for (const text of [
    '\none\n\ntwo\rthree\n',
    'a\x1b[2\nJb',
    utf8('a\n「b」\n'),
    'line\n'.repeat(20000),
  ])
    assert.ok((await received(t, text, { model: 'vt100' })) === text.replaceAll('\n', '\r\n'));
});

test('one CR LF anywhere shows that a bare LF is meant', async (t) => {
  const acrossPieces = `a\n${'.'.repeat(65533)}\r\n`;
  for (const text of ['a\nb\r\n', 'a\nb\r\0\0\n', 'a\x8d\nb\n', acrossPieces])
    assert.ok((await received(t, text)) === text);
});

test('a recording with timing was made after the tty, and stays as it is', async (t) => {
  for (const file of [castOf({ version: 2 }, [0, 'o', 'a\nb']), ttyrecOf([[0, 'a\nb']])])
    assert.equal((await play(t, file)).terminal.received, 'a\nb');
});

test('the page can say otherwise', async (t) => {
  assert.equal(await received(t, 'a\nb', { convertEol: 'off' }), 'a\nb');
  assert.equal(await received(t, 'a\nb\r\n', { convertEol: 'on' }), 'a\r\nb\r\r\n');
  assert.throws(() => new Replay('', { convertEol: 'yes' }), /"yes".*auto, on, off/);
});

for (const [model, address, settings] of [
  ['hazeltine-1500', '~\x11\n\n'],
  ['esprit-ii', '\x1b\x11\n\n'],
  ['datapoint-8200', '\t\n\n'],
  ['regent-25', '\v\n\x10\n'],
  ['regent-200', '\v\n\x10\n', { pace: true, baud: 9600 }],
]) {
  test(`${model}: an LF in an address is left alone, and the others are not`, async (t) => {
    const { terminal } = await play(t, `one\ntwo${address}x\ny`, { model, settings });
    assert.deepEqual(
      [0, 1, 10, 11].map((row) => terminal.row(row)),
      ['one', 'two', `${' '.repeat(10)}x`, 'y'],
    );
  });
}

const FACTS = '[COMMAND="TERM=x sh" TERM="adm3a" TTY="/dev/pts/1" COLUMNS="80" LINES="24"]';

test('a log from script plays without the lines that script adds', async (t) => {
  for (const [first, last] of [
    [
      `Script started on 2024-01-02 03:04:05+00:00 ${FACTS}`,
      '\nScript done on 2024 [COMMAND_EXIT_CODE="0"]\n',
    ],
    [
      `Script gestartet auf 2024-01-02 03:04:05 ${FACTS}`,
      '\nScript beendet [COMMAND_EXIT_CODE="0"]\n',
    ],
    ['Script started on Tue Jan  2 03:04:05 1990', '\nScript done on Tue Jan  2 03:05:05 1990\n'],
    ['Script started on Tue Jan  2 03:04:05 1990', ''],
  ])
    assert.equal(await received(t, `${first}\none\r\ntwo${last}`), 'one\r\ntwo');
  const { replay } = await play(t, `Script started on 2024 ${FACTS}\n$`);
  assert.deepEqual([replay.columns, replay.rows, replay.terminalType], [80, 24, 'adm3a']);
});

test('a capture whose first line tells the time is no log', async (t) => {
  assert.equal(await received(t, 'It is 12:30\nlogin:'), 'It is 12:30\r\nlogin:');
});

function sauce(comments = 0) {
  const record = Buffer.alloc(128, ' ').fill(0, 90);
  record.write('SAUCE00A title');
  record.set([1, 1, 80, 0, 200], 94);
  record[104] = comments;
  return (
    (comments ? `COMNT${'a comment'.padEnd(64).repeat(comments)}` : '') + record.toString('latin1')
  );
}

test('an ANSI picture ends at its SUB, or at its SAUCE record if it has none', async (t) => {
  const picture = '\x1b[1m\xdb\xdb\r\nart';
  for (const end of [`\x1a${sauce()}`, `\x1a\x1ajunk${sauce(2)}`, sauce(), sauce(1)]) {
    const { terminal, replay, warnings } = await play(t, bytesOf(picture + end));
    assert.deepEqual([terminal.received, replay.columns, warnings], [picture, 80, []]);
  }
});

test('with no SAUCE record, SUB still clears an ADM-3A', async (t) => {
  assert.equal((await play(t, `old${' '.repeat(200)}\x1anew`)).terminal.row(0), 'new');
});
