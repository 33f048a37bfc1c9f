// Safari's engine: WebKitGTK under WebDriver, on an X server of its own. Keys and clicks come from
// xdotool, so they take the path that a person's do.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { until } from './browser.js';

export const WEBKIT_PROGRAMS = ['WebKitWebDriver', 'Xvfb', 'dbus-run-session', 'xdotool', 'xclip'];

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function launchWebKit() {
  const xvfb = spawn(
    'Xvfb',
    ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x960x24'],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const [display] = await once(xvfb.stdout, 'data');
  const home = mkdtempSync(join(tmpdir(), 'vdt-webkit-'));
  const env = { PATH: process.env.PATH, HOME: home, DISPLAY: `:${+display}`, NO_AT_BRIDGE: '1' };
  const port = await freePort();
  // In a process group of its own, so that the browser ends with it.
  const driver = spawn(
    'dbus-run-session',
    ['--', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`],
    { env, stdio: 'ignore', detached: true },
  );

  async function close() {
    process.kill(-driver.pid, 'SIGKILL');
    xvfb.kill();
    await once(xvfb, 'exit');
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }

  async function request(path, body) {
    const init = body && { method: 'POST', body: JSON.stringify(body) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, init)).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  let session;
  try {
    await until(() => request('/status').catch(() => false));
    session = `/session/${(await request('/session', { capabilities: {} })).sessionId}`;
  } catch (error) {
    await close();
    throw error;
  }

  const run = async (program, args) => (await promisify(execFile)(program, args, { env })).stdout;
  const xdotool = (...args) => run('xdotool', args.map(String));
  const evaluate = (script, ...args) =>
    request(`${session}/execute/sync`, { script: `return (${script})(...arguments)`, args });

  /** The browser's tool bar is above the page. */
  async function moveTo([x, y]) {
    const top = await evaluate(() => outerHeight - innerHeight);
    await xdotool('mousemove', Math.round(x), Math.round(y + top));
  }

  return {
    close,
    evaluate,
    xdotool,
    moveTo,
    async goto(url) {
      await request(`${session}/url`, { url });
      // There is no window manager to give the window the focus.
      if (await evaluate(() => document.hasFocus())) return;
      await xdotool('search', '--sync', '--onlyvisible', '--class', 'MiniBrowser', 'windowfocus');
      await until(() => evaluate(() => document.hasFocus()));
    },
    async click(point, button = 1) {
      await moveTo(point);
      await xdotool('click', button);
    },
    screenshot: async () => Buffer.from(await request(`${session}/screenshot`), 'base64'),
    /** `selection` is X's: "clipboard", or "primary" for what a middle click pastes. */
    readClipboard: (selection = 'clipboard') =>
      run('xclip', ['-out', '-selection', selection]).catch(() => ''),
    async writeClipboard(text, selection = 'clipboard') {
      const xclip = spawn('xclip', ['-selection', selection], {
        env,
        stdio: ['pipe', 'ignore', 'ignore'],
      });
      xclip.stdin.end(text);
      await until(async () => (await this.readClipboard(selection)) === text);
    },
  };
}
