// Reads the package's terminfo source, for what the build derives from it.
import { readFileSync } from 'node:fs';

/** @typedef {Record<string, string | number | boolean>} Entry */

/** @type {Record<string, string | undefined>} */
const ESCAPES = { E: '\x1b', n: '\n', r: '\r', s: ' ', t: '\t', b: '\b' };

/** @param {string} text */
function unescape(text) {
  return text.replace(/\\([0-7]{3})|\\(.)|\^(.)/g, (_, octal, escaped, control) => {
    if (octal) return String.fromCharCode(parseInt(octal, 8));
    if (control) return String.fromCharCode(control.toUpperCase().charCodeAt(0) ^ 0x40);
    return ESCAPES[escaped] ?? escaped;
  });
}

/**
 * An entry's own capabilities come before those that it uses. One that is cancelled is false.
 * @param {Map<string, string[]>} sources
 * @param {string} term
 * @returns {Entry}
 */
function resolve(sources, term) {
  /** @type {Entry} */
  const own = {};
  const used = [];
  for (const field of sources.get(term) ?? []) {
    const [, name, kind, value] = /^(\w+)([=#@]?)(.*)$/.exec(field) ?? [];
    if (name === 'use') used.unshift(resolve(sources, value));
    else if (kind === '=') own[name] = unescape(value);
    else own[name] = kind === '#' ? +value : !kind;
  }
  return Object.assign({}, ...used, own);
}

/** @returns {Record<string, Entry>} Every entry that can be a TERM, by its first name. */
export function readTerminfo() {
  const text = readFileSync('terminfo/vdt-terminal.ti', 'utf8').replace(/^#.*\n/gm, '');
  const sources = new Map();
  for (const source of text.trim().split(/\n(?=\S)/)) {
    const [names, ...fields] = source.match(/(?=\S)(\\.|\^.|[^,])+(?=,)/g) ?? [''];
    sources.set(names.split('|')[0], fields);
  }
  const terms = [...sources.keys()].filter((name) => !name.startsWith('vdt+'));
  return Object.fromEntries(
    terms.map((term) => {
      const present = Object.entries(resolve(sources, term)).filter(([, value]) => value !== false);
      return [term, Object.fromEntries(present)];
    }),
  );
}
