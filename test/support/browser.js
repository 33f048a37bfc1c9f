// A real Chromium, and the servers that the end-to-end tests point it at.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { chromiumOptions, findProgram } from '../../scripts/chromium.js';

export const launch = async () => puppeteer.launch(await chromiumOptions());

/** A `skip` option for a test that needs these programs. In CI a missing one is a failure. */
export function skipWithout(...programs) {
  const missing = programs.filter((name) => !findProgram(name));
  return missing.length && !process.env.REQUIRE_PROGRAMS
    ? `not installed: ${missing.join(', ')}`
    : false;
}

export function scratchFolder(test) {
  const folder = mkdtempSync(join(tmpdir(), 'vdt-test-'));
  test.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Waits for a check to give something true, and returns it. */
export async function until(check, describe = () => `${check}`) {
  for (let attempt = 0; attempt < 1200; attempt++) {
    const result = await check();
    if (result) return result;
    // Most waits are over in a few milliseconds.
    await sleep(Math.min(2 ** attempt, 25));
  }
  throw new Error(`Gave up waiting for ${await describe()}`);
}

/** Starts the server of `npm start`, and returns the URL that it prints. */
export async function startDemo(test, args = [], env = {}) {
  const server = spawn(process.execPath, ['build/demo/server/main.js', ...args], {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  test.after(() => server.kill());
  const [line] = await once(createInterface(server.stdout), 'line');
  return { server, url: new URL(line.replace('Open ', '')) };
}

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Serves a folder, and `pages` by path, on loopback. Returns the origin. */
export async function serveFolder(test, folder, pages = {}) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    response.setHeader('Content-Type', `${TYPES[extname(pathname)] ?? 'text/html'}; charset=utf-8`);
    try {
      response.end(
        pages[pathname] ?? readFileSync(join(folder, pathname.replace(/\/$/, '/index.html'))),
      );
    } catch {
      response.writeHead(pathname === '/favicon.ico' ? 204 : 404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  test.after(() => (server.close(), server.closeAllConnections()));
  return `http://127.0.0.1:${server.address().port}`;
}

/** Opens a page, with ways to read and drive its first terminal. `errors` gathers what went wrong. */
export async function visit(test, browser, url, viewport = { width: 1280, height: 900 }) {
  const page = await browser.newPage();
  test.after(() => page.isClosed() || page.close());
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on(
    'console',
    (message) => ['error', 'warn'].includes(message.type()) && errors.push(message.text()),
  );
  await page.setViewport(viewport);
  await page.goto(`${url}`);
  const lines = () =>
    page.evaluate(
      () =>
        document
          .querySelector('vdt-terminal')
          ?.lines?.()
          .map((line) => line.trimEnd()) ?? [],
    );
  const text = async () => (await lines()).join('\n');
  return {
    page,
    errors,
    lines,
    shows: (pattern) =>
      until(
        async () => pattern.test(await text()),
        async () => `${pattern} on this screen:\n${await text()}\n${errors.join('\n')}`,
      ),
    async chord(...keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.reverse()) await page.keyboard.up(key);
    },
  };
}

/** Without a graphics card, drawing the rest of the demo after each key takes most of a test's time. */
export async function showOnlyTerminal(page) {
  await page.addStyleTag({ content: '.side, .switches, details { display: none !important }' });
  await page.$eval('vdt-monitor', (monitor) => (monitor.paused = true));
  await page.setViewport({ width: 400, height: 400 });
}
