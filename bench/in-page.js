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

/**
 * Like `start`, for a page that has the tag in its markup and loads one of the package's files.
 * @param {string} url
 * @param {string} model
 * @param {string} text
 */
export async function startTag(url, model, text) {
  document.body.innerHTML = `<vdt-terminal model="${model}"></vdt-terminal>`;
  const began = performance.now();
  await import(url);
  /** @type {Opened} */ (/** @type {unknown} */ (document.body.firstChild)).write(text);
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return performance.now() - began;
}

/** How many scripts the page has fetched, and their bytes on the wire. */
export function scriptsFetched() {
  const entries = /** @type {PerformanceResourceTiming[]} */ (
    performance.getEntriesByType('resource')
  );
  const scripts = entries.filter(({ name }) => name.endsWith('.js'));
  return [scripts.length, scripts.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0)];
}
