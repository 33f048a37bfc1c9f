// The demo as a static site, with its in-page hosts.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { models } from 'vdt-terminal/headless';
import { WebSocketServer } from 'ws';
import { launch, serveFolder, until, visit } from '../support/browser.js';

const browser = await launch();
after(() => browser.close());

async function open(t, model, viewport) {
  const demo = await visit(t, browser, `${await serveFolder(t, 'build/site')}/#${model}`, viewport);
  const textOf = (selector) =>
    demo.page.$eval(selector, (element) => element.text ?? element.textContent);
  const has = (selector, pattern) =>
    until(
      async () => pattern.test(await textOf(selector)),
      () => textOf(selector),
    );
  await has('#state', /On line/);
  return { ...demo, has, textOf };
}

const drop = (page, ...files) =>
  page.evaluate(
    (files) => {
      const dataTransfer = new DataTransfer();
      for (const bytes of files) dataTransfer.items.add(new File([new Uint8Array(bytes)], 'file'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    },
    files.map((file) => [...Buffer.from(file)]),
  );

const cast = (text, header) =>
  `${JSON.stringify({ version: 2, ...header })}\n${JSON.stringify([0, 'o', text])}\n`;
const STEPS = [1, 2, 3, 4, 5, 6];
const STAIRS = /^\n x\n {2}x\n {3}x\n {4}x\n {5}x\n {6}x\n/;
const stairs = (lead) =>
  STEPS.map((step) => `${lead}${String.fromCharCode(32 + step, 32 + step)}x`).join('');
const VT52_STAIRS = `\x1bH\x1bJ${stairs('\x1bY')}`;
const ANSI_STAIRS = STEPS.map((step) => `\x1b[${step + 1};${step + 1}Hx`).join('');

function ttyrec(text) {
  const header = Buffer.alloc(12);
  header.writeUInt32LE(1_700_000_000);
  header.writeUInt32LE(text.length, 8);
  return Buffer.concat([header, Buffer.from(text)]);
}

async function serveSocket(t, onConnection) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 }).on('connection', onConnection);
  t.after(() => {
    server.clients.forEach((socket) => socket.terminate());
    server.close();
  });
  await once(server, 'listening');
  return `ws://127.0.0.1:${server.address().port}`;
}

test('the Regent 200 form is validated, and then printed', async (t) => {
  const { page, shows, chord, has } = await open(t, 'regent-200');
  await shows(/Ready for an order/);
  await page.keyboard.type('Museum shop\t18x51r100\t12');
  await chord('Alt', 't');
  await shows(/An account is five digits/);
  await page.keyboard.type('18151');
  await chord('Alt', 't');
  await shows(/Order 1001 accepted: \$51\.00/);
  await has('#printer', /^ORDER 1001 {2}Museum shop\n {2}12 x Printer ribbon {2}\$51\.00\n$/);
  await has('#monitor', /^> Museum shop {17}18151r100 12 <CR>\n< .*\n$/m);
});

test('the Esprit memo is edited in the terminal', async (t) => {
  const { page, shows, chord, has } = await open(t, 'esprit-ii');
  await shows(/Block mode/);
  await chord('Alt', 'Enter');
  await shows(/360 characters received; still wrong/);
  const press = async (key, times) => {
    while (times--) await page.keyboard.press(key);
  };
  await press('ArrowRight', 47);
  await press('Insert', 1);
  await page.keyboard.type('n');
  await press('Tab', 1);
  await press('ArrowRight', 24);
  await press('Delete', 4);
  await chord('Alt', 'Enter');
  await has('#printer', /for maintenance\.\nPlease log off by five, and take/);
});

test('the ADI keeps its log on a second page', async (t) => {
  const { page, shows } = await open(t, 'adi-universal');
  await shows(/Operator/);
  await page.keyboard.type('Night shift\t42\tAll well\n');
  await shows(/Entry 1 is on page 2/);
  await page.keyboard.press('Escape');
  await page.keyboard.type('2');
  await shows(/42 +Night shift +All well/);
});

test('the Datapoint rolls one window and scrolls another', async (t) => {
  const { page, shows, lines } = await open(t, 'datapoint-8200');
  await shows(/set-up screen/);
  const chart = async () => (await lines()).slice(4, 10).join('\n');
  const before = await chart();
  await page.keyboard.type('hello\n');
  await shows(/\(OPT\)\n0001 hello/);
  await until(async () => (await chart()) !== before);
  assert.match((await lines())[0], /^DATAPOINT 8200/);
});

test('every model has a host that greets it', async (t) => {
  const { page, shows, has, errors } = await open(t, 'datapoint-8200');
  for (const { id, title } of Object.values(models)) {
    await page.select('#model', id);
    await has('#name', new RegExp(title));
    await shows(
      new RegExp(` ${title} .*TERM|Ready for an order|Block mode|Protect mode|ROLL WINDOW`),
    );
  }
  assert.deepEqual(errors, []);
});

