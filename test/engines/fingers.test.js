// Two fingers at once on the on-screen keyboard, in Chromium as a phone.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launch, serveFolder, until, visit } from '../support/browser.js';

const browser = await launch();
after(() => browser.close());

const PHONE = { width: 390, height: 800, isMobile: true, hasTouch: true };
const imports = {
  lit: '/node_modules/lit/index.js',
  'lit-html': '/node_modules/lit-html/lit-html.js',
  'lit-html/': '/node_modules/lit-html/',
  'lit-element/': '/node_modules/lit-element/',
  '@lit/reactive-element': '/node_modules/@lit/reactive-element/reactive-element.js',
};
const PAGE = `<!doctype html><meta name="viewport" content="width=device-width">
  <script type="importmap">${JSON.stringify({ imports })}</script>
  <script type="module">import '/dist/index.js'; import '/dist/keyboard.js';</script>
  <vdt-terminal id="t" local></vdt-terminal><vdt-keyboard for="t"></vdt-keyboard>`;

/** Each step is "+key" for a finger that lands, or "-key" for one that lifts. */
async function typed(t, steps) {
  const { page, lines } = await visit(t, browser, await serveFolder(t, '.', { '/': PAGE }), PHONE);
  const cdp = await page.createCDPSession();
  const points = {};
  for (const key of new Set(steps.map((step) => step.slice(1)))) {
    const cap = await page.waitForSelector(`vdt-keyboard >>> [data-key="${key}"]`);
    points[key] = { id: Object.keys(points).length, ...(await cap.clickablePoint()) };
  }
  // All at once, so that a busy machine cannot make a key repeat.
  await Promise.all(
    steps.map((step) =>
      cdp.send('Input.dispatchTouchEvent', {
        type: step.startsWith('+') ? 'touchStart' : 'touchEnd',
        touchPoints: [points[step.slice(1)]],
      }),
    ),
  );
  return until(async () => (await lines())[0].match(/.*\./)?.[0]);
}

for (const [name, steps, text] of [
  ['keys that overlap come in the order of landing', '+l +s -l -s +a +b -b -a', 'lsab'],
  ['SHIFT stays down while a finger is on it', '+Shift +a -a +b -b -Shift +c -c', 'ABc'],
]) {
  test(name, async (t) => {
    assert.equal(await typed(t, `${steps} +. -.`.split(' ')), `${text}.`);
  });
}
