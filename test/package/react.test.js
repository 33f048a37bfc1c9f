// The component of vdt-terminal/react: rendered by a server and hydrated, or by the browser alone.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { build } from 'vite';
import { launch, serveFolder, until, visit } from '../support/browser.js';
import { socketHost } from '../transports/support.js';
import { Page } from './hydrated/page.js';

const browser = await launch();
after(() => browser.close());

// Only a development build of React complains of a mismatch.
const [{ output }] = await build({
  logLevel: 'error',
  define: { 'process.env.NODE_ENV': '"development"' },
  build: {
    write: false,
    minify: false,
    lib: { entry: 'test/package/hydrated/client.js', formats: ['es'], fileName: 'client' },
  },
});
const scripts = Object.fromEntries(output.map(({ fileName, code }) => [`/${fileName}`, code]));

test('a server’s HTML has the model and the settings, and no src', () => {
  const html = renderToString(createElement(Page, { src: 'ws://127.0.0.1/' }));
  assert.equal(
    html.match(/<vdt-terminal (.*?)>/)[1],
    'id="tty" class="wide" baud="7200" model="regent-200" auto-line-feed="true" auto-scroll="false" phosphor="amber" muted="true"',
  );
});

for (const start of ['hydrate', 'render']) {
  test(`props and handlers work after React’s ${start}`, async (t) => {
    const host = await socketHost(t);
    const props = { src: host.url };
    const html = start === 'hydrate' ? renderToString(createElement(Page, props)) : '';
    const origin = await serveFolder(t, '.', {
      ...scripts,
      '/': `<!doctype html><div id="root">${html}</div><script type="module" src="client.js"></script>`,
    });
    const { page, errors } = await visit(t, browser, origin);
    const says = (text) =>
      until(() => page.evaluate((text) => document.body.innerText.trim() === text, text));
    const settings = () =>
      page.$eval('#tty', (tty) => [tty.model, tty.baud, tty.autoLineFeed, tty.autoScroll]);
    await page.evaluate((start, props) => window[start](props), start, props);
    await says('true 0');
    assert.deepEqual(await settings(), ['regent-200', 7200, true, false]);

    // What the operator has changed stays, however often React renders.
    await page.$eval('#tty', (tty) => tty.terminal.configure({ baud: 300 }));
    await page.click('#tty');
    await page.keyboard.type('a');
    host.socket.send('\x07');
    await says('true a 1');
    await page.keyboard.type('x');
    await until(() => host.heard === 'awhy');
    assert.deepEqual(await settings(), ['regent-200', 300, true, false]);
    assert.equal(await page.$eval('#tty', (tty) => tty.phosphor), 'white');
    assert.equal(host.sockets.length, 1);
    assert.deepEqual(errors, []);
  });
}
