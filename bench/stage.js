// A Chromium, and a server on loopback that has each terminal as one minified module.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../scripts/chromium.js';
import { bundle } from './bundle.js';

export const PEER_STYLES = ['@xterm/xterm/css/xterm.css', '@wterm/dom/src/terminal.css']
  .map((file) => readFileSync(`node_modules/${file}`, 'utf8'))
  .join('');
/** Milliseconds. */
export const LATENCY = 40;
/** Chromium is still busy for a while after it has opened a page. */
const SETTLING = { milliseconds: 100, busiest: 10, mostTries: 30 };

/** @param {string[]} pages Names of modules in pages/. */
async function serve(pages) {
  /** @type {Record<string, string>} */
  const files = { '/': `<!doctype html><style>${PEER_STYLES}</style><div></div>` };
  for (const page of pages) files[`/${page}.js`] = await bundle(`bench/pages/${page}.js`);
  /** @type {Record<string, Buffer>} */
  const packed = {};
  // Under /slow/, every answer is late. Under /dist/ is the build.
  const server = createServer(async (request, response) => {
    const url = (request.url ?? '').replace(/^\/slow\//, '/');
    if (url !== request.url) await sleep(LATENCY);
    packed[url] ??= gzipSync(
      url.startsWith('/dist/') ? readFileSync(`.${url}`) : (files[url] ?? ''),
      { level: 9 },
    );
    response.setHeader('Content-Encoding', 'gzip');
    const type = url === '/' ? 'html' : 'javascript';
    response.setHeader('Content-Type', `text/${type}; charset=utf-8`);
    response.setHeader('Cache-Control', 'no-store');
    response.end(packed[url]);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** @param {string[]} pages Names of modules in pages/. */
export async function openStage(pages) {
  const server = await serve(pages);
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  const chromium = await puppeteer.launch(await chromiumOptions());
  const session = await chromium.target().createCDPSession();

  /** Milliseconds that all of Chromium's processes have used. Linux counts them in tens. */
  async function processorTime() {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return processInfo.reduce((sum, { cpuTime }) => sum + 1000 * cpuTime, 0);
  }

  async function settle() {
    for (let tries = 0; tries < SETTLING.mostTries; tries++) {
      const before = await processorTime();
      await sleep(SETTLING.milliseconds);
      if (Math.round((await processorTime()) - before) <= SETTLING.busiest) return;
    }
  }

  /**
   * Lends an empty page, in a new process that has nothing cached.
   * @template Result
   * @param {number} deviceScaleFactor
   * @param {(page: import('puppeteer-core').Page) => Promise<Result>} use
   */
  async function withPage(deviceScaleFactor, use) {
    const page = await chromium.newPage();
    try {
      await page.setViewport({ width: 1024, height: 768, deviceScaleFactor });
      await page.goto(`http://127.0.0.1:${port}`);
      await settle();
      return await use(page);
    } finally {
      await page.close();
    }
  }

  async function close() {
    await chromium.close();
    server.close();
  }

  return { version: await chromium.version(), processorTime, withPage, close };
}
