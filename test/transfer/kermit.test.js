// Kermit, against a host that is played by hand.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { receiveFiles, sendFiles } from 'vdt-terminal/transfer';
import { bytesOf, latin1 } from '../support/rig.js';
import { contentsOf, packet, scripted, started, withEvenParity } from './support.js';

const protocol = 'kermit';
/** A host with every prefix, block check 1 and attributes, and one that has only the first fields. */
const MODERN = '~* @-#&1~(';
const ANCIENT = '4* @-#';
const typesOf = (sent) => Array.from(sent.matchAll(/\x01..(.)/g), ([, type]) => type).join('');

async function receiving(t, fields = MODERN) {
  const host = scripted(t);
  const transfer = started(receiveFiles(host.terminal, { protocol }));
  assert.equal(await host.say(''), packet(0, 'N'));
  assert.equal(typesOf(await host.say(`Escape back now\r\n${packet(0, 'S', fields)}`)), 'Y');
  assert.equal(await host.say(packet(1, 'F', 'B:DIR/A.COM')), packet(1, 'Y'));
  return { ...host, transfer };
}

async function sending(t, contents, fields = MODERN, settings = {}) {
  const host = scripted(t, settings);
  const files = [new File([bytesOf(contents)], 'a#b')];
  const transfer = started(sendFiles(host.terminal, files, { protocol }));
  const start = await host.say('');
  assert.equal(await host.say(start), '', 'its own echo is no answer');
  return { ...host, transfer, name: await host.say(packet(0, 'Y', fields)) };
}

test('a receiver undoes every prefix, and takes damaged and repeated packets', async (t) => {
  const { say, transfer, terminal } = await receiving(t);
  const data = packet(2, 'D', 'a#M#?###&#~&a&#@~%x~#&##');
  assert.equal(await say(data.replace('a', 'b')), packet(2, 'N'));
  assert.equal(await say(data.slice(1), 1100), packet(2, 'N'));
  assert.equal(await say(data.slice(0, 9) + data), packet(2, 'Y'));
  assert.equal(await say(data), packet(2, 'Y'));
  await say(packet(3, 'Z'));
  assert.equal(await say(`${packet(4, 'B')}A>`), packet(4, 'Y'));
  const [file] = await transfer;
  assert.equal(latin1(await contentsOf(file)), 'a\r\x7f#&~\xe1\x80xxxxx\xa3\xa3\xa3');
  assert.deepEqual([file.name, terminal.row(0)], ['A.COM', 'A>']);
});

test('a receiver sees that the host uses parity, and asks for the prefix', async (t) => {
  const { say, terminal } = scripted(t);
  started(receiveFiles(terminal, { protocol }));
  await say('');
  const answer = await say(bytesOf(packet(0, 'S', '~* @-#Y1')).map(withEvenParity));
  assert.equal(answer.slice(3, 12), 'Y~* @-#&1');
});

for (const [words, reason, message] of [
  [packet(2, 'E', 'Disk#Jerror'), 'cancelled', /cancelled the transfer: Disk error$/],
  [packet(2, 'Z', 'D') + packet(3, 'B'), 'cancelled', /cancelled/],
  [packet(2, 'A', '1)268435457'), 'too-large', /^A\.COM is too large/],
  [packet(2, 'A', '!&300000'), 'too-large', /too large/],
  [packet(2, 'A', '""B81!9') + packet(3, 'Z'), 'damaged', /after 0 of its 9 bytes/],
  [packet(2, 'D', 'a#'), 'protocol', /broken prefix/],
  [packet(2, 'B'), 'protocol', /type B/],
  ['\r\nA>', 'cancelled', /program ended/],
  ['', 'timeout', /did not answer/],
]) {
  test(`a receiver fails as ${reason} after ${JSON.stringify(words)}`, async (t) => {
    const { failure, transfer, terminal } = await receiving(t);
    terminal.write(words);
    const error = await failure(transfer);
    assert.equal(error.reason, reason);
    assert.match(error.message, message);
    assert.equal(typesOf(error.lastSent).endsWith('E'), reason !== 'cancelled');
  });
}

test('a sender prefixes, counts repeats, and reads NAKs rightly', async (t) => {
  const { say, name, transfer } = await sending(t, '\r&~\xe1\x80xxxxx');
  assert.equal(name, packet(1, 'F', 'a##b'));
  assert.equal(await say(packet(1, 'N')), name);
  assert.equal(await say(packet(0, 'Y')), '');
  assert.equal(await say(packet(1, 'Y')), packet(2, 'A', '""B81"10'));
  assert.equal(await say(packet(3, 'N')), packet(3, 'D', '#M#&#~&a&#@~%x'));
  assert.equal(await say(packet(3, 'Y')), packet(4, 'Z'));
  assert.equal(await say(packet(4, 'Y')), packet(5, 'B'));
  assert.equal(await say('\r\n$ ', 1100), '');
  await transfer;
});

test('an old host gets short packets, padding, its own line end and no repeat counts', async (t) => {
  const { say, name } = await sending(t, '~'.repeat(30), '4*"@*#');
  const framed = (text) => `\0\0${text.slice(0, -1)}\n`;
  assert.equal(name, framed(packet(1, 'F', 'a##b')));
  assert.equal(await say(packet(1, 'Y')), framed(packet(2, 'D', '~'.repeat(17))));
});

test('a binary file is not sent on seven bits to a host that cannot prefix', async (t) => {
  const { failure, transfer, terminal } = await sending(t, '\x80', ANCIENT, { parity: 'even' });
  terminal.write(packet(1, 'Y'));
  assert.match((await failure(transfer)).message, /needs eight bits/);
});

for (const [reason, answers] of [
  ['refused', ['', 'N1']],
  ['cancelled', ['', '', 'X']],
]) {
  test(`a file that the host has ${reason} is closed and discarded`, async (t) => {
    const { say, failure, transfer } = await sending(t, 'one');
    let sent;
    for (const [index, data] of answers.entries()) sent = await say(packet(index + 1, 'Y', data));
    const next = answers.length + 1;
    assert.equal(sent, packet(next, 'Z', 'D'));
    assert.equal(await say(packet(next, 'Y')), packet(next + 1, 'B'));
    await say(packet(next + 1, 'Y'));
    assert.equal((await failure(transfer)).reason, reason);
  });
}

test('a command line that echoes gets few packets, and a minute to start its Kermit', async (t) => {
  const { terminal, failure, clock } = scripted(t);
  terminal.addEventListener('data', () => terminal.write('not found\r\n$ '));
  const error = await failure(receiveFiles(terminal, { protocol }));
  assert.match(error.message, /Start its sending program/);
  assert.ok(clock.now >= 60_000 && typesOf(error.lastSent).length < 20);
});
