// Runs in the page: real input, fixtures, and undoing both after each test.
import { executeServerCommand } from '@web/test-runner-commands';

const command =
  (name) =>
  async (...args) =>
    (await executeServerCommand(name, args)).value;

export const page = command('page');
export const keys = command('keys');
export const cdp = command('cdp');
export const type = (text) => page('keyboard.type', text);

const isFirefox = navigator.userAgent.includes('Firefox');
/** For a test that needs the Chrome DevTools Protocol. Firefox counts it as skipped. */
export const itWithCdp = isFirefox ? it.skip : it;

const undoings = [];
export const afterTest = (undo) => undoings.push(undo);
afterEach(async () => {
  while (undoings.length) await undoings.pop()();
  // A page has room for about 120 Wasm memories, and Chromium 138 may not collect when it runs out.
  globalThis.gc?.();
});

export const sleep = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));

export async function frames(count = 3) {
  while (count--) await new Promise(requestAnimationFrame);
}

/** Retries until the function returns something true, or stops throwing and returns an assertion. */
export async function until(check) {
  for (const end = performance.now() + 8_000; ; await sleep(15)) {
    try {
      const result = await check();
      if (result) return result;
      throw new Error(`Never true: ${check}`);
    } catch (error) {
      if (performance.now() > end) throw error;
    }
  }
}

export const next = (target, name) =>
  new Promise((resolve) => target.addEventListener(name, resolve, { once: true }));

export const toText = (bytes) => String.fromCharCode(...bytes);
export const toBytes = (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
export const numbers = (count) =>
  Array.from({ length: count }, (_, index) => `${index}\r\n`).join('');
export const row = (element, number = 0) => element.lines()[number].trimEnd();
export const inside = (element, selector) => element.shadowRoot.querySelector(selector);

/** Puts markup in the page, and returns the box that holds it. */
export function fixture(html = '') {
  const box = document.createElement('main');
  box.innerHTML = html;
  document.body.append(box);
  afterTest(() => (box.remove(), scrollTo(0, 0)));
  return box;
}

/** The details of an element's events, as they come. */
export function heard(target, name) {
  const details = [];
  target.addEventListener(name, ({ detail }) => details.push(detail));
  return details;
}

/** Gives an element `sent()`, which returns what it has sent since the last call. */
export function tap(element) {
  const chunks = heard(element, 'data');
  element.sent = () => chunks.splice(0).map(toText).join('');
  return element;
}

/** A tapped terminal that has the focus, and any markup after it. */
export function mount(attributes = '', more = '') {
  const element = fixture(`<vdt-terminal ${attributes}></vdt-terminal>${more}`).firstChild;
  element.focus({ preventScroll: true });
  return tap(element);
}

export function replace(owner, name, value) {
  const original = owner[name];
  owner[name] = value;
  afterTest(() => (owner[name] = original));
}

/** The arguments of each call of a method, which goes on working. */
export function spy(owner, name) {
  const calls = [];
  const original = owner[name];
  replace(owner, name, function (...args) {
    calls.push(args);
    return original.apply(this, args);
  });
  return calls;
}

export function warnings() {
  const texts = [];
  replace(console, 'warn', (text) => texts.push(text));
  return texts;
}

export async function viewport(width, height, deviceScaleFactor = 1) {
  afterTest(() => page('setViewport', { width: 800, height: 600, deviceScaleFactor: 1 }));
  await page('setViewport', { width, height, deviceScaleFactor });
  await frames();
}

export async function emulateMedia(name, value) {
  afterTest(() => cdp('Emulation.setEmulatedMedia', { features: [] }));
  await cdp('Emulation.setEmulatedMedia', { features: [{ name, value }] });
  await frames();
}

export function centreOf(element) {
  element.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

export const click = (element) => page('mouse.click', ...centreOf(element));

/** The point at the left edge of a cell, half way down it. */
export function pointAt(element, line, column) {
  const { x, y, width, height } = inside(element, 'canvas').getBoundingClientRect();
  const { rows, columns, statusLine } = element.terminal;
  return [
    Math.round(x + (width * column) / columns),
    Math.round(y + (height * (line + 0.5)) / (statusLine === null ? rows : rows + 1)),
  ];
}

/** Drags the mouse from one [row, column] to another. */
export async function drag(element, from, to) {
  await frames();
  await page('mouse.move', ...pointAt(element, ...from));
  await page('mouse.down');
  await page('mouse.move', ...pointAt(element, ...to));
  await page('mouse.up');
}

/** Runs `action` with the focus in a text area. */
async function inTextArea(action) {
  const previous = document.activeElement;
  const area = document.body.appendChild(document.createElement('textarea'));
  area.focus({ preventScroll: true });
  await action(area);
  area.remove();
  previous.focus({ preventScroll: true });
  return area.value;
}

export const readClipboard = () => inTextArea(() => keys('Control+v'));

export const writeClipboard = (text) =>
  inTextArea((area) => {
    area.value = '-';
    area.select();
    area.oncopy = (event) => (event.preventDefault(), event.clipboardData.setData('text', text));
    return keys('Control+c');
  });
