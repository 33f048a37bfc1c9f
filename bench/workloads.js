// Each workload is the same screen updates twice: in a model's dialect, and in ANSI for the peers.
import { readFileSync } from 'node:fs';
import { Terminal } from 'vdt-terminal/headless';
import { ANSI } from './ansi.js';
import { DIALECTS } from './dialects.js';
import { seededRandom } from './measure.js';

/** @typedef {{ own: string, ansi: string }} Workload */

export const SIZE = 2_000_000;

/** @param {(below: number) => number} random */
function word(random) {
  return Array.from({ length: 2 + random(9) }, () => String.fromCharCode(97 + random(26))).join('');
}

/** Lines of 0 to 79 characters. */
export function prose(size = SIZE) {
  const random = seededRandom();
  let text = '';
  while (text.length < size) {
    let line = '';
    while (line.length < 80) line += `${word(random)} `;
    text += `${line.slice(0, random(80))}\r\n`;
  }
  return text;
}

/**
 * @param {string} model
 * @returns {Workload}
 */
export function scrollingText(model, size = SIZE) {
  const text = prose(size);
  return { own: DIALECTS[model].clear + text, ansi: ANSI.clear + text };
}

/**
 * Words of 2 to 10 letters, at random places from column `left` on.
 * @param {string} model
 * @returns {Workload}
 */
export function addressedWords(
  model,
  left = 0,
  start = { own: DIALECTS[model].clear, ansi: ANSI.clear },
) {
  const random = seededRandom();
  let { own, ansi } = start;
  while (own.length < SIZE) {
    const [row, column, text] = [random(24), left + random(69 - left), word(random)];
    own += DIALECTS[model].address(row, column) + text;
    ansi += ANSI.address(row, column) + text;
  }
  return { own, ansi };
}

/**
 * Addressed words on a screen whose every row has a protected label in reverse video.
 * @param {string} model
 */
export function wordsOnForm(model) {
  const { clear, address, form } = DIALECTS[model];
  if (!form) return;
  let [own, ansi] = [clear + form.start, ANSI.clear];
  for (let row = 0; row < 24; row++) {
    own += address(row, 0) + form.label.join('LABEL');
    ansi += `${ANSI.address(row, 0)} \x1b[7mLABEL\x1b[m`;
  }
  return addressedWords(model, 7, { own: own + form.end, ansi });
}

/**
 * Scrolling text, with the second word of every line highlighted.
 * @param {string} model
 * @returns {Workload | undefined}
 */
export function textWithAttributes(model) {
  const { clear, highlight, attributeCell } = DIALECTS[model];
  if (!highlight) return;
  const text = prose();
  const mark = (/** @type {string[]} */ [on, off], /** @type {string} */ gap) =>
    text.replace(/^(\w+) (\w+) /gm, (_, first, second) => first + gap + on + second + off + gap);
  return {
    own: clear + mark(highlight, attributeCell ? '' : ' '),
    ansi: ANSI.clear + mark(['\x1b[7m', '\x1b[m'], ' '),
  };
}

/** @type {{ model: string, name: string, settings: object, steps: { base64: string }[] }[]} */
const RECORDINGS = JSON.parse(
  readFileSync(new URL('../test/cases/recorded-programs.json', import.meta.url), 'utf8'),
);

/**
 * A recorded program's output, repeated.
 * @param {string} model
 * @param {string} program
 * @returns {Workload | undefined}
 */
export function recorded(model, program) {
  const entry = RECORDINGS.find((entry) => entry.model === model && entry.name.startsWith(program));
  if (!entry) return;
  const bytes = Buffer.from(entry.steps[0].base64, 'base64').map((byte) => byte & 0x7f);
  const own = DIALECTS[model].clear + Buffer.from(bytes).toString('latin1');
  const times = Math.ceil(SIZE / own.length);
  return { own: own.repeat(times), ansi: (ANSI.clear + translate(model, own)).repeat(times) };
}

/**
 * Translates command by command, into the shortest ANSI that has the same effect. Padding is left out.
 * @param {string} model
 * @param {string} text
 */
function translate(model, text) {
  const { token, toAnsi, attributeCell } = DIALECTS[model];
  const terminal = new Terminal({ model });
  let ansi = '';
  for (const [command] of text.matchAll(token)) {
    const from = terminal.cursor;
    terminal.write(command);
    const { row, column } = terminal.cursor;
    const [down, right] = [row - from.row, column - from.column];
    const isAttribute = attributeCell?.test(command) && right !== 0;
    const printed = /^[ -~]$/.test(command) ? command : isAttribute ? ' ' : '';
    // ANSI terminals defer the wrap.
    if (printed) ansi += printed + (column === 0 ? '\r\n' : '');
    else if (command in toAnsi) ansi += toAnsi[command];
    else if (command === '\n' || (down === 1 && !right)) ansi += '\n';
    else if (!down && !right) continue;
    else if (!down && column === 0) ansi += '\r';
    else if (!down && Math.abs(right) === 1) ansi += right < 0 ? '\b' : '\x1b[C';
    else ansi += ANSI.address(row, column);
  }
  return ansi;
}
