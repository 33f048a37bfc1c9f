// The element in Chromium, against the peers' own renderers. Each is served as one minified module.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../scripts/chromium.js';
import { bundle } from './bundle.js';
import { median, printTable } from './measure.js';
import { prose } from './workloads.js';

const PAGES = {
  'vdt-terminal.min.js': 'minified',
  'vdt-terminal, ES modules': 'modules',
  '@xterm/xterm': 'xterm',
  'ghostty-web': 'ghostty',
  '@wterm/dom': 'wterm',
};
const STYLES = ['@xterm/xterm/css/xterm.css', '@wterm/dom/src/terminal.css'];
const ROUNDS = 9;
const UPDATES = 60;
/** Chromium is still busy for a while after it has opened a page. */
export const SETTLING_MS = 1500;

/** Screens of 24 full rows, each unlike the last. */
function screens() {
  const text = prose(300_000).split(/\s+/).join(' ');
  const row = (/** @type {number} */ index) => text.slice(index * 79, (index + 1) * 79);
  return Array.from({ length: UPDATES }, (_, screen) =>
    Array.from({ length: 24 }, (_, index) => row(screen * 24 + index)).join('\r\n'),
  );
}

/**
 * Runs in the page. From the start of the import to the end of the frame that shows the first text.
 * @param {string} url
 * @param {string} screen
 */
async function firstPaint(url, screen) {
  const start = performance.now();
  const { default: open } = await import(url);
  const terminal = await open(document.querySelector('div'));
  await terminal.write(screen);
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  Object.assign(window, { terminal });
  return performance.now() - start;
}

/**
 * Runs in the page.
 * @param {string[]} updates
 */
async function update(updates) {
  const terminal = Reflect.get(window, 'terminal');
  for (const screen of updates) {
    await terminal.write(terminal.home + screen);
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  }
}

async function browser() {
  const css = STYLES.map((file) => readFileSync(`node_modules/${file}`, 'utf8')).join('');
  /** @type {Record<string, string>} */
  const files = { '/': `<!doctype html><style>${css}</style><div></div>` };
  for (const page of Object.values(PAGES))
    files[`/${page}.js`] = await bundle(`bench/pages/${page}.js`);
  const server = createServer(({ url = '' }, response) => {
    response.setHeader(
      'Content-Type',
      `text/${url === '/' ? 'html' : 'javascript'}; charset=utf-8`,
    );
    response.end(files[url]);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(null)));
  const origin = `http://127.0.0.1:${Reflect.get(Object(server.address()), 'port')}`;
  const chromium = await puppeteer.launch(await chromiumOptions());
  const updates = screens();
  /** @type {Record<string, { first: number[], each: number[] }>} */
  const results = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, file] of Object.entries(PAGES)) {
      const context = await chromium.createBrowserContext();
      const page = await context.newPage();
      await page.goto(origin);
      await sleep(SETTLING_MS);
      const result = (results[name] ??= { first: [], each: [] });
      result.first.push(await page.evaluate(firstPaint, `/${file}.js`, updates[0]));
      const busy = async () => 1000 * ((await page.metrics()).TaskDuration ?? 0);
      const before = await busy();
      await page.evaluate(update, updates);
      result.each.push(((await busy()) - before) / UPDATES);
      await context.close();
    }
  }
  const version = await chromium.version();
  await chromium.close();
  server.close();
  const rows = Object.entries(results).map(([name, { first, each }]) => [
    name,
    median(each),
    median(first),
  ]);
  printTable(
    `In ${version}`,
    ['Terminal', 'Main-thread ms per full-screen update', 'ms from script load to first paint'],
    rows,
  );
}

export const suites = { browser };
