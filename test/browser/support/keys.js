// Runs in the page: keystrokes and composition that Puppeteer's US keyboard does not have.
import { cdp } from './page.js';

export const [ALT, CTRL, META, SHIFT] = [1, 2, 4, 8];
export const IME = { windowsVirtualKeyCode: 229 };

export async function strike(key, code, more = {}) {
  await cdp('Input.dispatchKeyEvent', { type: 'keyDown', key, code, ...more });
  await cdp('Input.dispatchKeyEvent', { type: 'keyUp', key, code });
}

export const compose = (text) =>
  cdp('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
export const commit = (text) => cdp('Input.insertText', { text });
