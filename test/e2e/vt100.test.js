// A VT100 with real hosts: the demo's shell with ncurses' own entries, and a telnet server.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { after, test } from 'node:test';
import {
  launch,
  scratchFolder,
  showOnlyTerminal,
  skipWithout,
  startDemo,
  until,
  visit,
} from '../support/browser.js';
import { link, terminalOf } from '../transports/support.js';

const browser = await launch();
after(() => browser.close());

const lines = (first, last) =>
  Array.from({ length: last + 1 - first }, (_, index) => `line ${first + index}\n`).join('');

async function shell(t, model) {
  const folder = scratchFolder(t);
  writeFileSync(join(folder, 'numbers'), lines(1, 200));
  const { url } = await startDemo(t, [], { HOME: folder });
  const visitor = await visit(t, browser, `${url}#${model}`);
  await showOnlyTerminal(visitor.page);
  await visitor.shows(/^\$$/m);
  const run = async (keys, pattern) => {
    await visitor.page.keyboard.type(keys);
    await visitor.shows(pattern);
  };
  return { ...visitor, run };
}

for (const model of ['vt100', 'vt102']) {
  const skip = skipWithout('vim', 'less', 'top', 'tic');
  test(`${model}: vim, less and top with the stock entry`, { skip }, async (t) => {
    const { page, run, shows, errors } = await shell(t, model);
    // Ours has no padding.
    await run('cd; unset TERMINFO; infocmp -1 | grep cup=\n', /cup=.*\$<5>/);

    await run('vim -u NONE -N numbers\n', new RegExp(`^${lines(1, 23)}"numbers"`));
    await run('24G', new RegExp(`^${lines(2, 24)}`));
    await page.keyboard.press('ArrowUp');
    await run('ddOnew', new RegExp(`^${lines(2, 22)}new\nline 24\n-- INSERT --`));
    await page.keyboard.press('Escape');
    await run(':q!\n', /\n\$\s*$/);

    await run('less -Pend numbers\n', new RegExp(`^${lines(1, 23)}end$`));
    await run('100g', new RegExp(`^${lines(100, 122)}end$`));
    await page.keyboard.press('ArrowUp');
    await shows(new RegExp(`^${lines(99, 121)}end$`));
    await run('q', /\n\$$/);

    await run(
      'top -p $$\n',
      /^top - .*\nTasks: +1 total.*\n(.*\n){4} +PID USER .* COMMAND\n *\d+ .*sh\n/,
    );
    const isReverse = () => document.querySelector('vdt-terminal').terminal.cell(6, 5).reverse;
    assert.ok(await page.evaluate(isReverse));
    await run('q', /\n\$\s*$/);
    assert.deepEqual(errors, []);
  });
}

test('the demo’s shell outlives its own change of width', async (t) => {
  const { run } = await shell(t, 'vt100');
  await run("KEPT=yes; printf '\\033[?3h%0100d\\n'\n", /^0{100}\n\$/);
  await run('echo [$KEPT]\n', /^\[yes\]$/m);
});

test('a telnet host’s size follows DECCOLM', { skip: skipWithout('telnetd') }, async (t) => {
  const program = join(scratchFolder(t), 'host');
  const script = String.raw`#!/bin/sh
for step in 'h 132' 'l 80'; do
  set -- $step
  printf '\033[?3%s' $1
  until [ "$(stty size)" = "24 $2" ]; do sleep 0.05; done
  echo "now $2"
done
sleep 60`;
  writeFileSync(program, script, { mode: 0o755 });
  const server = createServer({ pauseOnConnect: true }, (socket) => {
    const args = ['--no-hostinfo', '--exec-login', program];
    const telnetd = spawn('telnetd', args, { stdio: [socket, socket, 'ignore'] });
    t.after(() => telnetd.kill());
    socket.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close());
  const { url } = await startDemo(t, ['--telnet', `127.0.0.1:${server.address().port}`]);
  const terminal = terminalOf('vt100');
  const dial = () => new WebSocket(`ws://${url.host}/host${url.search}`, { origin: url.origin });
  link(t, terminal, dial, { protocol: 'telnet' });
  await until(
    () => /now 132[^]*now 80/.test(terminal.received),
    () => terminal.received,
  );
});
