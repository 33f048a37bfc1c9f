// The computer's keyboard: the keys that name a character or a function, taken at keydown. Text that
// has to be composed comes through the text area instead.
import { models } from '../../models/catalogue.js';
import { isCopyChord, isPasteChord } from './clipboard.js';
import { Controller } from '../controller.js';
import { hasFocus, part, viewOf, type Host } from '../host.js';
import type { Focus } from './focus.js';
import {
  hasKey,
  keymaps,
  lookUp,
  translate,
  type KeyAction,
  type Keymap,
  type KeyPress,
} from './keymap.js';
import { isName, unshiftedOf } from './layouts.js';
import type { Typist } from './typist.js';
import type { Viewport } from '../selection/viewport.js';

interface Options {
  readonly: boolean;
  keymap: Keymap | keyof typeof keymaps | 'none';
}

/** The key code of a keystroke that an IME has taken. */
const IME = 229;
const PAGES: Record<string, number | undefined> = { PageUp: 1, PageDown: -1 };

export class Keys extends Controller<Options> {
  readonly #viewport: Viewport;
  readonly #typist: Typist;
  readonly #focus: Focus;
  /** The terminal's keys that are down, by `KeyboardEvent.code`. */
  readonly #held = new Map<string, KeyPress>();
  /** The codes of the keystrokes that the page is not to hear. */
  readonly #taken = new Set<string>();
  /** Two keys have been down together, and not all have come up since. */
  #hasRolledOver = false;

  constructor(host: Host<Options>, viewport: Viewport, typist: Typist, focus: Focus) {
    super(host);
    this.#viewport = viewport;
    this.#typist = typist;
    this.#focus = focus;
  }

  protected start(signal: AbortSignal): void {
    const { host } = this;
    // A page's shortcuts spare its text fields, but cannot tell that this element is one.
    const keepFromPage = (event: KeyboardEvent): void => {
      if (this.#taken.has(event.code)) event.stopPropagation();
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      if (this.#take(event)) this.#taken.add(event.code);
      else this.#taken.delete(event.code);
      keepFromPage(event);
    };
    const onKeyUp = (event: KeyboardEvent): void => {
      keepFromPage(event);
      this.#taken.delete(event.code);
      // A Mac reports no key's release while Cmd is down.
      if (event.key === 'Meta') this.#releaseAll();
      else this.#release(event.code);
    };
    // A key that comes up while the focus is elsewhere is never heard of again.
    const releaseAll = (): void => this.#releaseAll();
    host.addEventListener('keydown', onKeyDown, { signal });
    host.addEventListener('keypress', keepFromPage, { signal });
    host.addEventListener('keyup', onKeyUp, { signal });
    part(host, 'input').addEventListener('blur', releaseAll, { signal });
    viewOf(host).addEventListener('blur', releaseAll, { signal });
    signal.addEventListener('abort', releaseAll);
  }

  /** Returns whether the keystroke is the terminal's. */
  #take(event: KeyboardEvent): boolean {
    const { terminal, readonly } = this.host;
    // A key on a button that the page has put in the notice is that button's.
    if (event.defaultPrevented || event.target !== this.host) return false;
    if (event.isComposing || event.keyCode === IME) return true;
    const mapped = lookUp(this.#keymap(), event);
    if (mapped === undefined && this.#takeCommand(event)) return true;
    if (readonly || mapped === null) return false;
    const action = mapped ?? this.#unshift(translate(terminal, event), event);
    if (!action) return makesText(event);
    // Shift alone neither types nor ends a selection.
    if (event.key === 'Shift' && typeof action === 'object') {
      this.#held.set(event.code, action);
      terminal.press(action.press, { hold: true });
      return false;
    }
    event.preventDefault();
    if (!event.repeat) this.#hasRolledOver = this.#isAnotherHeld(event.code);
    if (!event.repeat || this.#repeats(action)) this.#strike(action, event.code);
    return true;
  }

  #strike(action: NonNullable<KeyAction>, code: string): void {
    const hadFocus = hasFocus(this.host);
    const held = this.#typist.strike(action, { hold: true });
    if (held) this.#held.set(code, held);
    // A listener to the key's data has moved the focus, perhaps to a dialog.
    if (hadFocus && !hasFocus(this.host)) this.#releaseAll();
  }

  #isAnotherHeld(code: string): boolean {
    return [...this.#held.keys()].some((held) => held !== code && !held.startsWith('Shift'));
  }

  #repeats(action: NonNullable<KeyAction>): boolean {
    const { repeatsAlone } = models[this.host.terminal.model].keyboard;
    return !(repeatsAlone && this.#hasRolledOver) && this.#typist.repeats(action);
  }

  /** The browser has applied Shift to a character even if the terminal makes another use of that key. */
  #unshift(action: KeyPress | undefined, event: KeyboardEvent): KeyPress | undefined {
    const { model, settings } = this.host.terminal;
    const { unshift } = models[model].keyboard;
    const applies = unshift && settings[unshift.setting] && this.#held.has(unshift.key);
    if (!applies || action?.press !== event.key || isName(event.key)) return action;
    return { ...action, press: unshiftedOf(event), shift: false };
  }

  /** The chords that leave, scroll, copy and paste. Returns whether this is one. */
  #takeCommand(event: KeyboardEvent): boolean {
    const { host } = this;
    const { terminal } = host;
    const pages = event.shiftKey && PAGES[event.key];
    // Only the browser can read the clipboard, so its own action goes ahead.
    if (isPasteChord(event)) return !host.readonly;
    if (event.shiftKey && event.key === 'Escape') this.#focus.leave();
    else if (pages && terminal.history.length)
      this.#viewport.scroll.back += pages * (terminal.rows - 1);
    else if (!isCopyChord(event)) return false;
    else if (!this.#viewport.text) return event.key === 'Insert';
    else if (!host.ownerDocument.execCommand('copy')) return true;
    event.preventDefault();
    return true;
  }

  #keymap(): Keymap {
    const { keymap } = this.host;
    if (keymap === 'none') return {};
    return typeof keymap === 'string' ? keymaps[keymap] : keymap;
  }

  #releaseAll(): void {
    for (const code of this.#held.keys()) this.#release(code);
    this.#hasRolledOver = false;
  }

  #release(code: string): void {
    const { terminal } = this.host;
    const key = this.#held.get(code);
    this.#held.delete(code);
    // The model may have changed since the key went down.
    if (key && hasKey(terminal, key.press)) terminal.release(key.press, key);
  }
}

/** Whether the key will put text in the text area, now or as an accent. */
function makesText(event: KeyboardEvent): boolean {
  const isChord = event.ctrlKey || event.altKey || event.metaKey;
  return !isName(event.key) && (!isChord || event.getModifierState('AltGraph'));
}
