// Against lrzsz and C-Kermit. The programs sleep between steps, so the tests run side by side.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { receiveFiles, sendFiles } from 'vdt-terminal/transfer';
import { scratchFolder, skipWithout, until } from '../support/browser.js';
import { COMMANDS, rawSocket, shows, telnetd } from './hosts.js';
import { asReceived, awkwardBytes, contentsOf, PROTOCOLS, withEvenParity } from './support.js';

const BYTES = awkwardBytes(9000);
const SUCCESS = /^ended 0>/m;
const skip = skipWithout('sx', 'kermit', 'telnetd');
const onDisk = (folder, name = 'data.bin') => new Uint8Array(readFileSync(join(folder, name)));

function folderWithFile(t, bytes = BYTES) {
  const folder = scratchFolder(t);
  writeFileSync(join(folder, 'data.bin'), bytes);
  return folder;
}

function bothWays(title, protocol, makeHost, commands = COMMANDS[protocol]) {
  test(`${protocol} to the host, ${title}`, async (t) => {
    const folder = scratchFolder(t);
    const terminal = await makeHost()(t, commands.receive, folder);
    await until(() => /[C\x15]$|READY/.test(terminal.received.replace(/[^]/g, withoutParity)));
    await sendFiles(terminal, [new File([BYTES], 'data.bin')], { protocol });
    await shows(terminal, SUCCESS);
    assert.deepEqual(onDisk(folder), asReceived(BYTES, protocol));
  });

  test(`${protocol} from the host, ${title}`, async (t) => {
    const terminal = await makeHost()(t, commands.send, folderWithFile(t));
    const [file] = await receiveFiles(terminal, { protocol, name: 'data.bin' });
    await shows(terminal, SUCCESS);
    assert.equal(file.name, 'data.bin');
    assert.deepEqual(await contentsOf(file), asReceived(BYTES, protocol));
  });
}

function withoutParity(character) {
  return String.fromCharCode(character.charCodeAt(0) & 0x7f);
}

/** Damages the bytes at two places of a stream, and drops the one at a third. */
function faulty() {
  let place = 0;
  const fault = (byte, at) => (at === 5000 ? [] : at === 700 || at === 3000 ? byte ^ 0x20 : byte);
  return (bytes) => Uint8Array.from([...bytes].flatMap((byte) => fault(byte, place++)));
}

async function zmodemRecipe() {
  const [, recipe] = /### ZMODEM[^]*?```js\n([^]*?)```/.exec(readFileSync('docs/transfer.md'));
  const code = recipe.replace(/from '(.*)'/g, (_, name) => `from '${import.meta.resolve(name)}'`);
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).zmodem;
}

describe('real programs', { skip, concurrency: true }, () => {
  for (const protocol of PROTOCOLS) {
    bothWays('by a raw socket', protocol, rawSocket);
    bothWays('by telnetd', protocol, () => telnetd);
    bothWays('on a line that damages and drops bytes', protocol, () =>
      rawSocket({ toHost: faulty(), fromHost: faulty() }),
    );

    test(`${protocol}: a cancel stops the host's program, and its prompt is shown`, async (t) => {
      const folder = folderWithFile(t, awkwardBytes(200_000));
      const terminal = await rawSocket()(t, COMMANDS[protocol].send, folder);
      const cancel = new AbortController();
      const onProgress = (done) => done > 3000 && cancel.abort();
      const transfer = receiveFiles(terminal, { protocol, signal: cancel.signal, onProgress });
      await assert.rejects(transfer, { name: 'AbortError' });
      await shows(terminal, /^ended [1-9]\d*>/m);
    });
  }

  test('xmodem to a host that wants checksums', async (t) => {
    const folder = scratchFolder(t);
    const terminal = await rawSocket()(t, 'rx data.bin', folder);
    await sendFiles(terminal, [new File([BYTES], 'a')], { protocol: 'xmodem-1k' });
    await shows(terminal, SUCCESS);
    assert.deepEqual(onDisk(folder), asReceived(BYTES, 'xmodem'));
  });

  test('xmodem from a host that does not know the request for CRCs', async (t) => {
    const toHost = (bytes) => bytes.filter((byte) => byte !== 0x43);
    const terminal = await rawSocket({ toHost })(t, 'sx data.bin', folderWithFile(t));
    const [file] = await receiveFiles(terminal, { timeout: 4000 });
    assert.deepEqual(await contentsOf(file), asReceived(BYTES, 'xmodem'));
  });

  const kermitWith = (options) => ({
    send: `kermit -Y -C "${options},send data.bin,exit"`,
    receive: `kermit -Y -C "${options},receive,exit"`,
  });
  const evenParity = (bytes) => bytes.map(withEvenParity);
  const sevenBits = (settings) => () =>
    rawSocket({ toHost: evenParity, fromHost: evenParity, settings });
  bothWays('on seven bits', 'kermit', sevenBits({ parity: 'even' }), kermitWith('set parity even'));
  bothWays(
    "on seven bits, with the terminal's parity unset",
    'kermit',
    sevenBits(),
    kermitWith('set parity even'),
  );
  for (const check of [1, 2]) {
    const options = `set block-check ${check},set receive packet-length 40,set repeat counts off`;
    bothWays(`with check ${check} and short packets`, 'kermit', rawSocket, kermitWith(options));
  }

  test('C-Kermit, left to itself, converts neither a text nor its name', async (t) => {
    const folder = scratchFolder(t);
    writeFileSync(join(folder, 'Read.txt'), 'one\ntwo\n');
    const command = 'kermit -Y -s Read.txt data.bin';
    writeFileSync(join(folder, 'data.bin'), BYTES);
    const terminal = await rawSocket()(t, command, folder);
    const [text, data] = await receiveFiles(terminal, { protocol: 'kermit' });
    assert.deepEqual([text.name, await text.text()], ['Read.txt', 'one\ntwo\n']);
    assert.deepEqual(await contentsOf(data), BYTES);
  });

  test("the docs' ZMODEM recipe receives", async (t) => {
    const terminal = await rawSocket()(t, 'sz data.bin', folderWithFile(t));
    await shows(terminal, /B00/);
    const [file] = await (await zmodemRecipe())(terminal);
    await shows(terminal, SUCCESS);
    assert.deepEqual([file.name, await contentsOf(file)], ['data.bin', BYTES]);
  });

  test("the docs' ZMODEM recipe sends", async (t) => {
    const folder = scratchFolder(t);
    const terminal = await rawSocket()(t, 'rz', folder);
    await shows(terminal, /B01/);
    await (
      await zmodemRecipe()
    )(terminal, [new File([BYTES], 'data.bin')]);
    await shows(terminal, SUCCESS);
    assert.deepEqual(onDisk(folder), BYTES);
  });
});
