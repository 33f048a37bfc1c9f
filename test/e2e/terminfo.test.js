// Our terminfo entries and ncurses' own, with real programs on a real pty and a headless terminal.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { spawn } from '@lydell/node-pty';
import { models, Terminal } from 'vdt-terminal/headless';
import { scratchFolder, skipWithout, until } from '../support/browser.js';
import { rig } from '../support/rig.js';

const SOURCE = 'terminfo/vdt-terminal.ti';
const OURS = mkdtempSync(join(tmpdir(), 'terminfo-'));
spawnSync('tic', ['-o', OURS, SOURCE]);
after(() => rmSync(OURS, { recursive: true }));

/** Without TERMINFO or a home folder, ncurses finds only its own entries. */
const environment = (isStock) => ({
  PATH: process.env.PATH,
  LC_ALL: 'C',
  ...(!isStock && { TERMINFO: OURS }),
});

/** The defaults, and each switch that makes the model take another TERM. */
function variantsOf({ id: model, terminfo, settings }) {
  const changes = Object.entries(settings).flatMap(([name, { values = [] }]) =>
    values.map((value) => ({ [name]: value })),
  );
  const terminal = new Terminal({ model });
  const variants = changes.map((change) => {
    terminal.reset({ settings: change });
    return { model, settings: change, term: terminal.terminfo };
  });
  return [{ model, term: terminfo }, ...variants.filter(({ term }) => term !== terminfo)];
}

/** The distinct entries that ncurses has under these names, each by the first name that finds it. */
function stockEntries(names) {
  const found = new Map();
  for (const name of names) {
    const { status, stdout } = spawnSync('infocmp', ['-q', name], { env: environment(true) });
    if (status === 0 && !found.has(`${stdout}`)) found.set(`${stdout}`, name);
  }
  return [...found.values()];
}

const TERMINALS = Object.values(models).flatMap((model) => {
  const variants = variantsOf(model);
  const aliases = model.aliases.filter((alias) => !variants.some(({ term }) => term === alias));
  return variants.flatMap((variant) => {
    const stock = stockEntries([variant.term, ...(variant.settings ? [] : aliases)]);
    return [variant, ...stock.map((term) => ({ ...variant, term, isStock: true }))];
  });
});

/** The key that each capability names, and whether SHIFT goes with it. */
const KEYS = {
  kcuu1: ['ArrowUp'],
  kcud1: ['ArrowDown'],
  kcub1: ['ArrowLeft'],
  kcuf1: ['ArrowRight'],
  khome: ['Home'],
  kbs: ['Backspace'],
  kcbt: ['Tab', true],
  kich1: ['Insert'],
  kdch1: ['DeleteChar'],
  kil1: ['InsertLine'],
  kdl1: ['DeleteLine'],
};

/** Where an entry asks for what the terminal did not do: patterns for "model, entry, subject". */
const KNOWN_DIFFERENCES = [
  // The Esprit has its own manual's down arrow, and borrows the 1500's entry.
  /^esprit-ii .* hz1500 kcud1$/,
  // These entries name DEL as the key that deletes a character.
  /^televideo-920 the stock \S+ kdch1$/,
  // Curses sends this entry's rmacs with a stray %.
  /the stock tvi950 dialog$/,
  // This entry puts a count of 1 in each arrow's sequence.
  /the stock h19-a kcu/,
  // In its VT52 mode a VT100 keeps its own line symbols.
  /^vt10\d .* vt52 dialog$/,
  // The box goes with the alternate screen, as dialog ends. colour.test.js has one that waits.
  /^ansi-color .* dialog$/,
];

const originOf = ({ isStock }) => (isStock ? 'the stock' : 'our');

function differs(entry, subject) {
  const name = `${entry.model} ${originOf(entry)} ${entry.term} ${subject}`;
  return KNOWN_DIFFERENCES.some((pattern) => pattern.test(name));
}

/** A string capability, without its padding; or nothing if the entry lacks it. */
function capability({ term, isStock }, name) {
  const options = { env: environment(isStock), encoding: 'latin1' };
  return spawnSync('tput', ['-T', term, name], options).stdout;
}

function functionKeysOf({ term, isStock }) {
  const entry = execFileSync('infocmp', ['-1', term], { env: environment(isStock) });
  return `${entry}`.match(/(?<=\t)kf\d+(?==)/g) ?? [];
}

