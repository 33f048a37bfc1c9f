// Copy and paste, from chords and from the browser's menus.
import type { PasteResult } from '../../transports/paste/paste.js';
import { Controller } from '../controller.js';
import type { Host } from '../host.js';
import { letterOf } from './layouts.js';
import type { Viewport } from '../selection/viewport.js';

export interface Options {
  readonly: boolean;
  paste(text: string): Promise<PasteResult>;
}

const MIDDLE_BUTTON = 1;

export function isCopyChord(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (key === 'Insert') return ctrlKey && !shiftKey && !altKey;
  return (ctrlKey || metaKey) && !altKey && letterOf(event) === 'c';
}

/** Ctrl+V is not one: it belongs to the host. */
export function isPasteChord(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (key === 'Insert') return shiftKey && !altKey;
  return ((ctrlKey && shiftKey) || metaKey) && !altKey && letterOf(event) === 'v';
}

export class Clipboard extends Controller<Options> {
  readonly #viewport: Viewport;
  /** Whether the last thing pressed, of buttons and keys, was the middle button. */
  #isMiddleClick = false;

  constructor(host: Host<Options>, viewport: Viewport) {
    super(host);
    this.#viewport = viewport;
  }

  protected start(signal: AbortSignal): void {
    const notePress = (event: Event): void => {
      this.#isMiddleClick = (event as MouseEvent).button === MIDDLE_BUTTON;
    };
    for (const type of ['mousedown', 'keydown'])
      this.host.addEventListener(type, notePress, { signal });
    this.host.addEventListener('copy', (event) => this.#copy(event), { signal });
    this.host.addEventListener('paste', (event) => this.#paste(event), { signal });
  }

  #copy(event: ClipboardEvent): void {
    const { text } = this.#viewport;
    if (!text) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', text);
    // The next Ctrl+C is for the host.
    this.#viewport.deselect();
  }

  #paste(event: ClipboardEvent): void {
    // On Linux that pastes the primary selection, but WebKit's event has the clipboard. The text
    // area gets the right one.
    if (this.#isMiddleClick) {
      this.#isMiddleClick = false;
      return;
    }
    event.preventDefault();
    this.#viewport.follow();
    if (!this.host.readonly) void this.host.paste(event.clipboardData?.getData('text/plain') ?? '');
  }
}
