// The docs' pages for an exhibit and an emulator, with a visitor at the keyboard.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { WebSocketServer } from 'ws';
import { launch, serveFolder, until, visit } from '../support/browser.js';

const browser = await launch();
after(() => browser.close());

async function openRecipe(t, page, edit = (html) => html) {
  const [, html] = readFileSync(page, 'utf8').match(/^```html\n([^]*?)^```/m);
  return visit(t, browser, await serveFolder(t, '.', { '/': `<!doctype html>${edit(html)}` }));
}

test('the exhibit boots, and starts again when the visitor has left or the machine has died', async (t) => {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  const hangUp = () => server.clients.forEach((socket) => socket.terminate());
  t.after(() => {
    hangUp();
    server.close();
  });
  await once(server, 'listening');
  let boots = 0;
  server.on('connection', (socket) => {
    let typed = '';
    socket.send('sim> ');
    socket.on('message', (keys) => {
      typed += keys;
      socket.send(typed === 'boot rk0\r' ? `${keys}\nBoot ${++boots}\r\n.` : keys);
    });
  });
  const { page, shows, errors } = await openRecipe(t, 'docs/automation.md', (html) =>
    html
      .replace('8023', server.address().port)
      .replace('120_000', '300')
      .replace('retry, 5000', 'retry, 50'),
  );
  await shows(/^sim> boot rk0\nBoot 1\n\.\n/);
  await until(() => page.$eval('vdt-terminal', (element) => element.matches(':focus')));
  await page.keyboard.type('x');
  await shows(/^sim> boot rk0\nBoot 2\n\.\n/);
  assert.deepEqual(errors, []);
  hangUp();
  await shows(/^sim> boot rk0\nBoot 3\n/);
});

test('the emulator loses no byte of an arrow key', async (t) => {
  const { page, shows } = await openRecipe(t, 'docs/emulators.md');
  await shows(/^A>/);
  await page.focus('vdt-terminal');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.type('b');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.type('c');
  await shows(/^A> c\n {2}b\n/);
});
