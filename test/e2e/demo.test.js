// The demo as a static site, with its in-page hosts.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { models } from 'vdt-terminal/headless';
import { WebSocketServer } from 'ws';
import { launch, serveFolder, until, visit } from '../support/browser.js';

const browser = await launch();
after(() => browser.close());

async function open(t, model, viewport) {
  const demo = await visit(t, browser, `${await serveFolder(t, 'build/site')}/#${model}`, viewport);
  const textOf = (selector) => demo.page.$eval(selector, (element) => element.textContent);
  const has = (selector, pattern) =>
    until(
      async () => pattern.test(await textOf(selector)),
      () => textOf(selector),
    );
  await has('#state', /On line/);
  return { ...demo, has, textOf };
}

const drop = (page, text) =>
  page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'session.cast'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, text);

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
  await has('#monitor .sent:nth-last-child(2)', /^Museum shop {17}18151r100 12 CR$/);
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
    await shows(/echoes every key|Ready for an order|Block mode|Protect mode|ROLL WINDOW/);
  }
  assert.deepEqual(errors, []);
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
  await has('#monitor', /^<b>played<\/b>$/);
  await drop(page, '{"version":2}\n[0.1,"o",\n');
  await has('#state', /damaged at line 2/);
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
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 }).on('connection', (socket) =>
    socket.send('login:'),
  );
  t.after(() => (server.clients.forEach((socket) => socket.terminate()), server.close()));
  await once(server, 'listening');
  const { page, shows, has } = await open(t, 'adm-3a');
  await page.select('#host', 'socket');
  await page.type('[name=url]', `ws://127.0.0.1:${server.address().port}\n`);
  await shows(/^login:/);
  await has('#tag', /src="ws:\/\/127\.0\.0\.1:\d+"/);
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
