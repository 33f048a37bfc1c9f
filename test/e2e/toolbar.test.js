// <vdt-toolbar> in the demo, with its real shell and with hosts that the tests play.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import {
  launch,
  scratchFolder,
  serveFolder,
  skipWithout,
  startDemo,
  until,
  visit,
} from '../support/browser.js';
import { latin1 } from '../support/rig.js';
import { toolbarOf } from '../support/toolbar.js';
import { COMMANDS } from '../transfer/hosts.js';
import { asReceived, awkwardBytes, block, PROTOCOLS } from '../transfer/support.js';

const browser = await launch();
after(() => browser.close());

async function open(t, url, viewport) {
  const visitor = await visit(t, browser, url, viewport);
  return { ...visitor, ...(await toolbarOf(t, visitor.page)) };
}

/** The static demo, with the test for its host. */
async function openWithHost(t, hash = 'adm-3a', viewport = undefined) {
  const demo = await open(t, `${await serveFolder(t, 'build/site')}/#${hash}`, viewport);
  await demo.page.select('#host', 'socket');
  await demo.page.$eval('vdt-terminal', (element) => {
    window.heard = '';
    element.addEventListener(
      'data',
      ({ detail }) => (window.heard += String.fromCharCode(...detail)),
    );
    element.addEventListener('break', () => (window.heard += '[break]'));
  });
  const heard = () => demo.page.evaluate(() => window.heard);
  return {
    ...demo,
    heard,
    hears: (text) => until(async () => (await heard()) === text, heard),
    write: (text) => demo.page.$eval('vdt-terminal', (element, text) => element.write(text), text),
    drop: (name, text) =>
      demo.page.$eval(
        'vdt-terminal',
        (element, name, text) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], name));
          element.dispatchEvent(
            new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
          );
        },
        name,
        text,
      ),
  };
}

const skip = skipWithout('bash', 'tic', 'sx', 'kermit');
test("a file goes each way by each protocol, through the demo's shell", { skip }, async (t) => {
  const [here, there] = [scratchFolder(t), scratchFolder(t)];
  const { url } = await startDemo(t, [], { HOME: there });
  const { page, shows, pick, choose, click, fill, says, saved, errors } = await open(t, url);
  const run = (command) =>
    page.$eval('vdt-terminal', (element, text) => element.type(text), command);
  await shows(/^\$$/m);
  for (const [index, protocol] of PROTOCOLS.entries()) {
    const bytes = awkwardBytes(5000, index);
    const expected = asReceived(bytes, protocol);
    writeFileSync(join(here, 'data.bin'), bytes);
    await run(`cd; rm -f data.bin; clear; ${COMMANDS[protocol].receive}; echo got $?\r`);
    await shows(/ready to receive|waiting to receive|READY TO RECEIVE/);
    await pick(join(here, 'data.bin'));
    await choose(protocol);
    await click('start');
    await says('status', /^Sent data\.bin \(4\.9 KB\)\.$/);
    await shows(/got 0\n\$$/m);
    assert.deepEqual(new Uint8Array(readFileSync(join(there, 'data.bin'))), expected);

    await run(`clear; ${COMMANDS[protocol].send}; echo gave $?\r`);
    await click('receive');
    await choose(protocol);
    if (protocol.startsWith('xmodem')) await fill('name', 'data.bin');
    await click('start');
    await says('status', /^Received data\.bin/);
    await shows(/gave 0\n\$$/m);
    assert.deepEqual(await saved(/^data\.bin$/), expected);
  }
  assert.deepEqual(errors, []);
});

test('a dropped file is offered, shows its progress, and can be cancelled, on a phone', async (t) => {
  const phone = { width: 375, height: 800, isMobile: true };
  const { page, drop, write, says, click, heard, hears } = await openWithHost(t, 'adm-3a', phone);
  const expectFit = async () => {
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
    const { violations } = await page.evaluate(() => window.axe.run('vdt-toolbar'));
    assert.deepEqual(
      violations.map(({ id }) => id),
      [],
    );
  };
  await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  await drop(`<b>${'long'.repeat(20)}.com`, 'x'.repeat(2048));
  await says('start', /Send/);
  await expectFit();
  assert.equal(await heard(), '');
  await page.keyboard.press('Enter');
  await says('progress', /Waiting for the host/);
  let sent = '';
  for (const [index, reply] of [...'C\x06\x06'].entries()) {
    await write(reply);
    await hears((sent += block(index + 1, 'x'.repeat(128))));
  }
  await says('progress', /^<b>long.*: 256 bytes of 2\.0 KB, [\d.]+ \w+\/s, \d+ \w+ left$/);
  await expectFit();
  await click('cancel');
  await says('status', /^Cancelled\.$/);
  assert.match((await heard()).slice(sent.length), /^\x18\x18/);
  assert.equal(await page.evaluate(() => document.activeElement.localName), 'vdt-terminal');
});

