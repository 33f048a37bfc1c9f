// Large recordings and pastes: time, memory, and the longest stall of the page.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../scripts/chromium.js';
import { bundle } from './bundle.js';
import { printTable } from './measure.js';

/** Chromium is still busy for a while after it has opened a page. */
const SETTLING_MS = 1500;
const MB = 1 << 20;
const LINE = 'The quick brown fox jumps over the lazy dog, and then it does so again.\r\n';
/** Each event of a recording. */
const TEXT = LINE.repeat(3);
const EVENT = JSON.stringify(TEXT);

/** A file of at most `size` bytes, with as many whole units as fit between its ends. */
function fill(/** @type {number} */ size, /** @type {string} */ unit, start = '', end = '') {
  const room = size - start.length - end.length;
  const middle = Buffer.alloc(room - (room % unit.length), unit, 'latin1');
  return Buffer.concat([Buffer.from(start), middle, Buffer.from(end)]);
}

const withParity = (/** @type {number} */ size) => fill(size, LINE).map((byte) => byte | 0x80);
const asciicast = (/** @type {number} */ size) =>
  fill(size, `[0.01,"o",${EVENT}]\n`, '{"version":3}\n');
const ttyrecHeader = Buffer.from(Uint32Array.of(1e9, 1, TEXT.length).buffer).toString('latin1');

/** @type {[string, number[], (size: number) => Uint8Array[]][]} */
const CASES = [
  ['Capture with parity bits', [10, 100, 256], (size) => [withParity(size)]],
  ['Capture, gzipped', [256], (size) => [gzipSync(withParity(size), { level: 1 })]],
  ['Capture with bare line feeds', [32], (size) => [fill(size, LINE.replace('\r', ''))]],
  ['Capture in UTF-16', [32], (size) => [fill(size, LINE.replace(/[^]/g, '$&\0'))]],
  ['asciicast 3', [8, 32], (size) => [asciicast(size)]],
  [
    'asciicast 1',
    [32],
    (size) => [fill(size, `[0.01,${EVENT}],`, '{"version":1,"stdout":[', '[0,""]]}')],
  ],
  ['ttyrec', [32], (size) => [fill(size, ttyrecHeader + TEXT)]],
  [
    'script',
    [32],
    (size) => [
      fill(size, TEXT),
      Buffer.from(`0.010000 ${TEXT.length}\n`.repeat(size / TEXT.length)),
    ],
  ],
  ['Paste', [1, 5], (size) => [fill(size, LINE)]],
];

/**
 * Time is the processor's, which other work on the machine does not swell. Memory is how far the
 * process's peak rises above what it has once `fetch` is loaded, so it includes the input.
 * On Linux `maxRSS` starts at the parent's peak, so there the figure is the process's own VmHWM.
 */
const IN_NODE = `
  const { measure } = await import('./bench/limits-job.js');
  const { readFileSync } = await import('node:fs');
  const peakKibibytes = () => process.platform === 'linux'
    ? parseInt(readFileSync('/proc/self/status', 'utf8').split('VmHWM:')[1])
    : process.resourceUsage().maxRSS;
  const job = JSON.parse(process.argv[1]);
  await (await fetch(new URL('/', job.url))).text();
  const before = process.memoryUsage().rss;
  const clock = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
  const result = await measure(job, clock);
  console.log(JSON.stringify({ ...result, memory: 1024 * peakKibibytes() - before }));`;

async function limits() {
  /** @type {Record<string, string | Uint8Array>} */
  const files = { '/': '<!doctype html>', '/job.js': await bundle('bench/limits-job.js') };
  const server = createServer(({ url = '' }, response) => {
    const type = url === '/job.js' ? 'text/javascript' : 'text/html';
    response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' }).end(files[url]);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${Reflect.get(Object(server.address()), 'port')}`;
  const browser = await puppeteer.launch({ ...(await chromiumOptions()), protocolTimeout: 0 });
  const rows = [];
  try {
    for (const [name, sizes, make] of CASES) {
      for (const size of sizes) {
        [files['/input'], files['/timing']] = make(size * MB);
        const timing = files['/timing'] ? `${origin}/timing` : undefined;
        const job = { url: `${origin}/input`, timing, isPaste: name === 'Paste' };
        const page = await browser.newPage();
        await page.goto(origin);
        await sleep(SETTLING_MS);
        const run = `import('/job.js').then(({ measure }) => measure(${JSON.stringify(job)}))`;
        const { seconds, stall } = Object(await page.evaluate(run));
        await page.close();
        const args = ['--input-type=module', '-e', IN_NODE, JSON.stringify(job)];
        const { stdout } = await promisify(execFile)(process.execPath, args);
        const node = JSON.parse(stdout);
        rows.push([name, `${size}`, seconds, stall, node.seconds, node.stall, node.memory / MB]);
      }
    }
  } finally {
    await browser.close();
    server.close();
  }
  const headings = [
    'Input',
    'MB',
    'Chromium, s',
    'Stall, ms',
    'Node, CPU s',
    'Stall, CPU ms',
    'Memory, MB',
  ];
  printTable('Limits', headings, rows);
}

export const suites = { limits };
