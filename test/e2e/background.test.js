// A page that is not in front: in a hidden tab, and in the back/forward cache.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/chromium.js';
import { serveFolder, until, visit } from '../support/browser.js';
import { counting, socketHost } from '../transports/support.js';

// Puppeteer would turn off the throttling that is under test.
const options = await chromiumOptions();
const browser = await puppeteer.launch({
  ...options,
  ignoreDefaultArgs: [
    '--disable-background-timer-throttling',
    '--disable-backgrounding-occluded-windows',
    '--disable-renderer-backgrounding',
  ],
});
after(() => browser.close());
const skip = options.headless === 'shell' && 'the headless shell has no tabs and no page cache';

async function open(t, attributes) {
  const host = await socketHost(t);
  const origin = await serveFolder(t, 'dist', {
    '/': `<!doctype html><script type="module" src="vdt-terminal.min.js"></script>
      <vdt-terminal src="${host.url}" ${attributes}></vdt-terminal>`,
    '/away': '<!doctype html>Away',
  });
  const tab = await visit(t, browser, origin);
  await until(() => host.socket);
  return { ...tab, host, origin };
}

for (const attributes of ['paste-delay="5"', 'pace baud="1200"']) {
  test(`with ${attributes}, a paste in a hidden tab goes on evenly`, { skip }, async (t) => {
    const { page, host } = await open(t, attributes);
    const front = await browser.newPage();
    t.after(() => front.close());
    await front.bringToFront();
    await until(() => page.evaluate(() => document.hidden));
    const sizes = [];
    host.socket.on('message', ({ length }) => sizes.push(length));
    const text = counting(400);
    // With the page's own timers stopped outright, no clock has to judge the rate.
    await page.$eval(
      'vdt-terminal',
      (element, text) => {
        window.setTimeout = () => 0;
        element.paste(text);
      },
      text,
    );
    await until(() => host.heard === text);
    assert.ok(Math.max(...sizes) <= 4, `a burst of ${Math.max(...sizes)}`);
  });
}

test('src connects again when the page comes back from the cache', { skip }, async (t) => {
  const { page, host, origin, shows } = await open(t, '');
  host.socket.send('before ');
  await shows(/^before/);
  await page.goto(`${origin}/away`);
  await until(() => host.socket.readyState === host.socket.CLOSED);
  await Promise.all([page.waitForNavigation(), page.evaluate(() => history.back())]);
  await until(() => host.sockets.length === 2);
  const heard = until(() => host.heard);
  // Only a cached page still has the first word on its screen.
  host.socket.send('after');
  await shows(/^before after/);
  await page.$eval('vdt-terminal', (element) => element.type('k'));
  assert.equal(await heard, 'k');
});
