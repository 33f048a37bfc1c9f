// The text area, which takes the text that has to be composed: by dead keys, an IME or a phone's
// keyboard.
import type { Options } from './clipboard.js';
import { Controller } from '../controller.js';
import { part, type Host } from '../host.js';
import type { Keys } from './keys.js';
import type { Viewport } from '../selection/viewport.js';

/** How a phone's keyboard reports the keys that are not text. */
const EDITS: Record<string, string | undefined> = {
  deleteContentBackward: 'Backspace',
  insertLineBreak: 'Enter',
  insertParagraph: 'Enter',
};

export class TextInput extends Controller<Options> {
  readonly #viewport: Viewport;
  readonly #keys: Keys;
  /** Whether the page's undo history may have steps that were made here. */
  #hasHistory = false;

  constructor(host: Host<Options>, viewport: Viewport, keys: Keys) {
    super(host);
    this.#viewport = viewport;
    this.#keys = keys;
  }

  get #input(): HTMLTextAreaElement {
    return part(this.host, 'input');
  }

  protected start(signal: AbortSignal): void {
    const input = this.#input;
    input.addEventListener('compositionstart', () => this.#viewport.follow(), { signal });
    input.addEventListener('beforeinput', (event) => this.#beforeInput(event), { signal });
    input.addEventListener('input', (event) => this.#takeText(event), { signal });
    input.addEventListener('compositionend', (event) => this.#takeText(event), { signal });
    // A move of the focus within a shadow root is not heard outside it.
    for (const root of new Set([this.host.getRootNode(), this.host.ownerDocument]))
      root.addEventListener('focusin', () => this.#forgetHistory(), { signal, capture: true });
  }

  #beforeInput(event: InputEvent): void {
    if (isUndoOrRedo(event)) return;
    // This takes any selected text out of the area, where it would pass for typing.
    this.#viewport.follow();
    const key = EDITS[event.inputType];
    if (!key || event.isComposing || this.host.readonly) return;
    event.preventDefault();
    this.#keys.act({ press: key });
  }

  /** Browsers differ on whether `input` or `compositionend` comes last. The first empties the area. */
  #takeText(event: Event): void {
    const { host } = this;
    const text = this.#input.value;
    this.#hasHistory = true;
    if ((event as InputEvent).isComposing || !text) return;
    this.#input.value = '';
    if (host.readonly || isUndoOrRedo(event)) return;
    if (host.terminal.canType(text) && text !== '\n') host.terminal.press(text);
    else void host.paste(text);
  }

  /**
   * Chromium and Safari keep one undo history for the whole page, so Undo in another field would
   * come here, and bring the focus. Taking the area out of the document drops its steps.
   */
  #forgetHistory(): void {
    const input = this.#input;
    if (!this.#hasHistory || this.host.shadowRoot!.activeElement === input) return;
    this.#hasHistory = false;
    input.parentNode!.insertBefore(input, input.nextSibling);
  }
}

function isUndoOrRedo(event: Event): boolean {
  return !!(event as InputEvent).inputType?.startsWith('history');
}
