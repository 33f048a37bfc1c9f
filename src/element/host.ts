import type { ReactiveControllerHost } from 'lit';
import type { Terminal } from '../terminal/terminal.js';

/** What the controllers need of the element. */
export type Host<Options = unknown> = HTMLElement &
  ReactiveControllerHost &
  Options & { readonly terminal: Terminal };

export function emit(host: HTMLElement, type: string, detail?: unknown): void {
  host.dispatchEvent(new CustomEvent(type, { detail }));
}

/** Warns in the console, and fires `error`. */
export function report(host: HTMLElement, error: Error): void {
  console.warn(`<${host.localName}>: ${error.message}`);
  emit(host, 'error', error);
}

export function part<Type extends HTMLElement = HTMLElement>(
  host: HTMLElement,
  name: string,
): Type {
  return host.shadowRoot!.querySelector<Type>(`.${name}`)!;
}

/** Whether the element is in a document, and shows a terminal rather than why it has none. */
export function isRunning(host: HTMLElement): boolean {
  return host.isConnected && !!part(host, 'input');
}

/** Whether keys come to the terminal. */
export function hasFocus(host: HTMLElement): boolean {
  return host.shadowRoot!.activeElement === part(host, 'input');
}

/** The element's own window, which in an iframe is not this module's. */
export function viewOf(host: HTMLElement): Window & typeof globalThis {
  return host.ownerDocument.defaultView ?? window;
}

/** False in a unit test under jsdom, which has no layout, even if the test has stubbed an observer. */
export function canPaint(host: HTMLElement): boolean {
  return 'ResizeObserver' in viewOf(host) && 'animate' in host;
}

/** Calls back when the zoom changes, or the window moves to a display of another density. */
export function watchPixelRatio(view: Window, onChange: () => void, signal: AbortSignal): void {
  const query = view.matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`);
  const changed = (): void => {
    watchPixelRatio(view, onChange, signal);
    onChange();
  };
  query.addEventListener('change', changed, { signal, once: true });
}

export function prefersStillness(host: HTMLElement): MediaQueryList {
  return viewOf(host).matchMedia('(prefers-reduced-motion: reduce)');
}
