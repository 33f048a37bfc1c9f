// The computer's keyboard. Keys that name a character or a function are taken at keydown. Text that
// has to be composed (dead keys, an IME, a phone's keyboard) is taken from the text area instead.
import type { PasteResult } from '../transports/paste.js';
import { Controller } from './controller.js';
import { part, report, type Host } from './host.js';
import {
  hasKey,
  keymaps,
  lookUp,
  translate,
  type KeyAction,
  type Keymap,
  type KeyPress,
} from './keymap.js';
import type { Viewport } from './viewport.js';

interface Options {
  readonly: boolean;
  backspace: 'bs' | 'del';
  keymap: Keymap | keyof typeof keymaps | 'none';
  paste(text: string): Promise<PasteResult>;
}

/** The key code of a keystroke that an IME has taken. */
const IME = 229;
const REPEATING = /^(.|Arrow.+|Numpad\d|Backspace|Tab|Enter|LineFeed|Delete|DeleteChar)$/;
/** How a phone's keyboard reports the keys that are not text. */
const EDITS: Record<string, string | undefined> = {
  deleteContentBackward: 'Backspace',
  insertLineBreak: 'Enter',
  insertParagraph: 'Enter',
};

export class Keys extends Controller<Options> {
  readonly #viewport: Viewport;

  constructor(host: Host<Options>, viewport: Viewport) {
    super(host);
    this.#viewport = viewport;
  }

  protected start(signal: AbortSignal): void {
    listenToKeys(this.host, this.#viewport, signal);
  }
}

function listenToKeys(host: Host<Options>, viewport: Viewport, signal: AbortSignal): void {
  const { terminal } = host;
  const input = part<HTMLTextAreaElement>(host, 'input');
  /** By `KeyboardEvent.code`. */
  const held = new Map<string, KeyPress>();

  function act(action: NonNullable<KeyAction>, code?: string): void {
    viewport.follow();
    if (typeof action === 'string') return terminal.type(action);
    if (action.press === 'Backspace' && host.backspace === 'del') return terminal.type('\x7f');
    terminal.press(action.press, { ...action, hold: !!code });
    if (code) held.set(code, action);
  }

  function release(code: string): void {
    const key = held.get(code);
    held.delete(code);
    // The model may have changed since the key went down.
    if (key && hasKey(terminal, key.press)) terminal.release(key.press, key);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || event.keyCode === IME || event.defaultPrevented) return;
    const { keymap } = host;
    const mapped = lookUp(
      typeof keymap === 'string'
        ? ((keymaps as Record<string, Keymap>)[keymap] ?? {})
        : (keymap ?? {}),
      event,
    );
    if (mapped === undefined && event.shiftKey && event.key === 'Escape') {
      event.preventDefault();
      return input.blur();
    }
    if ((mapped === undefined && viewport.takesKey(event)) || host.readonly) return;
    const action = mapped === undefined ? translate(terminal, event) : mapped;
    if (!action) return;
    // Shift alone neither types nor ends a selection.
    if (event.key === 'Shift' && typeof action === 'object') {
      held.set(event.code, action);
      return terminal.press(action.press, { hold: true });
    }
    event.preventDefault();
    try {
      if (!event.repeat || typeof action === 'string' || REPEATING.test(action.press))
        act(action, event.code);
    } catch (error) {
      // A keymap may name a key or a character that this model lacks.
      report(host, error as Error);
    }
  }

  function onBeforeInput(event: InputEvent): void {
    // This takes any selected text out of the area, where it would pass for typing.
    viewport.follow();
    const key = EDITS[event.inputType];
    if (!key || event.isComposing || host.readonly) return;
    event.preventDefault();
    act({ press: key });
  }

  /** Browsers differ on whether `input` or `compositionend` comes last. The first empties the area. */
  function takeText(event: Event): void {
    const text = input.value;
    if ((event as InputEvent).isComposing || !text || host.readonly) return;
    input.value = '';
    if (terminal.canType(text) && text !== '\n') terminal.press(text);
    else void host.paste(text);
  }

  function onPaste(event: ClipboardEvent): void {
    event.preventDefault();
    viewport.follow();
    if (!host.readonly) void host.paste(event.clipboardData?.getData('text/plain') ?? '');
  }

  host.addEventListener('keydown', onKeyDown, { signal });
  host.addEventListener('keyup', ({ code }) => release(code), { signal });
  host.addEventListener('paste', onPaste, { signal });
  input.addEventListener('blur', () => [...held.keys()].forEach(release), { signal });
  input.addEventListener('compositionstart', () => viewport.follow(), { signal });
  input.addEventListener('beforeinput', onBeforeInput, { signal });
  input.addEventListener('input', takeText, { signal });
  input.addEventListener('compositionend', takeText, { signal });
}