test('the tour draws what is typed, and names the code of a key', async (t) => {
  const { page, shows } = await open(t, 'adm-3a');
  await shows(/Your name:/);
  await page.keyboard.type('tx');
  await page.keyboard.press('Backspace');
  await shows(/^\| +##### +\|\n(\| +# +\|\n){6}/m);
  await page.keyboard.press('ArrowUp');
  await shows(/Your name: t +That key sent \^K/);
});

test('the picture fills the glass on every model', async (t) => {
  const { page } = await open(t, '');
  const shares = () =>
    page.evaluate(() => {
      const glass = document.querySelector('.glass');
      const canvas = glass.firstElementChild.shadowRoot.querySelector('canvas');
      return [canvas.offsetWidth / glass.clientWidth, canvas.offsetHeight / glass.clientHeight];
    });
  for (const id of Object.keys(models)) {
    await page.select('#model', id);
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await until(
      async () => (await shares()).every((share) => share > 0.9 && share < 1),
      async () => `${id}: ${await shares()}`,
    );
  }
});

test('the models are grouped by maker', async (t) => {
  const { page } = await open(t, '');
  const listed = await page.$$eval('#model option', (options) =>
    options.map(({ value, parentNode }) => [value, parentNode.label]),
  );
  assert.deepEqual(
    listed.sort(),
    Object.values(models)
      .map(({ id, maker }) => [id, maker])
      .sort(),
  );
});

test('the address holds the set-up, and opens it again', async (t) => {
  const { page, has, textOf } = await open(t, 'adm-3a&answerback=A%26B%5EM');
  await page.select('vdt-setup >>> #phosphor', 'amber');
  await page.click('vdt-setup >>> #autoWrap');
  await page.click('#muted');
  await has('#tag', /answerback="A&amp;B\^M".* muted/);
  const [model, ...switches] = (await page.evaluate(() => location.hash)).split('&');
  assert.equal(model, '#adm-3a');
  assert.deepEqual(switches.sort(), [
    'answerback=A%26B%5EM',
    'auto-wrap=off',
    'muted',
    'phosphor=amber',
  ]);
  const tag = await textOf('#tag');
  await page.reload();
  await has('#state', /On line/);
  assert.equal(await textOf('#tag'), tag);
  await page.evaluate(() => (location.hash = 'tvi950&baud=300'));
  await has('#tag', /<vdt-terminal model="televideo-950" baud="300">/);
});

test('what is wrong in an address is told as text, and the rest is used', async (t) => {
  const { page, has } = await open(t, 'vt52&baud=<b>1</b>&src=elsewhere&crt=7&phosphor=amber');
  await has(
    '#notice-text',
    /Bad value "<b>1<\/b>" for the baud[^]*no switch named "src"[^]*"7" for the crt/,
  );
  await has('#tag', /<vdt-terminal model="vt52" phosphor="amber">/);
  await page.evaluate(() => (location.hash = '<i>%'));
  await has('#notice-text', /Unknown model "<i>%"\. Valid models: adm-3a/);
  assert.equal(await page.$('#notice b, #notice i'), null);
});

test('the tag follows the switches', async (t) => {
  const { page, has } = await open(t, 'regent-25');
  await page.select('vdt-setup >>> #charset', 'german');
  await page.click('vdt-setup >>> #autoScroll');
  await page.click('#muted');
  await has(
    '#tag',
    /<vdt-terminal model="regent-25" auto-scroll="off" charset="german" muted><\/vdt-terminal>$/,
  );
});

test('a dropped recording is replayed', async (t) => {
  const { page, shows, has } = await open(t, 'adm-3a');
  await drop(page, '{"version":2}\n[0.1,"o","<b>played</b>"]\n');
  await shows(/^<b>played<\/b>\n+$/);
  await has('#monitor', /^< <b>played<\/b>\n$/);
  await drop(page, '{"version":2}\n[0.1,"o",\n');
  await has('#state', /damaged at line 2/);
});

test('a recording of any format plays on the model that suits it', async (t) => {
  const { page, shows, has } = await open(t, 'datapoint-8200');
  const log = `Script started on 1982-01-01\n${VT52_STAIRS}`;
  for (const [files, tag] of [
    [[cast(VT52_STAIRS)], 'model="vt52"'],
    [[gzipSync(ttyrec(stairs('\x1b=')))], 'model="adm-3a"'],
    [[`0.010000 ${VT52_STAIRS.length}\n`, log], 'model="vt52"'],
    [[`${ANSI_STAIRS}\r\ncafé`], 'model="vt100" modern-host'],
    [[cast(stairs('\x1b='), { env: { TERM: 'kaypro' } })], 'model="kaypro-ii"'],
  ]) {
    await drop(page, ...files);
    await has('#tag', new RegExp(`<vdt-terminal ${tag}>`));
    await shows(STAIRS);
  }
});

test('a recording of another size plays on a model that can take it, with its Unicode', async (t) => {
  const { page, shows, has, lines, errors } = await open(t, 'adm-3a');
  await drop(page, cast('\x1b[30;95H┌─ 20°', { width: 100, height: 30 }));
  await has('#tag', /model="ansi-color"/);
  await shows(/ {94}┌─ 20°$/);
  assert.deepEqual([(await lines()).length, errors], [30, []]);
  await page.select('#host', 'showcase');
  await until(async () => (await lines()).length === 24);
});

test('a recording that has ended can be played again', async (t) => {
  const { page, shows, has } = await open(t, 'adm-3a');
  await drop(page, '{"version":2}\n[0.1,"o","played"]\n');
  await has('#pause', /Play again/);
  await page.$eval('vdt-terminal', (element) => element.write(' once'));
  await shows(/^played once/);
  await page.click('#pause');
  await shows(/^played\n+$/);
});

test('the seek bar goes both ways, even after the end', async (t) => {
  const { page, shows, has } = await open(t, 'adm-3a');
  await drop(page, '{"version":2}\n[0,"o","one"]\n[0.1,"o"," two"]\n');
  await has('#pause', /Play again/);
  await page.focus('#seek');
  await page.keyboard.press('Home');
  await shows(/^one\n+$/);
  await page.keyboard.press('End');
  await shows(/^one two\n+$/);
  await page.keyboard.press('PageDown');
  await shows(/^one\n+$/);
});

test('typing goes on after a tool has been clicked', async (t) => {
  const { page } = await open(t, 'adm-3a');
  for (const tool of ['#reset', '#record']) {
    await page.click(tool);
    assert.equal(await page.evaluate(() => document.activeElement.localName), 'vdt-terminal');
  }
});

test('it connects to the WebSocket that is typed', async (t) => {
  const url = await serveSocket(t, (socket) => socket.send('login:'));
  const { page, shows, has } = await open(t, 'adm-3a');
  await page.select('#host', 'socket');
  await page.type('[name=url]', `${url}\n`);
  await shows(/^login:/);
  await has('#tag', /src="ws:\/\/127\.0\.0\.1:\d+"/);
});

test('it offers the model that a host wants, and switching keeps the call', async (t) => {
  const heard = [];
  const url = await serveSocket(t, (socket) => {
    heard.push('call');
    socket.on('message', (data) => heard.push(`${data}`));
    socket.send(`${VT52_STAIRS}\x1bZ`);
  });
  const { page, shows, has } = await open(t, 'adm-3a&baud=2400&auto-wrap=off');
  await page.select('#host', 'socket');
  await page.type('[name=url]', `${url}\n`);
  await has('#notice-text', /meant for the DEC VT52/);
  await page.click('#notice-action');
  await shows(STAIRS);
  await has('#tag', /model="vt52" baud="2400" src=/);
  await page.keyboard.type('k');
  await until(() => heard.length > 1);
  assert.deepEqual(heard, ['call', 'k']);
});

test('an offer that was dismissed is not made again', async (t) => {
  let host;
  const url = await serveSocket(t, (socket) => (host = socket).send(VT52_STAIRS));
  const { page, has } = await open(t, 'adm-3a');
  await page.select('#host', 'socket');
  await page.type('[name=url]', `${url}\n`);
  await has('#notice-text', /VT52/);
  await page.click('#notice-close');
  await page.$eval('#notice-text', (text) => {
    window.notices = [];
    const observer = new MutationObserver(() => window.notices.push(text.textContent));
    observer.observe(text, { childList: true });
  });
  // Each of these is more than one look takes in.
  host.send(VT52_STAIRS.repeat(300));
  await until(() => {
    host.send(ANSI_STAIRS.repeat(200));
    return page.evaluate(() => window.notices.length);
  });
  assert.match(await page.evaluate(() => window.notices[0]), /VT100/);
});

test('a new call gets the offer again', async (t) => {
  const url = await serveSocket(t, (socket) => socket.send(VT52_STAIRS));
  const { page, has } = await open(t, 'adm-3a');
  await page.select('#host', 'socket');
  await page.type('[name=url]', `${url}\n`);
  await has('#notice-text', /VT52/);
  await page.click('#notice-close');
  await page.$eval('#notice-text', (text) => (text.textContent = ''));
  await page.type('[name=url]', '\n');
  await has('#notice-text', /VT52/);
});

test('the echo of a command does not sway the offer', async (t) => {
  const url = await serveSocket(t, (socket) =>
    socket.on('message', (key) =>
      socket.send(`${key}` === '\r' ? `\x1a${stairs('\x1b=')}` : 'x\b\x1bK'),
    ),
  );
  const { page, has } = await open(t, 'heath-h19');
  await page.select('#host', 'socket');
  await page.type('[name=url]', `${url}\n`);
  await has('#state', /On line/);
  await page.$eval('vdt-terminal', async (element) => {
    await new Promise((echoed) => {
      element.terminal.addEventListener('receive', echoed);
      element.type('x');
    });
    element.press('Enter');
  });
  await has('#notice-text', /meant for the Lear Siegler ADM-3A/);
});

test('on a phone it fits, has a tube of the right shape, and passes axe-core', async (t) => {
  const { page } = await open(t, 'regent-200', { width: 375, height: 800, isMobile: true });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
  const { width, height } = await (await page.$('vdt-terminal')).boundingBox();
  assert.ok(Math.abs(width / height - 4 / 3) < 0.01, `${width} by ${height}`);
  await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  const { violations } = await page.evaluate(() => window.axe.run());
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].target}`),
    [],
  );
});
