// XMODEM and YMODEM, against a host that is played by hand.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { receiveFiles, sendFiles } from 'vdt-terminal/transfer';
import { block, scripted, started } from './support.js';

const [EOT, ACK, NAK, CAN] = '\x04\x06\x15\x18';
const CHECKSUM = { check: 'checksum' };
const FILE = new File(['one'], 'a.txt', { lastModified: 8000 });
const header = (text) => block(0, text, { fill: '\0' });
const padded = (text) => text.padEnd(128, '\x1a');

async function receiving(t, options) {
  const host = scripted(t);
  const transfer = started(receiveFiles(host.terminal, options));
  assert.equal(await host.say(''), 'C');
  const end = async () => {
    assert.equal(await host.say(EOT, 60), NAK);
    assert.equal(await host.say(EOT, 60), ACK);
    return (await transfer)[0];
  };
  return { ...host, transfer, end };
}

function sending(t, before, files = [FILE], options = {}) {
  const host = scripted(t);
  host.terminal.write(before);
  return { ...host, transfer: started(sendFiles(host.terminal, files, options)) };
}

test('a receiver skips a banner, and takes blocks in pieces, damaged and repeated', async (t) => {
  const { say, end } = await receiving(t, { name: 'mine.bin' });
  const [first, second] = [block(1, 'one'), block(2, 'x'.repeat(1000))];
  assert.equal(await say(`sx a\r\nGive your command.\x01\r\n${first.slice(0, 2)}`, 900), '');
  assert.equal(await say(first.slice(2), 0), ACK);
  assert.equal(await say(first, 300), ACK);
  assert.equal(await say(second.replace('xx', 'xy'), 200), NAK);
  assert.equal(await say(second.slice(0, -1), 1100), NAK);
  assert.equal(await say('', 10_000), NAK);
  assert.equal(await say(second), ACK);
  const file = await end();
  assert.equal(file.name, 'mine.bin');
  assert.equal(await file.text(), padded('one') + 'x'.repeat(1000).padEnd(1024, '\x1a'));
});

test('a receiver falls back to checksums', async (t) => {
  const { say, end } = await receiving(t);
  assert.equal(await say('', 9100), `CC${NAK}`);
  assert.equal(await say(block(1, 'one', CHECKSUM)), ACK);
  assert.equal(await (await end()).text(), padded('one'));
});

test('a late sender may answer a request for CRCs after the fallback', async (t) => {
  const { say, end } = await receiving(t);
  await say('', 9100);
  assert.equal(await say(block(1, 'one')), ACK);
  assert.equal(await say(block(2, 'two', CHECKSUM), 1100), NAK);
  assert.equal(await (await end()).text(), padded('one'));
});

test('a text ends at its first SUB', async (t) => {
  const { say, end } = await receiving(t, { text: true });
  await say(block(1, 'one\r\n\x1aleft in memory'));
  assert.equal(await (await end()).text(), 'one\r\n');
});

test('EOT and CAN in noise end nothing', async (t) => {
  const { say, end } = await receiving(t);
  await say(block(1, 'one'));
  const second = block(2, CAN.repeat(100) + EOT.repeat(28));
  assert.equal(await say(EOT, 60), NAK);
  assert.equal(await say(second.slice(1, -2), 1100), NAK);
  assert.equal(await say(second.slice(1, -2), 1100), NAK);
  assert.equal(await say(second), ACK);
  assert.equal((await end()).size, 256);
});

test('two CANs within a damaged block are no cancel, even if our NAK is lost', async (t) => {
  const { say } = await receiving(t);
  const first = block(1, `${CAN}${CAN}\0`);
  assert.equal(await say(first.replace('\0', 'x'), 200), NAK);
  assert.equal(await say('', 3100), 'C');
  assert.equal(await say(first), ACK);
});

test('a repeat with the next block on its heels gets no ACK of its own', async (t) => {
  const { say } = await receiving(t);
  assert.equal(await say(block(1, 'one') + block(1, 'one') + block(2, 'two'), 500), ACK + ACK);
});

