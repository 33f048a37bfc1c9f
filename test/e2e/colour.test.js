// Real programs in colour, through the demo server, in Chromium.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launch, scratchFolder, skipWithout, startDemo, until, visit } from '../support/browser.js';

const browser = await launch();
after(() => browser.close());

const PROGRAM = '/* A comment */\n#include <stdio.h>\nint main(void) { return puts("hello"); }\n';
const skip = skipWithout('bash', 'tic', 'vim', 'dialog', 'top');

test('vim, dialog and top run in colour, at a size that the page changes', { skip }, async (t) => {
  const folder = scratchFolder(t);
  writeFileSync(join(folder, 'hello.c'), PROGRAM);
  const { url } = await startDemo(t, [], { HOME: folder });
  const { page, shows, lines, errors } = await visit(t, browser, `${url}#ansi-color`);
  const type = (text) => page.keyboard.type(text);
  async function cellAt(word) {
    const screen = await lines();
    const row = screen.findIndex((line) => line.includes(word));
    const place = [row, screen[row]?.indexOf(word)];
    return row < 0
      ? {}
      : page.$eval('vdt-terminal', (one, place) => one.terminal.cell(...place), place);
  }
  const hasColour = (word, part) =>
    until(
      async () => typeof (await cellAt(word))[part] === 'number',
      () => `a ${part} for ${word}`,
    );

  await shows(/^\$$/m);
  await page.$eval('vdt-terminal', (element) => Object.assign(element, { rows: 30, columns: 100 }));
  await type('cd; stty size\n');
  await shows(/^30 100$/m);

  for (const term of ['$TERM', 'xterm-256color']) {
    await type(`clear; export TERM=${term}; vim hello.c\n`);
    for (const word of ['comment', 'include', 'return']) await hasColour(word, 'foreground');
    await type(':q\n');
    await shows(/^\$$/m);

    await type('dialog --yesno Proceed? 7 30\n');
    await shows(/┌─{28}┐\n +│ Proceed\? +│\n[^]*└─{28}┘/);
    await hasColour('Proceed', 'background');
    await type('\n');
    await shows(/\$$/m);

    await type('top\n');
    await shows(/PID +USER/);
    await type('z');
    await hasColour('PID', 'foreground');
    await type('q');
    await shows(/^\$$/m);
  }
  assert.deepEqual(errors, []);
});
