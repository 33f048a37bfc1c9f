// Real keys in Chromium, through the demo server, to real programs on a pty.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { after, test } from 'node:test';
import { variants } from '../../scripts/shell/keys.js';
import {
  launch,
  scratchFolder,
  showOnlyTerminal,
  skipWithout,
  startDemo,
  until,
  visit,
} from '../support/browser.js';

const browser = await launch();
/** Stands for a test, to what must last until the end of the file. */
const fileScope = { endings: [], after: (ending) => fileScope.endings.push(ending) };
after(async () => {
  try {
    for (const ending of fileScope.endings) await ending();
  } finally {
    await browser.close();
  }
});

const needsShell = { skip: skipWithout('bash', 'vim', 'tic') };

async function openShell(t, hash = '') {
  const folder = scratchFolder(t);
  const { url } = await startDemo(t, [], { HOME: folder });
  const visitor = await visit(t, browser, `${url}#${hash}`);
  const { page, shows } = visitor;
  await shows(/^\$$/m);
  /** Takes text to type, and in brackets the names of keys. */
  const keys = (text) => {
    const names = Array.from(text.matchAll(/\[(\w+)\]|[^]/g), ([letter, name]) => name ?? letter);
    // The browser keeps their order. Waiting for each would cost a frame to a key.
    return Promise.all(names.flatMap((name) => [page.keyboard.down(name), page.keyboard.up(name)]));
  };
  const notice = () => page.$eval('#notice', (box) => (box.hidden ? '' : box.textContent));
  return { ...visitor, url, folder, keys, notice };
}

/** Every model, and every other command set that a switch gives one. */
const TERMINALS = [...variants()].filter(({ settings }) =>
  Object.keys(settings).every((name) => ['emulation', 'leadIn'].includes(name)),
);

let shared;

/** A new shell in a home of its own. They share a page, which takes longer to load than a test to run. */
async function nextShell(hash) {
  shared ??= openShell(fileScope, 'adm-3a&muted').then(async (shell) => {
    await showOnlyTerminal(shell.page);
    return shell;
  });
  const shell = await shared;
  await shell.page.evaluate(
    (hash) =>
      new Promise((resolve) => {
        addEventListener('hashchange', () => resolve(), { once: true });
        location.hash = hash;
      }),
    hash,
  );
  await shell.shows(/^\$$/m);
  const folder = mkdtempSync(join(shell.folder, 'h'));
  await shell.keys(`HOME=~/${basename(folder)}; `);
  return { ...shell, folder };
}

for (const { model, settings, term } of TERMINALS) {
  const switches = Object.entries(settings).map(
    ([name, value]) => `&${name.replace('In', '-in')}=${value}`,
  );
  const hash = model + switches.join('');

  test(`${hash}: the keys edit a recalled line, and a file in vim`, needsShell, async () => {
    const { page, shows, lines, chord, keys, folder, notice, errors } = await nextShell(hash);
    await keys('cd; echo $TERM $(stty size)x[Backspace]\n');
    await shows(new RegExp(`^${term.replace('+', '\\+')} 24 80\\n\\$$`, 'm'));
    await keys('cho one tXo\n');
    await shows(/not found\n\$$/m);
    await keys('[ArrowUp][ArrowUp][ArrowDown][ArrowLeft][ArrowLeft][ArrowLeft][ArrowRight]');
    await keys('[ArrowRight][Backspace]w[Home]e');
    await shows(/not found\n\$ echo one two$/m);
    await keys('\n');
    await shows(/^one two\n\$$/m);

    // No arrow stops a program, and the lines that are pasted while it runs are run in their turn.
    await keys('echo busy; sleep 600\n');
    await shows(/^busy$/m);
    await keys('[ArrowUp][ArrowRight][ArrowLeft][Home]');
    await chord('Control', 'c');
    await shows(/C\n\$$/m);
    await keys('echo ended $?; until test -e go; do sleep 0.05; done\n');
    await shows(/^ended 130$/m);
    await page.$eval('vdt-terminal', (element) => element.paste('echo a$?\necho b$?\n'));
    await shows(/^echo b\$\?$/m);
    writeFileSync(join(folder, 'go'), '');
    await shows(/^a0$[^]*^b0\n\$$/m);
    await keys('read -p Name: x; echo Hi $x\n');
    await shows(/^Name:$/m);
    await keys('Adx[Backspace]a\n');
    await shows(/^Hi Ada\n\$$/m);

    const file = join(folder, 'note.txt');
    writeFileSync(file, 'first line\nsecond line\nthird line\n');
    await keys('vim note.txt\n');
    await shows(/3L, 34B/);
    await keys('[ArrowDown][ArrowDown][ArrowUp]dd[ArrowRight][ArrowRight][ArrowLeft]x');
    await keys('A, editd![Backspace][ArrowLeft]e[Home]>[ArrowUp]_[ArrowDown][ArrowRight]h');
    await keys('[Escape]:w\n');
    await shows(/written/);
    const edited = ['f_irst line', '>tihrd line, edited'];
    assert.equal(readFileSync(file, 'utf8'), `${edited.join('\n')}\n`);
    assert.deepEqual((await lines()).slice(0, 3), [...edited, term === 'hz1500' ? '^' : '~']);
    assert.equal(await notice(), '');
    assert.deepEqual(errors.splice(0), []);
  });
}

