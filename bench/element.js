// What users run: the element in Chromium, fed in small writes, beside the peers' own widgets.
// No debugger is attached, since one slows every event.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import puppeteer from 'puppeteer-core';
import { WebSocketServer } from 'ws';
import { chromiumOptions } from '../scripts/chromium.js';
import { bundle } from './bundle.js';
import { median, printTable } from './measure.js';
import { PEER_STYLES } from './stage.js';
import { prose } from './workloads.js';

/** @typedef {{ results: Record<string, number[]>[], lastLines: string[], bells: Record<string, number[]> }} Outcome */

const MODELS = ['vt102', 'regent-200', 'esprit-ii'];
const PEERS = ['@xterm/xterm', 'ghostty-web', '@wterm/dom'];
const MESSAGES = { size: 16, bytes: 80_000, isSocket: true };
const SIZES = [
  { size: 1, bytes: 50_000, isSocket: false },
  { size: 16, bytes: 400_000, isSocket: false },
  { size: 4096, bytes: 4096 * 500, isSocket: false },
  MESSAGES,
];
const ROUNDS = 7;
const MOST_MILLISECONDS = 600_000;

/** @param {(outcome: Outcome) => void} onOutcome */
async function serve(onOutcome) {
  const text = Buffer.from(prose(Math.max(...SIZES.map(({ bytes }) => bytes))));
  /** @type {Record<string, [string, string | Buffer]>} */
  const files = {
    '/': [
      'html',
      `<!doctype html><style>${PEER_STYLES}</style><body><script type="module" src="page.js"></script>`,
    ],
    '/page.js': ['javascript', await bundle('bench/pages/feeding.js')],
    '/plan': ['plain', JSON.stringify({ models: MODELS, sizes: SIZES, rounds: ROUNDS })],
    '/text': ['plain', text],
  };
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') onOutcome(/** @type {Outcome} */ (await json(request)));
    const [type, body] = files[request.url ?? ''] ?? ['plain', ''];
    response.setHeader('Content-Type', `text/${type}`);
    // An isolated page has a finer clock.
    response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
    response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
    response.end(body);
  });
  new WebSocketServer({ server }).on('connection', (socket, request) => {
    // Sent in one piece, so that the figure is the page's and not this process's.
    request.socket.cork();
    for (let at = 0; at < MESSAGES.bytes; at += MESSAGES.size)
      socket.send(text.subarray(at, at + MESSAGES.size));
    socket.close(1000);
    request.socket.uncork();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** @returns {Promise<Outcome>} */
async function measure() {
  /** @type {(outcome: Outcome) => void} */
  let finish = () => {};
  const server = await serve((outcome) => finish(outcome));
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  const options = await chromiumOptions();
  const userDataDir = await mkdtemp(join(tmpdir(), 'vdt-bench-'));
  const args = puppeteer.defaultArgs({
    ...options,
    userDataDir,
    args: [...(options.args ?? []), '--window-size=1024,900', `http://127.0.0.1:${port}/`],
  });
  const chromium = spawn(`${options.executablePath}`, args, {
    env: options.env,
    stdio: 'ignore',
    timeout: MOST_MILLISECONDS,
  });
  const exited = once(chromium, 'exit');
  try {
    return await new Promise((resolve, reject) => {
      finish = resolve;
      exited.then(
        () => reject(new Error('Chromium ended before the page had its figures.')),
        reject,
      );
    });
  } finally {
    chromium.kill();
    await exited;
    server.close();
    // Chromium's other processes write there for a moment longer.
    await rm(userDataDir, { recursive: true, force: true, maxRetries: 10 });
  }
}

async function element() {
  const { results, lastLines, bells } = await measure();
  const expected = prose(MESSAGES.bytes).slice(0, MESSAGES.bytes).split('\r\n').at(-2)?.trimEnd();
  if (lastLines.some((line) => line !== expected)) throw new Error(`Wrong screens: ${lastLines}`);
  const rows = SIZES.map(({ size, isSocket }, index) => {
    const timeOf = (/** @type {string} */ name) => median(results[index][name]);
    const [best] = PEERS.toSorted((one, other) => timeOf(one) - timeOf(other));
    return [
      isSocket ? `${size}, from a WebSocket` : `${size}`,
      ...MODELS.map(timeOf),
      `${timeOf(best).toFixed(1)} (${best})`,
      ...MODELS.map((model) => timeOf(best) / timeOf(model)),
    ];
  });
  const headings = [
    ...MODELS.map((model) => `${model}, ns a byte`),
    'Fastest peer',
    ...MODELS.map((model) => `${model}, times`),
  ];
  printTable('The element, by the size of a write', ['Bytes to a write', ...headings], rows);
  const socketAlone = median(results[SIZES.indexOf(MESSAGES)]['No terminal']);
  console.log(`\nThe WebSocket with no terminal takes ${socketAlone.toFixed(0)} ns a byte.`);
  const floods = MODELS.map((model) => `${median(bells[model]).toFixed(1)} on the ${model}`);
  console.log(`A flood of BEL, in writes of 4,096 bytes, takes ${floods.join(', ')}.`);
}

export const suites = { element };
