// Runs in the page: keystrokes, composition and touches that Puppeteer does not have.
import { cdp } from './page.js';

export const [ALT, CTRL, META, SHIFT] = [1, 2, 4, 8];
export const IME = { windowsVirtualKeyCode: 229 };

export async function strike(key, code, more = {}) {
  await cdp('Input.dispatchKeyEvent', { type: 'keyDown', key, code, ...more });
  await cdp('Input.dispatchKeyEvent', { type: 'keyUp', key, code });
}

/** One finger. Two would leave the tab deaf to touches, in the test files that follow too. */
export const touch = (type, [x, y] = []) =>
  cdp('Input.dispatchTouchEvent', { type, touchPoints: x === undefined ? [] : [{ x, y }] });

export const compose = (text) =>
  cdp('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
export const commit = (text) => cdp('Input.insertText', { text });