for (const [name, words, reason, message] of [
  ['a lost block', block(3, 'three'), 'damaged', /Block 2 was lost/],
  ['a cancel', `${CAN.repeat(5)}\b\b\b\b\b\r\nA>`, 'cancelled', /host cancelled/],
  ['a cancel within a block', `${block(2, 'x').slice(0, 9)}${CAN}${CAN}`, 'cancelled', /host/],
  ['silence', '', 'timeout', /did not answer at block 2/],
]) {
  test(`a receiver names ${name}`, async (t) => {
    const { say, failure, transfer, terminal } = await receiving(t);
    await say(block(1, 'one'));
    terminal.write(words);
    const error = await failure(transfer);
    assert.deepEqual([error.name, error.reason], ['TransferError', reason]);
    assert.match(error.message, message);
    assert.equal(error.lastSent.includes(CAN + CAN), reason !== 'cancelled');
    assert.equal(terminal.lines().join('').trim(), words.endsWith('A>') ? 'A>' : '');
  });
}

test("the host's reason for giving up reaches the screen", async (t) => {
  const { failure, transfer, terminal } = await receiving(t);
  terminal.write(`No such file\r\n${CAN.repeat(10)}${'\b'.repeat(10)}$ `);
  assert.equal((await failure(transfer)).reason, 'cancelled');
  assert.deepEqual([terminal.row(0), terminal.row(1)], ['No such file', '$']);
});

test('a host that talks for ever, or not at all, times out', async (t) => {
  const { failure, transfer, terminal, clock } = await receiving(t);
  const talk = () => {
    terminal.write('y\r\n'.repeat(100));
    if (terminal.isLineLent) setTimeout(talk, 500);
  };
  talk();
  assert.match((await failure(transfer)).message, /Start its sending program/);
  assert.ok(clock.now < 70_000);
  assert.match((await failure(sendFiles(terminal, [FILE]))).message, /Start its receiving program/);
});

test('an abort in the middle of a block tells the host, and shows only the prompt', async (t) => {
  const cancel = new AbortController();
  const { say, failure, transfer, terminal } = await receiving(t, { signal: cancel.signal });
  const first = block(1, 'secret'.repeat(100), { fill: ' ' });
  await say(first.slice(0, 300));
  cancel.abort();
  assert.match(await say('', 50), /^\x18{2,}/);
  await say(`${first.slice(300)}\r\nA>`);
  assert.equal((await failure(transfer)).name, 'AbortError');
  assert.equal(terminal.lines().join('').trim(), 'A>');
});

test('YMODEM gives exact sizes and dates, and names that are not paths', async (t) => {
  const { say, transfer } = await receiving(t, { protocol: 'ymodem' });
  const names = [
    '../../etc/passwd',
    'C:\\DOS\\A.COM',
    'B:X.COM',
    'a/..',
    'b\x1b\n\xe2\x80\xae.txt',
  ];
  for (const name of names) {
    assert.equal(await say(header(`${name}\x004 10 644`)), `${ACK}C`);
    assert.equal(await say(header(`${name}\x004 10 644`), 300), `${ACK}C`);
    assert.equal(await say(block(1, 'one\x1a')), ACK);
    assert.equal(await say(EOT, 60), `${ACK}C`);
    assert.equal(await say(EOT, 60), `${ACK}C`);
  }
  assert.equal(await say(header('')), ACK);
  const files = await transfer;
  assert.deepEqual(
    files.map(({ name }) => name),
    ['passwd', 'A.COM', 'X.COM', 'received', 'b.txt'],
  );
  assert.deepEqual([await files[0].text(), files[0].lastModified], ['one\x1a', 8000]);
});

test('YMODEM refuses a file that is too large, or that ends early', async (t) => {
  const kept = [];
  const { say, failure, transfer, terminal } = await receiving(t, { protocol: 'ymodem' });
  assert.match(await say(header(`big\0${(256 << 20) + 1}`)), /^\x18\x18/);
  assert.match((await failure(transfer)).message, /^big is too large/);

  const onFile = ({ name }) => kept.push(name);
  const second = started(receiveFiles(terminal, { protocol: 'ymodem', onFile }));
  await say('');
  for (const words of [header('whole\x000'), EOT, header('cut\x00200'), block(1, 'a'), EOT, EOT])
    await say(words, 60);
  assert.equal((await failure(second)).message, 'cut ended after 128 of its 200 bytes.');
  assert.deepEqual(kept, ['whole']);
});

