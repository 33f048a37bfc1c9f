// Chromium's own Web Serial, on a pty that it is shown as the machine's only serial port.
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/chromium.js';
import { scratchFolder, serveFolder, skipWithout, until, visit } from '../support/browser.js';
import { toolbarOf } from '../support/toolbar.js';
import { asReceived, awkwardBytes } from '../transfer/support.js';

const canMount = spawnSync('unshare', ['--mount', 'true']).status === 0;
const skip = canMount ? skipWithout('socat', 'sx') : 'it needs root, for a mount namespace';

/** A board at the far end of a pty. `run` gives the line to a program until that ends. */
async function startBoard(t) {
  const folder = scratchFolder(t);
  const link = join(folder, 'tty');
  const cable = spawn('socat', [`PTY,link=${link},rawer`, 'STDIO']);
  t.after(() => cable.kill());
  await until(() => existsSync(link));
  const board = {
    folder,
    device: readlinkSync(link),
    heard: '',
    say: (text) => cable.stdin.write(text),
    settings: () => execFileSync('stty', ['-a', '-F', link], { encoding: 'utf8' }),
    async run(program, ...args) {
      const child = spawn(program, args, { cwd: folder, stdio: ['pipe', 'pipe', 'ignore'] });
      t.after(() => child.kill());
      const pass = (bytes) => child.stdin.write(bytes);
      cable.stdout.on('data', pass);
      child.stdin.on('error', () => {});
      child.stdout.on('data', board.say);
      const [status] = await once(child, 'close');
      cable.stdout.off('data', pass);
      board.say(`\r\n${program} ${status}>`);
    },
  };
  cable.stdout.on('data', (bytes) => (board.heard += bytes));
  return board;
}

/** In a mount namespace of its own, Chromium finds the pty where the kernel lists serial ports. */
async function launchWithPort(t, device, origin) {
  let browser;
  // Before the folder is removed.
  t.after(() => browser?.close());
  const folder = scratchFolder(t);
  const [classes, devices, profile] = ['class', 'devices', 'profile'].map((name) =>
    join(folder, name),
  );
  for (const path of [classes, `${devices}/ttyS0`, profile]) mkdirSync(path, { recursive: true });
  symlinkSync('../../devices/virtual/tty/ttyS0', `${classes}/ttyS0`);
  symlinkSync('../../../../class/tty', `${devices}/ttyS0/subsystem`);
  writeFileSync(
    `${devices}/ttyS0/uevent`,
    `MAJOR=4\nMINOR=64\nDEVNAME=${device.replace('/dev/', '')}\n`,
  );
  const policy = { managed: { serial_allow_all_ports_for_urls: [origin] } };
  writeFileSync(`${profile}/Local State`, JSON.stringify(policy));

  const options = await chromiumOptions();
  const mounts = `mount --bind ${classes} /sys/class/tty && mount --bind ${devices} /sys/devices/virtual/tty`;
  const script = `#!/bin/sh
export SYSTEMD_DEVICE_VERIFY_SYSFS=0
exec unshare --mount sh -c '${mounts} && exec "$@"' sh '${options.executablePath}' "$@"
`;
  const executablePath = join(folder, 'chromium');
  writeFileSync(executablePath, script, { mode: 0o755 });
  browser = await puppeteer.launch({ ...options, executablePath, userDataDir: profile });
  return browser;
}

test(
  'the toolbar opens a real port, moves files, and comes back after a reload',
  { skip },
  async (t) => {
    const board = await startBoard(t);
    const origin = await serveFolder(t, 'build/site');
    const browser = await launchWithPort(t, board.device, origin);
    const { page, shows, errors } = await visit(t, browser, `${origin}/#adm-3a`);
    const { click, fill, find, pick, says, saved } = await toolbarOf(t, page);
    // A test cannot press the browser's own list of ports.
    await page.evaluate(() => {
      navigator.serial.requestPort = async () => (await navigator.serial.getPorts())[0];
    });
    await fill('baud', 115200);
    await click('rts-cts');
    await click('connect');
    await says('status', /Connected at 115200 baud/);
    assert.match(board.settings(), /speed 115200 baud[^]* crtscts/);
    board.say('A>');
    await shows(/^A>\n+$/);
    await page.keyboard.type('dir\n');
    await until(() => board.heard === 'dir\r');

    const bytes = awkwardBytes(3000);
    const padded = asReceived(bytes, 'xmodem');
    writeFileSync(join(board.folder, 'ours.com'), bytes);
    void board.run('rx', '-c', 'theirs.com');
    await shows(/^A>C/);
    await pick(join(board.folder, 'ours.com'));
    await click('start');
    await shows(/^rx 0>/m);
    assert.deepEqual(new Uint8Array(readFileSync(join(board.folder, 'theirs.com'))), padded);
    void board.run('sx', 'theirs.com');
    await click('receive');
    await click('start');
    await shows(/^sx 0>/m);
    assert.deepEqual(await saved(/^received$/), padded);

    await fill('baud', 38400);
    await says('status', /Connected at 38400 baud/);
    // An installed app starts at the bare address.
    await page.goto(origin);
    await says('status', /Connected at 38400 baud/);
    assert.match(board.settings(), /speed 38400 baud[^]* crtscts/);
    assert.equal(await page.$eval('#state', (lamp) => lamp.textContent), 'On line');
    assert.equal(await page.$eval('vdt-terminal', ({ model }) => model), 'adm-3a');
    board.say('back');
    await shows(/^back\n+$/);

    await click('connect');
    await says('status', /Disconnected/);
    await page.reload();
    await shows(/Your name:/);
    await find('port');
    await says('connect', /^Connect$/);
    await click('connect');
    await says('status', /Connected at 38400 baud/);
    assert.deepEqual(errors, []);
  },
);
