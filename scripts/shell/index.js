// Writes shell/: what a Unix host needs so that each terminal's editing keys do what they say.
import { readFileSync } from 'node:fs';
import { write } from '../generate/families.js';
import { readTerminfo } from '../terminfo.js';
import { bindingsByTerm, KEYS } from './keys.js';

/**
 * @typedef {object} Term
 * @property {string} name
 * @property {import('../terminfo.js').Entry} entry
 * @property {import('./keys.js').Binding[]} bindings
 */

/** The codes that a tty keeps for itself, by their names for stty. */
const TTY_CODES = { susp: '\x1a', quit: '\x1c', kill: '\x15', werase: '\x17', lnext: '\x16' };

/**
 * Readline and Vim both read these.
 * @param {string} code
 */
const inOctal = (code) =>
  code.replace(/[\0-\x1f"\\]/g, (one) => `\\${one.charCodeAt(0).toString(8).padStart(3, '0')}`);

/** @param {Term[]} terms */
function inputrc(terms) {
  const blocks = terms.map(({ name, bindings }) =>
    [
      `$if term=${name}`,
      'set enable-bracketed-paste off',
      'set bind-tty-special-chars off',
      ...bindings.map(({ key, code }) => `"${inOctal(code)}": ${KEYS[key].command}`),
      '$endif',
    ].join('\n'),
  );
  return `# The arrows and Home of the models of vdt-terminal, for Readline.
# Many left arrows send BS, so have Backspace send DEL: backspace="del".

${blocks.join('\n\n')}\n`;
}

/** @param {Term[]} terms */
function stty(terms) {
  /** @type {Map<string, string[]>} */
  const groups = new Map();
  for (const { name, entry, bindings } of terms) {
    const freed = Object.entries(TTY_CODES)
      .filter(([, taken]) => bindings.some(({ code }) => code.includes(taken)))
      .map(([role]) => `${role} undef`);
    const settings = ["erase '^?'", ...(entry.ht ? [] : ['tab3']), ...freed].join(' ');
    groups.set(settings, [...(groups.get(settings) ?? []), name]);
  }
  const cases = [...groups].map(
    ([settings, names]) => `  ${names.join(' | ')})\n    stty ${settings} ;;`,
  );
  return `# Sets the tty for a model of vdt-terminal. It erases with DEL, expands tabs for a terminal
# that has no stops, and gives up the codes that the terminal's arrows send.
case $TERM in\n${cases.join('\n')}\nesac\n`;
}

/** @param {Term[]} terms */
function vimrc(terms) {
  const blocks = terms.flatMap(({ name, entry, bindings }) => {
    // Vim does not take BS for an arrow from terminfo.
    const lines = bindings
      .filter(({ key, code }) => code === '\b' || code !== entry[KEYS[key].capability])
      .map(({ key, code }) => {
        const command = `execute "set <${KEYS[key].vim}>=${inOctal(code)}"`;
        return code === '\b' ? `if &t_kb !=# "\\b" | ${command} | endif` : command;
      });
    // Vim's defaults.vim maps this code, and a mapping comes before a key.
    if (bindings.some(({ code }) => code === '\x15')) lines.push('silent! iunmap <C-U>');
    if (entry.hz) lines.push('silent! set fillchars+=eob:^');
    return lines.length ? `if &term ==# '${name}'\n  ${lines.join('\n  ')}\nendif` : [];
  });
  return `" The keys of the models of vdt-terminal that terminfo cannot tell Vim about.
" Where the tilde is a command, empty rows get another mark.

${blocks.join('\n\n')}\n`;
}

/** @param {Term[]} terms */
function keymaps(terms) {
  const maps = terms.map(({ name, bindings }) => {
    const missing = bindings.filter(({ isStandIn }) => isStandIn);
    return [name, Object.fromEntries(missing.map(({ key, code }) => [key, code]))];
  });
  return `${JSON.stringify(Object.fromEntries(maps), null, 2)}\n`;
}

/** @param {Term[]} terms */
function bashrc(terms) {
  const names = terms
    .filter(({ bindings }) => bindings.some(({ code }) => code === '\n'))
    .map(({ name }) => name);
  return readFileSync('scripts/shell/bashrc', 'utf8').replace('@LINE_FEEDERS@', names.join(' | '));
}

export function writeShellFiles() {
  const entries = readTerminfo();
  const terms = [...bindingsByTerm(Object.keys(entries))].map(([name, bindings]) => ({
    name,
    entry: entries[name],
    bindings,
  }));
  const files = { inputrc, 'stty.sh': stty, vimrc, bashrc, 'keymaps.json': keymaps };
  for (const [file, textOf] of Object.entries(files)) write(`shell/${file}`, textOf(terms));
}
