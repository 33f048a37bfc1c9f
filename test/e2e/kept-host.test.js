// The demo's server keeps a program or a telnet call while its page is away.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { after, test } from 'node:test';
import { WebSocket } from 'ws';
import { launch, startDemo, until, visit } from '../support/browser.js';

const browser = await launch();
after(() => browser.close());

const MIB = 1 << 20;
const [IAC, SB, SE, WILL, DO, BREAK] = '\xff\xfa\xf0\xfb\xfd\xf3';
const [BINARY, WINDOW_SIZE] = '\x00\x1f';

/** A demo whose telnet host is ours. */
async function startWithHost(t) {
  const host = { calls: [], heard: '', send: (text) => host.calls.at(-1).write(text, 'latin1') };
  const server = createServer((call) => {
    host.calls.push(call.on('error', () => {}));
    call.on('data', (data) => (host.heard += data.toString('latin1')));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close());
  const { url } = await startDemo(t, ['--telnet', `127.0.0.1:${server.address().port}`]);
  host.hears = (text) =>
    until(
      () => host.heard.endsWith(text),
      () => JSON.stringify(host.heard),
    );
  return { host, url };
}

async function open(t, url, hash) {
  const visitor = await visit(t, browser, `${url}#${hash}`);
  await isOnLine(visitor.page);
  return visitor;
}

const isOnLine = (page) => page.waitForSelector('#state.on-line');

/** As the page dials. `past` is the server's first message, and `text` the data after it. */
async function dial(url) {
  const address = `ws://${url.host}/host${url.search}&keep`;
  const socket = Object.assign(new WebSocket(address, 'tty', { origin: url.origin }), { text: '' });
  socket.on('message', (message) => {
    if (socket.past) socket.text += message.toString('latin1', 1);
    else socket.past = message.toString('latin1');
  });
  await until(() => socket.past);
  return socket;
}

test('a reload puts the screen back, and each question gets one answer', async (t) => {
  const { host, url } = await startWithHost(t);
  const { page, shows, errors } = await open(t, url, 'vt102&duplex=half');
  // The title is further back than the server remembers, and what was typed never came from it.
  host.send(`${IAC}${DO}${BINARY}Title\x1b[5n${'\x1b[3Hbusy'.repeat(MIB / 6)}\x1b[3Hdone `);
  await shows(/done/);
  await page.keyboard.type('typed');
  await host.hears('typed');
  await page.reload();
  await shows(/^Title\n\ndone typed\n+$/);
  const address = page.url();
  await page.goto('about:blank');
  host.send('\r\nmeanwhile\x1b[6n');
  await page.goto(address);
  await shows(/^Title\n\ndone typed\nmeanwhile\n+$/);
  await page.keyboard.press('Enter');
  await host.hears('\r');
  assert.equal(host.heard, `${IAC}${WILL}${BINARY}\x1b[0ntyped\x1b[4;10R\r`);
  assert.deepEqual([host.calls.length, errors], [1, []]);
});

test('another tab takes the host and its screen, and answers nothing again', async (t) => {
  const { host, url } = await startWithHost(t);
  const first = await open(t, url, 'vt102');
  host.send('login:\x1b[5n');
  await host.hears('\x1b[0n');
  const second = await open(t, url, 'vt102');
  await second.shows(/^login:/);
  await second.page.keyboard.type('k');
  await second.page.$eval('vdt-terminal', (element) => element.press('Break'));
  await host.hears(IAC + BREAK);
  assert.equal(host.heard, `\x1b[0nk${IAC}${BREAK}`);
  const state = () => first.page.$eval('#state', ({ textContent }) => textContent);
  await until(async () => /another page has taken the host/.test(await state()), state);
});

test('on a paced line, a reload loses nothing that was still on its way', async (t) => {
  const { host, url } = await startWithHost(t);
  const { page, shows } = await open(t, url, 'vt102&pace&baud=110');
  host.send(`start${'.'.repeat(600)}end`);
  await shows(/^s/);
  await page.reload();
  await shows(/^start\.{75}\n(\.{80}\n){6}\.{45}end\n+$/);
});

test('a program lives through a reload, and starts again at a power cycle', async (t) => {
  const { url } = await startDemo(t, ['--', 'sh', '-c', 'echo $$ $TERM; exec cat']);
  const { page, shows, lines } = await open(t, url, 'vt52');
  await shows(/^\d+ vt52/);
  const [first] = await lines();
  await page.reload();
  await isOnLine(page);
  await page.keyboard.type('here\n');
  await shows(new RegExp(`^${first}\nhere\nhere\n+$`));
  await page.click('#reset');
  await shows(new RegExp(`^(?!${first})\\d+ vt52\n+$`));
});

test('with no page, the host runs on, and only the last of its output is kept', async (t) => {
  const { host, url } = await startWithHost(t);
  const first = await dial(url);
  first.send('2');
  first.close();
  await once(first, 'close');
  const output = Array.from({ length: MIB / 2 }, (_, index) => index).join(' ');
  // The server answers this once it has read all that comes before it.
  host.send(`${output}${IAC}${DO}${BINARY}`);
  await host.hears(WILL + BINARY);
  const second = await dial(url);
  await until(() => second.text.endsWith(output.slice(-20)));
  assert.ok(second.text.length < 1.1 * MIB && output.endsWith(second.text));
});

test('every byte passes both ways, and the host hears of a new size', async (t) => {
  const { host, url } = await startWithHost(t);
  const socket = await dial(url);
  const bytes = String.fromCharCode(...Array(256).keys(), 13, 0);
  const escaped = bytes.replace(IAC, IAC + IAC);
  const size = (columns, rows) =>
    `${IAC}${SB}${WINDOW_SIZE}${String.fromCharCode(0, columns, 0, rows)}${IAC}${SE}`;
  await until(() => host.calls.length);
  host.send(`${IAC}${WILL}${BINARY}${IAC}${DO}${BINARY}${IAC}${DO}${WINDOW_SIZE}${escaped}`);
  await host.hears(size(80, 24));
  await until(() => socket.text === bytes);
  socket.send(Buffer.from(`0${bytes}`, 'latin1'));
  await host.hears(escaped);
  socket.send('1{"columns":132,"rows":30}');
  await host.hears(size(132, 30));
});

test('a file transfer asks a telnet host for BINARY, and waits for it', async (t) => {
  const { host, url } = await startWithHost(t);
  const { page } = await open(t, url, 'vt102');
  await page.$eval('vdt-terminal', ({ terminal }) => {
    window.loan = terminal.lendLine({ dataBits: 8, room: Infinity, receive() {} });
    document.querySelector('vdt-terminal').connection.transport.followLoan();
    window.loan.send(Uint8Array.of(13, 1));
  });
  await until(() => host.heard.includes(DO + BINARY) && host.heard.includes(WILL + BINARY));
  host.send(`${IAC}${WILL}${BINARY}${IAC}${DO}${BINARY}`);
  await host.hears('\r\x01');
});

test('when the host hangs up the page is told, and the next page calls again', async (t) => {
  const { host, url } = await startWithHost(t);
  const socket = await dial(url);
  (await until(() => host.calls[0])).end('bye');
  const [, reason] = await once(socket, 'close');
  assert.deepEqual([socket.text, `${reason}`], ['bye', 'the telnet host hung up']);
  assert.match((await dial(url)).past, /"offset":0}\n$/);
  await until(() => host.calls.length === 2);
});
