// Finds what the editing keys send under each TERM, by pressing them on every model.
import { models, Terminal } from 'vdt-terminal/headless';

/** What each key is to Readline, terminfo and Vim, and the ANSI code that stands in for a missing one. */
export const KEYS = {
  ArrowUp: { command: 'previous-history', capability: 'kcuu1', vim: 'xUp', standIn: '\x1b[A' },
  ArrowDown: { command: 'next-history', capability: 'kcud1', vim: 'xDown', standIn: '\x1b[B' },
  ArrowRight: { command: 'forward-char', capability: 'kcuf1', vim: 'xRight', standIn: '\x1b[C' },
  ArrowLeft: { command: 'backward-char', capability: 'kcub1', vim: 'xLeft', standIn: '\x1b[D' },
  Home: { command: 'beginning-of-line', capability: 'khome', vim: 'xHome', standIn: '\x1b[H' },
};

/**
 * @typedef {keyof typeof KEYS} KeyName
 * @typedef {{ key: KeyName, code: string, isStandIn: boolean }} Binding
 */

/** Each model as it is shipped, and with each switch that gives it another TERM. */
export function* variants() {
  for (const { id: model, terminfo, settings } of Object.values(models)) {
    yield { model, settings: {}, term: terminfo };
    const terminal = new Terminal({ model });
    for (const [name, info] of Object.entries(settings)) {
      for (const value of 'values' in info ? info.values : []) {
        terminal.configure({ [name]: value });
        if (terminal.terminfo !== terminfo)
          yield { model, settings: { [name]: value }, term: terminal.terminfo };
      }
      terminal.configure({ [name]: info.default });
    }
  }
}

/**
 * @param {Terminal} terminal
 * @param {KeyName} key
 */
function codeOf(terminal, key) {
  let code = '';
  /** @param {CustomEvent<Uint8Array>} event */
  const keep = ({ detail }) => (code += String.fromCharCode(...detail.map((byte) => byte & 0x7f)));
  terminal.addEventListener('data', keep);
  if (models[terminal.model].keys.some(({ name }) => name === key)) terminal.press(key);
  terminal.removeEventListener('data', keep);
  return code;
}

/**
 * Models that share a TERM may differ in a key, and then it has two bindings.
 * @param {string[]} terms
 * @returns {Map<string, Binding[]>}
 */
export function bindingsByTerm(terms) {
  /** @type {Map<string, Binding[]>} */
  const found = new Map();
  for (const { model, settings, term } of variants()) {
    const terminal = new Terminal({ model, settings });
    const bindings = found.get(term) ?? [];
    for (const key of /** @type {KeyName[]} */ (Object.keys(KEYS))) {
      const own = codeOf(terminal, key);
      const code = own || KEYS[key].standIn;
      if (!bindings.some((binding) => binding.code === code))
        bindings.push({ key, code, isStandIn: !own });
    }
    found.set(term, bindings);
  }
  // An entry that takes two switches to reach has the keys of the one that its name extends.
  return new Map(
    terms.map((term) => [term, found.get(term) ?? found.get(term.replace(/-[^-]+$/, '')) ?? []]),
  );
}
