import { WTerm } from '@wterm/dom';

/** @type {import('../in-page.js').Open} */
export default async function open(box, cursorBlink) {
  const terminal = new WTerm(box, { cols: 80, rows: 24, autoResize: false, cursorBlink });
  terminal.onData = (text) => terminal.write(text);
  await terminal.init();
  return { home: '\x1b[H', write: (text) => terminal.write(text), focus: () => terminal.focus() };
}
