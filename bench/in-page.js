// The functions that the browser suites run in a page.

/**
 * @typedef {{ home: string, write(text: string): unknown, focus(): void }} Opened
 * @typedef {(box: HTMLElement, cursorBlink: boolean) => Opened | Promise<Opened>} Open
 *   What each module in pages/ exports. It makes a terminal of 24 by 80, which echoes its keys.
 */

/**
 * Returns the milliseconds from the start of the import to the end of the frame that shows the text.
 * @param {string} url
 * @param {string} text
 */
export async function start(url, text, cursorBlink = false) {
  const began = performance.now();
  const { default: open } = await import(url);
  const terminal = await open(document.querySelector('div'), cursorBlink);
  await terminal.write(text);
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  Object.assign(window, { terminal });
  return performance.now() - began;
}

/** @param {string[]} screens */
export async function update(screens) {
  /** @type {Opened} */
  const terminal = Reflect.get(window, 'terminal');
  for (const screen of screens) {
    await terminal.write(terminal.home + screen);
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  }
}

export async function focusAtHome() {
  /** @type {Opened} */
  const terminal = Reflect.get(window, 'terminal');
  await terminal.write(terminal.home);
  terminal.focus();
}
