import type { Terminal } from './terminal.js';

/** A `Terminal`, or the element that has one. */
export type TerminalOrElement = Terminal | { readonly terminal: Terminal };

/** It does not use `instanceof`, since a page may hold two copies of the package. */
export function terminalOf(given: TerminalOrElement): Terminal {
  const terminal = 'terminal' in Object(given) ? (given as { terminal: Terminal }).terminal : given;
  if ('lineFormat' in Object(terminal)) return terminal as Terminal;
  throw new TypeError('Expected a Terminal, or a <vdt-terminal> element whose tag is defined.');
}
