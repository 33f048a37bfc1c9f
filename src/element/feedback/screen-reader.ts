// Keeps the screen's text in the accessibility tree, and names the field that the cursor enters.
import type { Field } from '../../terminal/form.js';
import { Controller } from '../controller.js';
import { part } from '../host.js';

/** Milliseconds between updates, however fast the host writes. */
const INTERVAL = 200;
const MOST_ANNOUNCEMENTS = 20;

export class ScreenReader extends Controller<{ announce: boolean }> {
  #shown: string[] = [];
  /** The field that was named last, for as long as the cursor stays in it. */
  #field = '';
  #timer?: ReturnType<typeof setTimeout>;

  protected start(signal: AbortSignal): void {
    const updateSoon = (): void => {
      this.#timer ??= setTimeout(() => this.#update(), INTERVAL);
    };
    this.#shown = [];
    this.#timer = undefined;
    updateSoon();
    this.host.terminal.watch({ change: updateSoon }, signal);
    const nameAgain = (): void => {
      this.#field = '';
      updateSoon();
    };
    this.host.addEventListener('focus', nameAgain, { signal });
    signal.addEventListener('abort', () => clearTimeout(this.#timer));
  }

  #update(): void {
    const { host } = this;
    this.#timer = undefined;
    const lines = host.terminal.lines().map((line) => line.trimEnd());
    const text = [...lines, host.terminal.statusLine ?? ''].join('\n').trimEnd();
    const mirror = part(host, 'text');
    if (mirror.textContent !== text) mirror.textContent = text;
    if (host.announce) announce(part(host, 'log'), newText(this.#shown, lines));
    this.#shown = lines;
    if (host.announce || host.shadowRoot!.activeElement) this.#followCursor();
  }

  #followCursor(): void {
    const { host } = this;
    const { fields, cursor } = host.terminal.readForm();
    const field = cursor && fields[cursor.field];
    const identity = field ? `${field.row} ${field.column} ${field.label}` : '';
    if (identity === this.#field) return;
    this.#field = identity;
    // The log is live only with `announce`, and then keeps this in order with the rest.
    const status = part(host, 'field');
    status.replaceChildren();
    if (field) announce(host.announce ? part(host, 'log') : status, describe(field, cursor.field));
  }
}

function describe({ label, length, text }: Field, index: number): string {
  const size = length === 1 ? '1 character' : `${length} characters`;
  return `${label || `Field ${index + 1}`}, ${size}, ${text || 'blank'}`;
}

/** What is new, allowing for scrolling: the rows that differ, less any start that they had before. */
function newText(before: string[], after: string[]): string {
  const matches = (shift: number): number =>
    after.filter((line, row) => before[row + shift] && line.startsWith(before[row + shift])).length;
  let scrolled = 0;
  for (const shift of before.keys()) if (matches(shift) > matches(scrolled)) scrolled = shift;
  return after
    .map((line, row) => {
      const old = before[row + scrolled] ?? '';
      return (line.startsWith(old) ? line.slice(old.length) : line).trim();
    })
    .filter(Boolean)
    .join('\n');
}

function announce(log: HTMLElement, text: string): void {
  if (!text) return;
  log.append(Object.assign(document.createElement('div'), { textContent: text }));
  if (log.children.length > MOST_ANNOUNCEMENTS) log.firstChild!.remove();
}