test('the on-screen keyboard erases too', needsShell, async (t) => {
  const { page, shows, keys } = await openShell(t, 'adm-3a');
  await keys('echo abc');
  await page.click('vdt-keyboard >>> [data-key=Backspace]');
  await shows(/^\$ echo ab$/m);
});

test('the shell has modernHost, and the next host does not', needsShell, async (t) => {
  const { page, shows, keys } = await openShell(t, 'adm-3a');
  await keys(`printf '\\033\\1331;32mcaf\\303\\251\\033\\1330m\\n'\n`);
  await shows(/^cafe$/m);
  await page.select('#model', 'vt52');
  await shows(/TERM=vt52/);
  const state = () =>
    page.$eval('vdt-terminal', (one) => [one.modernHost, one.backspace, location.hash]);
  assert.deepEqual(await state(), [true, 'del', '#vt52']);
  await page.select('#host', 'showcase');
  assert.deepEqual(await state(), [false, 'bs', '#vt52']);
});

test('the token leaves the address, and only this tab keeps the shell', needsShell, async (t) => {
  const { page, shows, url } = await openShell(t, 'vt52&phosphor=amber');
  const address = await page.evaluate(() => location.href);
  assert.equal(address, `${url.origin}/index.html#vt52&phosphor=amber`);
  await page.reload();
  await shows(/^\$$/m);
  const other = await visit(t, browser, address);
  await other.shows(/TERM=vt52[^]*Your name:/);
  assert.equal(await other.page.$('option[value=live]'), null);
});

test('choosing a model starts a shell with its TERM and size', needsShell, async (t) => {
  const { page, shows, keys } = await openShell(t);
  await page.evaluate(() => (location.hash = 'adi-universal&format=16x40'));
  await shows(/^ADI[^]*^\$$/m);
  await keys('echo $TERM $(stty size)\n');
  await shows(/^adi-but-16x40 16 40$/m);
});

test(
  'the pty follows the width, whoever sets it, and the shell lives on',
  needsShell,
  async (t) => {
    const { page, shows, keys } = await openShell(t, 'vt100');
    await keys(
      'KEPT=yes; wide() { until stty size | grep -q $1; do sleep 0.05; done; echo $KEPT $1; }\n',
    );
    await keys(`printf '\\033\\133?3h'; wide 132; printf '\\033\\133?3l'; wide 80\n`);
    await shows(/^yes 80$/m);
    await page.select('vdt-setup >>> #columns', '132');
    await page.focus('vdt-terminal');
    await keys('wide 132\n');
    await shows(/yes 132$/m);
  },
);

test('a program for another terminal goes on running on that one', needsShell, async (t) => {
  const { page, shows, keys, lines, notice } = await openShell(t, 'vt100');
  const [command] = /TERM=\S+ vim/.exec((await lines()).join('\n'));
  await keys(`cd; ${command}\n`);
  await until(async () => /meant for the Lear Siegler ADM-3A/.test(await notice()), notice);
  await page.click('#notice-action');
  await shows(/^~ {20,}VIM - Vi IMproved$/m);
  await keys('istill here');
  await shows(/^still here$/m);
  assert.match(await notice(), /TERM=vt100/);
  await page.click('#notice-action');
  await shows(/TERM=adm3a[^]*^\$$/m);
});

test('when the server dies in mid-stream, the element reconnects to its successor', async (t) => {
  const command = ['--', 'sh', '-c', 'while :; do echo "$WORD"; sleep 0.05; done'];
  const first = await startDemo(t, command, { WORD: 'before' });
  const { page, shows } = await visit(t, browser, first.url);
  await shows(/before/);
  await page.evaluate((token) => (window.token = token), first.url.searchParams.get('token'));
  await page.evaluate(() => {
    const element = document.querySelector('vdt-terminal');
    window.events = [];
    const connection = element.connect(
      () => new WebSocket(`ws://${location.host}/host?token=${window.token}`),
      { reconnect: true },
    );
    for (const type of ['open', 'close'])
      connection.addEventListener(type, () => window.events.push([type, element.terminal.carrier]));
  });
  await until(() => page.evaluate(() => window.events.length));
  first.server.kill('SIGKILL');
  await until(() => page.evaluate(() => window.events.length > 1));
  const second = await startDemo(t, ['--port', first.url.port, ...command], { WORD: 'after' });
  await page.evaluate((token) => (window.token = token), second.url.searchParams.get('token'));
  await shows(/before\nafter/);
  const events = await page.evaluate(() => window.events);
  assert.deepEqual(
    [events[0], events[1], events.at(-1)],
    [
      ['open', true],
      ['close', false],
      ['open', true],
    ],
  );
});