test('a receiver says when the host uses the other protocol', async (t) => {
  const { say, failure, transfer, terminal } = await receiving(t);
  await say(header('a\x001'));
  assert.match((await failure(transfer)).message, /sending by YMODEM, not by XMODEM/);
  const second = started(receiveFiles(terminal, { protocol: 'ymodem' }));
  await say('');
  await say(block(1, 'one'));
  assert.match((await failure(second)).message, /sending by XMODEM, not by YMODEM/);
});

for (const [before, expected] of [
  ['Ready\r\nC', block(1, 'one')],
  ['rb waiting to receive.C', block(1, 'one')],
  ['Ready\r\nCK', block(1, 'one')],
  [`Ready\r\nCCC${NAK}`, block(1, 'one', CHECKSUM)],
  ['Using CRC', ''],
  ['C>', ''],
]) {
  test(`a sender starts as it should after ${JSON.stringify(before)}`, async (t) => {
    assert.equal(await sending(t, before).say('', 200), expected);
  });
}

test("a sender is not started by a banner's C, and leaves the prompt to the screen", async (t) => {
  const { say, transfer, terminal } = sending(t, '');
  await say('');
  for (const letter of 'Ctrl-X Cancels\r\n') assert.equal(await say(letter, 30), '');
  assert.equal(await say(NAK), block(1, 'one', CHECKSUM));
  assert.equal(await say(NAK), block(1, 'one', CHECKSUM));
  assert.equal(await say('\x86', 1100), block(1, 'one', CHECKSUM));
  assert.equal(await say('', 11_000), block(1, 'one', { check: 'crc' }));
  assert.equal(await say(ACK, 2000), EOT);
  assert.equal(await say(NAK), EOT);
  await say(`${ACK}A>`);
  await transfer;
  assert.equal(terminal.row(0), 'A>');
});

test('XMODEM-1K ends with short blocks, and sends only those to a checksum receiver', async (t) => {
  const files = [new File(['x'.repeat(1024 + 129)], 'a')];
  const { say, terminal, transfer } = sending(t, 'C', files, { protocol: 'xmodem-1k' });
  assert.equal(await say('', 200), block(1, 'x'.repeat(1024)));
  assert.equal(await say(ACK), block(2, 'x'.repeat(128)));
  assert.equal(await say(ACK), block(3, 'x'));
  await say(ACK);
  await say(ACK + NAK);
  await transfer;
  started(sendFiles(terminal, files, { protocol: 'xmodem-1k' }));
  assert.equal(await say('', 200), block(1, 'x'.repeat(128), CHECKSUM));
});

test("the second copy's ACK is not taken for the next block's", async (t) => {
  const { say } = sending(t, NAK, [new File(['x'.repeat(129)], 'a')]);
  await say('');
  await say(NAK, 100);
  assert.equal(await say(ACK, 100), '');
  assert.equal(await say(ACK, 500), block(2, 'x', CHECKSUM));
});

test('a lost last ACK costs no second EOT, which would log a shell out', async (t) => {
  const { say, transfer, terminal } = sending(t, NAK);
  await say('');
  assert.equal(await say(ACK), EOT);
  assert.equal(await say('$ ', 1100), '');
  await transfer;
  assert.equal(terminal.row(0), '$');
});

for (const [words, message] of [
  [`${CAN}${CAN}\r\nA>`, /host cancelled/],
  ['Disk full\r\nA>', /program ended/],
]) {
  test(`a sender sends nothing more after ${JSON.stringify(words)}`, async (t) => {
    const { say, failure, transfer, terminal } = sending(t, NAK);
    await say('');
    terminal.write(words);
    const error = await failure(transfer);
    assert.match(error.message, message);
    assert.deepEqual([error.lastSent, terminal.row(1)], ['', 'A>']);
  });
}

test('a sender gives up on a block that never gets through', async (t) => {
  const { failure, transfer, terminal } = sending(t, NAK);
  terminal.addEventListener('data', () => setTimeout(() => terminal.write(NAK), 10));
  assert.match((await failure(transfer)).message, /Too many errors: block 1 failed/);
});

test("YMODEM's header has the name, the size and the date", async (t) => {
  const { say, transfer } = sending(t, 'C', [FILE], { protocol: 'ymodem' });
  assert.equal(await say('', 200), header('a.txt\x003 10'));
  assert.equal(await say(`${ACK}C`), block(1, 'one'));
  assert.equal(await say(ACK), EOT);
  assert.equal(await say(`${ACK}C`), header(''));
  await say(ACK);
  await transfer;
});
