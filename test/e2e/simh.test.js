// The set-ups of docs/simh.md, from Chromium to real simulators.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { spawn } from '@lydell/node-pty';
import { WebSocket } from 'ws';
import {
  launch,
  scratchFolder,
  serveFolder,
  skipWithout,
  startDemo,
  until,
  visit,
} from '../support/browser.js';

const browser = await launch();
after(() => browser.close());

/** Each echoes the console: it waits for a key, and sends that back. */
const PDP11_ECHO = '105737 177560 100375 113700 177562 105737 177564 100375 110037 177566 000765'
  .split(' ')
  .map((word, index) => `deposit ${(0o1000 + 2 * index).toString(8)} ${word}`);
const ALTAIR_ECHO = 'db 10 0f d2 00 00 db 11 d3 11 c3 00 00'
  .split(' ')
  .map((byte, index) => `deposit ${index.toString(16)} ${byte}`);
const PDP11 = [
  'set tti 7b',
  'set tto 7b',
  'set throttle 100k',
  ...PDP11_ECHO,
  'echo Go',
  'go 1000',
];

function scriptOf(t, ...commands) {
  const script = join(scratchFolder(t), 'boot.ini');
  writeFileSync(script, `${commands.join('\n')}\n`);
  return script;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** On a pty, since SIMH will not run without one. Returns a way to wait for its output. */
function start(t, program, args) {
  const pty = spawn(program, args);
  t.after(() => pty.kill('SIGKILL'));
  let output = '';
  pty.onData((data) => (output += data));
  return (pattern) =>
    until(
      () => pattern.test(output),
      () => `${pattern} from ${program}, which said:\n${output}`,
    );
}

async function startSimh(t) {
  const port = await freePort();
  const says = start(t, 'pdp11', [scriptOf(t, `set console telnet=${port}`, ...PDP11)]);
  await says(/Listening on port/);
  return { address: `127.0.0.1:${port}`, says };
}

/** Opens a page whose terminal reaches the address through websockify. */
async function visitThroughBridge(t, address, attributes) {
  const port = await freePort();
  const origin = await serveFolder(t, 'dist', {
    '/': `<script type="module" src="vdt-terminal.min.js"></script>
      <vdt-terminal src="ws://127.0.0.1:${port}" ${attributes} reconnect></vdt-terminal>`,
  });
  const guard = ['--auth-plugin', 'ExpectOrigin', '--auth-source', origin];
  await start(t, 'websockify', [...guard, `127.0.0.1:${port}`, address])(/proxying from/);
  return { ...(await visit(t, browser, origin)), port };
}

async function reload({ page }) {
  await page.reload();
  await page.waitForFunction(() => document.querySelector('vdt-terminal').terminal?.carrier);
  await page.focus('vdt-terminal');
}

/** The guest echoes a clear-screen and a cursor address, which a PDP-11 would filter but for `7b`. */
async function drawOnAdm3a({ page, shows, chord, lines }) {
  await page.focus('vdt-terminal');
  // Keys that come before the simulator runs may be lost.
  await until(async () => {
    await page.keyboard.type('?');
    return (await lines()).join('').includes('?');
  });
  await chord('Control', 'z');
  await page.keyboard.press('Escape');
  await page.keyboard.type('=%*HELLO');
  await page.keyboard.press('Enter');
  await page.keyboard.type('>');
  await shows(/^\n{5}> {9}HELLO\n+$/);
}

async function goesOnAfterReload(visitor) {
  await reload(visitor);
  await visitor.page.keyboard.type('again');
  await visitor.shows(/^\n{5}>again {4}HELLO\n+$/);
  assert.deepEqual(visitor.errors, []);
}

test(
  'SIMH over telnet, through websockify, stops at a reload',
  { skip: skipWithout('pdp11', 'websockify') },
  async (t) => {
    const { address, says } = await startSimh(t);
    const visitor = await visitThroughBridge(t, address, 'protocol="telnet"');
    await visitor.shows(/Connected to the PDP-11 simulator/);
    await drawOnAdm3a(visitor);
    await visitor.page.reload();
    await says(/Console Telnet connection lost[^]*sim>/);
  },
);

test(
  'SIMH behind socat lives through a reload, for our page alone',
  { skip: skipWithout('pdp11', 'socat', 'websockify') },
  async (t) => {
    const port = await freePort();
    const script = scriptOf(t, 'set console wru=034', ...PDP11);
    const program = `EXEC:pdp11 ${script},pty,setsid,ctty,stderr,end-close`;
    const listener = `TCP-LISTEN:${port},bind=127.0.0.1,reuseaddr,fork`;
    await start(t, 'socat', ['-d', '-d', '-t0', program, listener])(/listening on/);
    const visitor = await visitThroughBridge(t, `127.0.0.1:${port}`, '');
    await visitor.shows(/Go/);
    await drawOnAdm3a(visitor);
    await reload(visitor);
    await until(async () => {
      await visitor.page.keyboard.type('!');
      return (await visitor.lines())[0].includes('!');
    });
    const stranger = new WebSocket(`ws://127.0.0.1:${visitor.port}`, {
      origin: 'http://example.test',
    });
    assert.match((await once(stranger, 'error'))[0].message, /403/);
  },
);

test(
  'SIMH through npm start -- --telnet lives through a reload',
  { skip: skipWithout('pdp11') },
  async (t) => {
    const { url } = await startDemo(t, ['--telnet', (await startSimh(t)).address]);
    const visitor = await visit(t, browser, url);
    await visitor.shows(/Connected to the PDP-11 simulator/);
    await drawOnAdm3a(visitor);
    await goesOnAfterReload(visitor);
    await visitor.page.click('#reset');
    await visitor.page.keyboard.type('cycled');
    await visitor.shows(/^cycled\n+$/);
  },
);

test(
  'altairz80 through npm start -- -- lives through a reload',
  { skip: skipWithout('altairz80') },
  async (t) => {
    const script = scriptOf(
      t,
      'set console wru=1c',
      'set sio nomap',
      ...ALTAIR_ECHO,
      'echo Go',
      'go 0',
    );
    const visitor = await visit(t, browser, (await startDemo(t, ['--', 'altairz80', script])).url);
    await visitor.shows(/Go/);
    await drawOnAdm3a(visitor);
    await visitor.chord('Control', 'e');
    await goesOnAfterReload(visitor);
    await visitor.chord('Control', '\\');
    await visitor.shows(/Simulation stopped[^]*sim>/);
  },
);

test('a PDP-11 on a VT102 gets DEL from Backspace', { skip: skipWithout('pdp11') }, async (t) => {
  const script = scriptOf(t, 'set console wru=034', ...PDP11);
  const { url } = await startDemo(t, ['--backspace', 'del', '--', 'pdp11', script]);
  const { page, shows, chord } = await visit(t, browser, `${url}#vt102`);
  await shows(/Go/);
  await page.keyboard.press('Escape');
  await page.keyboard.type('[H');
  await page.keyboard.press('Escape');
  await page.keyboard.type('[Jab');
  await shows(/^ab\n+$/);
  await page.$eval(
    'vdt-terminal',
    ({ terminal }) => terminal.watch({ receive: (bytes) => (window.echoed = [...bytes]) }) && 0,
  );
  await page.keyboard.press('Backspace');
  await page.waitForFunction(() => window.echoed?.[0] === 0x7f);
  await chord('Control', '\\');
  await shows(/sim>/);
});
