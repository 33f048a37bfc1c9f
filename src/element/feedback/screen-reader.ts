// Keeps the screen's text in the accessibility tree.
import { Controller } from '../controller.js';
import { part } from '../host.js';

/** Milliseconds between updates, however fast the host writes. */
const INTERVAL = 200;
const MOST_ANNOUNCEMENTS = 20;

export class ScreenReader extends Controller<{ announce: boolean }> {
  #shown: string[] = [];
  #timer?: ReturnType<typeof setTimeout>;

  protected start(signal: AbortSignal): void {
    const updateSoon = (): void => {
      this.#timer ??= setTimeout(() => this.#update(), INTERVAL);
    };
    this.#shown = [];
    this.#timer = undefined;
    updateSoon();
    this.host.terminal.watch({ change: updateSoon }, signal);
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
  }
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
