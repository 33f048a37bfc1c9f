// Our terminfo entries, with real programs on a real pty and a headless terminal.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { spawn } from '@lydell/node-pty';
import { models, Terminal } from 'vdt-terminal/headless';
import { scratchFolder, skipWithout, until } from '../support/browser.js';

const SOURCE = 'terminfo/vdt-terminal.ti';
const TERMINALS = [
  ...Object.keys(models).map((model) => ({ model })),
  ...['adm-3a', 'regent-25'].map((emulation) => ({ model: 'esprit-ii', settings: { emulation } })),
  { model: 'esprit-ii', settings: { leadIn: 'tilde' } },
  { model: 'osborne-1', settings: { columns: 52 } },
  ...models['adi-universal'].settings.format.values
    .slice(1)
    .map((format) => ({ model: 'adi-universal', settings: { format } })),
];

function run(t, options, script) {
  const folder = scratchFolder(t);
  execFileSync('tic', ['-o', folder, SOURCE]);
  writeFileSync(
    join(folder, 'numbers'),
    Array.from({ length: 200 }, (_, index) => `line ${index + 1}\n`).join(''),
  );
  const terminal = new Terminal(options);
  const env = { PATH: process.env.PATH, HOME: folder, TERMINFO: folder, LC_ALL: 'C' };
  const pty = spawn('sh', ['-c', script], {
    name: terminal.terminfo,
    cwd: folder,
    env,
    encoding: null,
    rows: terminal.hostRows,
    cols: terminal.columns,
  });
  t.after(() => pty.kill('SIGKILL'));
  pty.onData((data) => terminal.write(data));
  terminal.addEventListener('data', ({ detail }) => pty.write(Buffer.from(detail)));
  const text = () =>
    terminal
      .lines()
      .slice(0, terminal.hostRows)
      .map((line) => line.trimEnd())
      .join('\n');
  return {
    terminal,
    shows: (pattern) =>
      until(
        () => pattern.test(text()),
        () => `${pattern} on this screen:\n${text()}`,
      ),
  };
}

test('tic finds nothing to complain of', { skip: skipWithout('tic') }, () => {
  const { status, stderr } = spawnSync('tic', ['-c', SOURCE], { encoding: 'utf8' });
  assert.equal(status, 0);
  assert.equal(stderr, '');
});

for (const options of TERMINALS) {
  const name = `${options.model} ${JSON.stringify(options.settings ?? {})}`;

  test(
    `${name}: every cell can be addressed, through a tty that translates`,
    { skip: skipWithout('tic', 'tput') },
    async (t) => {
      const script = `stty tab3 onlcr; tput clear; rows=$(tput lines); last=$(($(tput cols) - 1))
      for column in $(seq 0 $last); do printf 'cup %s %s\\n' $((column % (rows - 1))) $column | tput -S; printf X; done
      tput cup $((rows - 1)) 0; printf done; sleep 60`;
      const { terminal, shows } = run(t, options, script);
      await shows(/done$/);
      const { hostRows: rows, columns } = terminal;
      const wanted = (row) =>
        Array.from({ length: columns }, (_, column) =>
          column % (rows - 1) === row ? 'X' : ' ',
        ).join('');
      assert.deepEqual(
        terminal.lines().slice(0, rows - 1),
        Array.from({ length: rows - 1 }, (_, row) => wanted(row)),
      );
    },
  );

  test(`${name}: less pages forwards and back`, { skip: skipWithout('tic', 'less') }, async (t) => {
    const { terminal, shows } = run(t, options, 'less -d -Pend numbers');
    const page = (first) =>
      Array.from({ length: terminal.hostRows - 1 }, (_, row) => ` ?line ${first + row}\n`).join('');
    await shows(new RegExp(`^${page(1)} ?end$`));
    terminal.type('100g');
    await shows(new RegExp(`^${page(100)} ?end$`));
    terminal.type('kkk');
    await shows(new RegExp(`^${page(97)} ?end$`));
  });

  test(`${name}: dialog draws a box`, { skip: skipWithout('tic', 'dialog') }, async (t) => {
    const { shows } = run(t, options, 'dialog --no-shadow --infobox "Hello, world" 3 20; sleep 60');
    await shows(/[+┌][-─]{15,18}[+┐]\n +[|│] *Hello, world +[|│]\n +[+└][-─]{15,18}[+┘]/);
  });
}