test('a text is typed a line to an echo, with its control codes, and the choices are kept', async (t) => {
  const { page, drop, write, choose, click, fill, find, says, hears } = await openWithHost(t);
  await drop('a.bas', '10 A\f\x1b\r\n20 €\n\x1a\x1a');
  await choose('typing');
  await fill('characterDelay', 2);
  await click('waitsForEcho');
  await click('endsWithCtrlZ');
  await click('start');
  await hears('10 A\f\x1b\r');
  await write('10 A');
  await says('progress', /^a\.bas: 7 bytes of/);
  await hears('10 A\f\x1b\r');
  await write('\r\n');
  await hears('10 A\f\x1b\r20 \r');
  await write('20\r\n');
  await hears('10 A\f\x1b\r20 \r\x1a');
  await says('status', /^Typed a\.bas .* no key for: €$/);

  await page.reload();
  await find('send');
  await drop('b.bas', '');
  const valueOf = async (id, name) => (await find(id)).evaluate((node, name) => node[name], name);
  assert.equal(await valueOf('characterDelay', 'value'), '2');
  assert.equal(await valueOf('endsWithCtrlZ', 'checked'), true);
});

test('it saves the scrollback, captures, and sends BREAK', async (t) => {
  const { write, click, saved, hears } = await openWithHost(t, 'adm-3a&scrollback=100');
  const text = Array.from({ length: 60 }, (_, index) => `line ${index}\n`).join('');
  await click('capture');
  await write(`\x07${text.replaceAll('\n', '\r\n')}`);
  await click('capture');
  assert.equal(latin1(await saved(/^capture-.*\.log$/)), `\x07${text.replaceAll('\n', '\r\n')}`);
  await click('save');
  assert.equal(latin1(await saved(/^screen-.*\.txt$/)), text);
  await click('break');
  await hears('[break]');
});

/** Runs in the page: `plug()` adds a USB adapter, each of the same kind. */
function fakeAdapters() {
  const ports = [];
  const serial = Object.assign(new EventTarget(), {
    getPorts: async () => ports,
    requestPort: async () => ports.at(-1),
  });
  Object.defineProperty(navigator, 'serial', { value: serial });
  window.plug = (count) => {
    while (count--) {
      ports.push({
        getInfo: () => ({ usbVendorId: 0x403, usbProductId: 0x6001 }),
        getSignals: async () => ({}),
        setSignals: async () => {},
        close: async () => {},
        async open(options) {
          window.opened = `${ports.indexOf(this)} ${options.dataBits} ${options.parity}`;
          Object.assign(this, { readable: new ReadableStream(), writable: new WritableStream() });
        },
      });
    }
    serial.dispatchEvent(new Event('connect'));
  };
}

test('the remembered adapter is taken when it is plugged in, and never its twin', async (t) => {
  const { page, find, click, says } = await open(t, 'about:blank');
  const origin = await serveFolder(t, 'build/site');
  const opened = () => page.evaluate(() => window.opened);
  const arrive = async (adapters) => {
    await page.goto('about:blank');
    await page.goto(`${origin}/#adm-3a`);
    await find('connect');
    await page.evaluate((count) => window.plug(count), adapters);
  };
  await page.evaluateOnNewDocument(fakeAdapters);
  await arrive(2);
  await (await find('format')).select('even');
  await click('connect');
  await says('status', /Connected/);
  await arrive(1);
  await says('connect', /^Connect$/);
  assert.equal(await opened(), undefined);
  await page.evaluate(() => window.plug(1));
  await says('status', /Connected/);
  assert.equal(await opened(), '1 7 even');
});

test('the static demo opens on a Regent 200, can be installed, and works offline', async (t) => {
  const server = new EventTarget();
  const untilOffline = { after: (stop) => server.addEventListener('stop', stop) };
  const stop = () => server.dispatchEvent(new Event('stop'));
  t.after(stop);
  const origin = await serveFolder(untilOffline, 'build');
  const { page, shows, errors } = await visit(t, browser, `${origin}/site/`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const session = await page.createCDPSession();
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
  assert.deepEqual(installabilityErrors, []);
  stop();
  await page.setCacheEnabled(false);
  await page.reload();
  await shows(/Ready for an order/);
  await page.waitForSelector('vdt-toolbar >>> #connect');
  const shown = await page.$eval('vdt-terminal', ({ terminal }) => [
    terminal.model,
    !!terminal.statusLine,
  ]);
  assert.deepEqual(shown, ['regent-200', true]);
  assert.deepEqual(errors, []);
});

test('choices that were saved in version 1 come back', async (t) => {
  const saved =
    '{"version":1,"baudRate":115200,"isRtsCts":true,"receiveBy":"kermit","isConnected":false}';
  const origin = await serveFolder(t, 'dist', {
    '/': `<script>localStorage.setItem('vdt-toolbar t', '${saved}')</script>
      <script type="module" src="/cdn/loader.js"></script>
      <vdt-terminal id="t"></vdt-terminal><vdt-toolbar for="t"></vdt-toolbar>`,
  });
  const { page } = await visit(t, browser, origin);
  const read = async (id, name) => {
    const control = await until(() => page.$(`vdt-toolbar >>> #${id}`));
    return control.evaluate((element, name) => element[name], name);
  };
  assert.deepEqual(
    [await read('baud', 'value'), await read('rts-cts', 'checked')],
    ['115200', true],
  );
  await page.click('vdt-toolbar >>> #receive');
  assert.equal(await read('protocol', 'value'), 'kermit');
});
