import { Terminal } from '@xterm/xterm/lib/xterm.mjs';

/** @type {import('../in-page.js').Open} */
export default function open(box, cursorBlink) {
  const terminal = new Terminal({ cols: 80, rows: 24, scrollback: 0, cursorBlink });
  terminal.open(box);
  terminal.onData((/** @type {string} */ text) => terminal.write(text));
  return {
    home: '\x1b[H',
    write: (text) => new Promise((resolve) => terminal.write(text, resolve)),
    focus: () => terminal.focus(),
  };
}
