// The element in Safari's engine: start-up, keys, focus, clipboard, painting and a socket.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { serveFolder, skipWithout, until } from '../support/browser.js';
import { launchWebKit, WEBKIT_PROGRAMS } from '../support/webkit.js';
import { socketHost } from '../transports/support.js';

/* global tty, sent, errors -- They are the page's. */

/** Safari 16.4 has no `AbortSignal.any`. */
const pageWith = (attributes, style) => `<!doctype html>
  <script>
    delete AbortSignal.any;
    window.sent = [];
    window.errors = [];
    addEventListener('error', (event) => errors.push(event.message ?? event.detail.message), true);
    addEventListener('unhandledrejection', ({ reason }) => errors.push(reason.message));
    addEventListener('data', ({ detail }) => sent.push(...detail), true);
  </script>
  <script type="module" src="vdt-terminal.min.js"></script>
  <button id="first">first</button><button id="before">before</button>
  <div style="${style}"><vdt-terminal id="tty" autofocus muted ${attributes}></vdt-terminal></div>
  <button id="after">after</button>`;

describe('WebKit', { skip: skipWithout(...WEBKIT_PROGRAMS) }, () => {
  let webkit;
  before(async () => (webkit = await launchWebKit()));
  after(() => webkit?.close());

  async function gives(script, expected) {
    let value;
    await until(
      async () => isDeepStrictEqual((value = await webkit.evaluate(script)), expected),
      () => `${JSON.stringify(expected)}, not ${JSON.stringify(value)}`,
    );
  }
  const sends = (text) => gives(() => String.fromCharCode(...sent), text);
  const focusIsOn = (id) => gives(() => document.activeElement.id, id);

  async function open(t, attributes = '', style = '') {
    const pages = {
      '/': pageWith(attributes, style),
      '/session.cast': '{"version":2}\n[0,"o","recorded"]\n',
    };
    await webkit.goto(await serveFolder(t, 'dist', pages));
    await gives(() => !!tty.shadowRoot?.querySelector('canvas'), true);
    t.after(async () => assert.deepEqual(await webkit.evaluate(() => errors), []));
  }

  /** WebKit leaves CSS zoom out of a box, so it is put back. */
  const pointAt = (row, column, zoom = 1) =>
    webkit.evaluate(
      (row, column, zoom) => {
        const canvas = tty.shadowRoot.querySelector('canvas');
        const { x, y, width, height } = canvas.getBoundingClientRect();
        const scale = (zoom * canvas.offsetWidth) / width;
        return [x + (width * column) / 80, y + (height * (row + 0.5)) / 24].map((n) => n * scale);
      },
      row,
      column,
      zoom,
    );

  test('it takes autofocus, and keys', async (t) => {
    await open(t, 'model="vt100"');
    await focusIsOn('tty');
    await webkit.xdotool('key', ...'a shift+b ctrl+c Return Tab Escape Up F1'.split(' '));
    await sends('aB\x03\r\t\x1b\x1b[A\x1bOP');
  });

  test('Shift+Tab is the terminal’s', async (t) => {
    await open(t, 'model="televideo-950"');
    await webkit.xdotool('key', 'shift+Tab', 'x');
    await sends('\x1bIx');
  });

  test('Shift+Escape leaves, and Tab or Shift+Tab goes on from there', async (t) => {
    await open(t);
    for (const [key, id] of [
      ['Tab', 'after'],
      ['shift+Tab', 'before'],
    ]) {
      await webkit.click(await pointAt(5, 5));
      await focusIsOn('tty');
      await webkit.xdotool('key', 'shift+Escape');
      await focusIsOn('');
      await webkit.xdotool('key', key);
      await focusIsOn(id);
    }
    await sends('');
  });

  test('a chord pastes the clipboard, and a middle click the primary selection', async (t) => {
    await open(t);
    await webkit.writeClipboard('clipboard\n');
    await webkit.writeClipboard('primary\n', 'primary');
    await webkit.click(await pointAt(5, 5), 2);
    await sends('primary\r');
    await webkit.xdotool('key', 'ctrl+shift+v');
    await sends('primary\rclipboard\r');
  });

  for (const zoom of [1, 0.6]) {
    test(`a double click selects its word for Ctrl+C, at zoom ${zoom}`, async (t) => {
      await open(t, '', `zoom: ${zoom}`);
      const word = `word${zoom}`;
      await webkit.evaluate((word) => tty.write(`\x1b=4\x5c${word}`), word);
      await webkit.moveTo(await pointAt(20, 62, zoom));
      await webkit.xdotool('click', '--repeat', 2, '--delay', 10, 1);
      await gives(() => tty.selectedText, word);
      await webkit.xdotool('key', 'ctrl+c');
      await until(async () => (await webkit.readClipboard()) === word);
    });
  }

  for (const look of ['', 'crt']) {
    test(`it paints in the page’s colours ${look}`, async (t) => {
      await open(t, look, '--vdt-foreground: oklch(0.628 0.2577 29.23); --vdt-background: blue');
      await webkit.evaluate(() => tty.write('#'.repeat(800)));
      const shown = () => {
        const context = new OffscreenCanvas(64, 48).getContext('2d');
        context.drawImage(tty.shadowRoot.querySelector('canvas'), 0, 0, 64, 48);
        const [text, blank] = [8, 36].map((y) => context.getImageData(8, y, 48, 4).data);
        const hasRed = (data) => data.some((level, at) => at % 4 === 0 && level > 50);
        return [hasRed(text), hasRed(blank), blank[2] > 150];
      };
      await gives(shown, [true, false, true]);
    });
  }

  test('it talks to a socket, and says when that ends', async (t) => {
    const host = await socketHost(t);
    await open(t, `src="${host.url}"`);
    (await until(() => host.socket)).send('login:');
    await gives(() => tty.lines()[0].trim(), 'login:');
    await webkit.xdotool('key', 'm', 'e');
    await until(() => host.heard === 'me');
    host.socket.close(1000, 'goodbye');
    await gives(() => tty.shadowRoot.querySelector('[part=reason]')?.textContent, 'goodbye');
  });

  test('it plays a recording', async (t) => {
    await open(t, 'src="session.cast"');
    await gives(() => tty.lines()[0].trim(), 'recorded');
  });
});