function run(t, { model, settings, term, isStock }, script) {
  const folder = scratchFolder(t);
  writeFileSync(
    join(folder, 'numbers'),
    Array.from({ length: 200 }, (_, index) => `line ${index + 1}\n`).join(''),
  );
  const terminal = new Terminal({ model, settings });
  const pty = spawn('sh', ['-c', script], {
    name: term,
    cwd: folder,
    env: { ...environment(isStock), HOME: folder },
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

/** A pattern for rows of the file `numbers`. An attribute may take the first cell of one. */
const numbers = (first, count) =>
  Array.from({ length: count }, (_, row) => ` ?line ${first + row}\n`).join('');

function keysAgree(entry) {
  const { model, settings } = entry;
  const names = models[model].keys.map(({ name }) => name);
  const keypadOn = capability(entry, 'smkx');
  const terminal = rig(model, settings);
  const sentBy = (name, shift) => {
    terminal.reset();
    terminal.run(keypadOn).sent = '';
    return terminal.run({ press: name, shift }).sent;
  };
  for (const [name, [key, shift]] of Object.entries(KEYS)) {
    const wanted = names.includes(key) && capability(entry, name);
    if (wanted && !differs(entry, name))
      assert.deepEqual({ [name]: sentBy(key, shift) }, { [name]: wanted });
  }
  // Entries number the function keys in their own ways, and some count the pad's keys among them.
  if (!names.includes('F1')) return;
  const sendable = names.flatMap((name) => [sentBy(name, false), sentBy(name, true)]);
  for (const name of functionKeysOf(entry))
    assert.ok(sendable.includes(capability(entry, name)), `no key sends ${name}`);
}

async function addressesEveryCell(t, entry) {
  const script = `stty tab3 onlcr; tput clear; rows=$(tput lines); last=$(($(tput cols) - 1))
    for column in $(seq 0 $last); do printf 'cup %s %s\\n' $((column % (rows - 1))) $column | tput -S; printf X; done
    tput cup $((rows - 1)) 0; printf done; sleep 60`;
  const { terminal, shows } = run(t, entry, script);
  await shows(/done$/);
  const { hostRows: rows, columns } = terminal;
  const wanted = (row) =>
    Array.from({ length: columns }, (_, column) => (column % (rows - 1) === row ? 'X' : ' '));
  assert.deepEqual(
    terminal.lines().slice(0, rows - 1),
    Array.from({ length: rows - 1 }, (_, row) => wanted(row).join('')),
  );
}

async function lessPages(t, entry) {
  const { terminal, shows } = run(t, entry, 'less -d -Pend numbers');
  const page = (first) => new RegExp(`^${numbers(first, terminal.hostRows - 1)} ?end$`);
  await shows(page(1));
  terminal.type('100g');
  await shows(page(100));
  terminal.type('kkk');
  await shows(page(97));
}

async function vimEdits(t, entry) {
  // Vim sends two of the H19's commands to any vt52, which takes them only from a modern host.
  const settings = { ...entry.settings, modernHost: entry.term === 'vt52' };
  const { terminal, shows } = run(t, { ...entry, settings }, 'vim -u NONE -i NONE -n numbers');
  await shows(new RegExp(`^${numbers(1, terminal.hostRows - 1)}`));
  terminal.type('jddOnew\x1b');
  await shows(new RegExp(`^${numbers(1, 1)} ?new\n${numbers(3, terminal.hostRows - 3)}`));
}

async function dialogDrawsBox(t, entry) {
  const { shows } = run(t, entry, 'dialog --no-shadow --infobox "Hello, world" 3 20; sleep 60');
  await shows(/[+┌][-─]{15,18}[+┐]\n +[|│] *Hello, world +[|│]\n +[+└][-─]{15,18}[+┘]/);
}

test('tic finds nothing to complain of', { skip: skipWithout('tic') }, () => {
  const { status, stderr } = spawnSync('tic', ['-c', SOURCE], { encoding: 'utf8' });
  assert.equal(status, 0);
  assert.equal(stderr, '');
});

for (const entry of TERMINALS) {
  const name = `${entry.model} with ${originOf(entry)} ${entry.term}`;
  const check = (title, program, body) => {
    if (differs(entry, program)) return;
    test(`${name}: ${title}`, { skip: skipWithout('tic', program) }, (t) => body(t, entry));
  };

  check('the keys send what the entry says', 'tput', () => keysAgree(entry));
  check('less pages forwards and back', 'less', lessPages);
  check('Vim deletes a line and opens another', 'vim', vimEdits);
  check('dialog draws a box', 'dialog', dialogDrawsBox);
  // Only our entries promise this.
  if (!entry.isStock)
    check('every cell can be addressed, through a tty that translates', 'tput', addressesEveryCell);
}
