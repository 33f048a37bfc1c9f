import { init, Terminal } from 'ghostty-web';

/** @type {import('../in-page.js').Open} */
export default async function open(box, cursorBlink) {
  await init();
  const terminal = new Terminal({ cols: 80, rows: 24, cursorBlink });
  terminal.open(box);
  terminal.onData((text) => terminal.write(text));
  return { home: '\x1b[H', write: (text) => terminal.write(text), focus: () => terminal.focus() };
}
