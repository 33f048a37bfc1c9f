// The elements in a user's unit test: under jsdom, with its window's classes as the globals.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as turn } from 'node:timers/promises';
import { JSDOM, VirtualConsole } from 'jsdom';

const complaints = [];
const virtualConsole = new VirtualConsole().on('jsdomError', (error) => complaints.push(error));
const { window } = new JSDOM('', { url: 'http://localhost/', virtualConsole });
const GLOBALS = `window document customElements HTMLElement Document ShadowRoot CSSStyleSheet
  MutationObserver Event CustomEvent EventTarget AbortController AbortSignal`;
for (const name of GLOBALS.split(/\s+/)) globalThis[name] = window[name];
await import('vdt-terminal');
await import('vdt-terminal/keyboard');

function mount(t, markup) {
  document.body.innerHTML = markup;
  const element = document.body.firstChild;
  element.sent = '';
  element.addEventListener('data', ({ detail }) => (element.sent += Buffer.from(detail)));
  t.after(() => {
    document.body.replaceChildren();
    assert.deepEqual(complaints, []);
  });
  return element;
}

test('it takes writes, keys and pastes, and can be moved', async (t) => {
  const element = mount(t, '<vdt-terminal model="vt100" crt visual-bell></vdt-terminal>');
  element.write('ready\x07');
  document.body.append(element);
  element.focus();
  assert.equal(document.activeElement, element);
  const init = { key: 'a', code: 'KeyA', bubbles: true, composed: true };
  element.shadowRoot.activeElement.dispatchEvent(new window.KeyboardEvent('keydown', init));
  await element.paste('bc');
  await turn();
  assert.deepEqual([element.lines()[0].trim(), element.sent], ['ready', 'abc']);
});

test('it connects', async (t) => {
  const element = mount(t, '<vdt-terminal></vdt-terminal>');
  const readable = new Blob(['hello']).stream();
  await element.connect({ readable, writable: new WritableStream() }).closed;
  assert.equal(element.lines()[0].trim(), 'hello');
  assert.equal(element.getAttribute('connection-state'), 'closed');
});

test('the on-screen keyboard follows it', async (t) => {
  const element = mount(t, '<vdt-terminal id="t"></vdt-terminal><vdt-keyboard for="t">');
  await element.nextSibling.updateComplete;
  element.write('text');
  element.nextSibling.shadowRoot.querySelector('[data-key=q]').click();
  await turn();
  assert.equal(element.sent, 'q');
});

test('a test may have stubbed ResizeObserver already', (t) => {
  window.ResizeObserver = class {};
  const element = mount(t, '<vdt-terminal local></vdt-terminal>');
  element.type('typed');
  assert.equal(element.lines()[0].trim(), 'typed');
});
