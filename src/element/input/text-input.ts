// The text area, which takes the text that has to be composed: by dead keys, an IME or a phone's
// keyboard.
import type { Options } from './clipboard.js';
import { Controller } from '../controller.js';
import { hasFocus, part, type Host } from '../host.js';
import type { Typist } from './typist.js';
import type { Viewport } from '../selection/viewport.js';

/** How a phone's keyboard reports the keys that are not text. */
const EDITS: Record<string, string | undefined> = {
  deleteContentBackward: 'Backspace',
  insertLineBreak: 'Enter',
  insertParagraph: 'Enter',
};

export class TextInput extends Controller<Options> {
  readonly #viewport: Viewport;
  readonly #typist: Typist;
  /** Whether the page's undo history may have steps that were made here. */
  #hasHistory = false;

  constructor(host: Host<Options>, viewport: Viewport, typist: Typist) {
    super(host);
    this.#viewport = viewport;
    this.#typist = typist;
    typist.finishWord = () => this.#finishWord();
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
    // Within a word, Backspace is the IME's. A line break would replace the word.
    if (!key || (event.isComposing && key !== 'Enter')) return;
    event.preventDefault();
    if (key === 'Enter') this.#finishWord();
    this.#typist.strike({ press: key });
  }

  /** Browsers differ on whether `input` or `compositionend` comes last. The first empties the area. */
  #takeText(event: Event): void {
    const { isComposing, inputType } = event as InputEvent;
    this.#hasHistory = true;
    if (isComposing) {
      // A phone composes whole words, and CTRL is for the first letter, now.
      if (this.#typist.latches?.isAnyDown) this.#finishWord();
      return;
    }
    const text = this.#empty();
    if (inputType === 'insertFromPaste') void this.host.paste(text);
    else if (!isUndoOrRedo(event)) this.#typist.compose(text);
  }

  #empty(): string {
    const text = this.#input.value;
    if (text) this.#input.value = '';
    return text;
  }

  /** Losing the focus is the one way to make an IME commit, and start afresh. */
  #finishWord(): void {
    const input = this.#input;
    if (!hasFocus(this.host) || !input.classList.contains('composing')) return;
    input.blur();
    this.#typist.compose(this.#empty());
    input.focus({ preventScroll: true });
  }

  /**
   * Chromium and Safari keep one undo history for the whole page, so Undo in another field would
   * come here, and bring the focus. Taking the area out of the document drops its steps.
   */
  #forgetHistory(): void {
    const input = this.#input;
    if (!this.#hasHistory || hasFocus(this.host)) return;
    this.#hasHistory = false;
    input.parentNode!.insertBefore(input, input.nextSibling);
  }
}

function isUndoOrRedo(event: Event): boolean {
  return !!(event as InputEvent).inputType?.startsWith('history');
}
