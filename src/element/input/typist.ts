// What a person types goes to the terminal through here, in the order in which it was typed: from
// the computer's keyboard, from a phone's, and from the one on the screen.
import { models } from '../../models/catalogue.js';
import { report, type Host } from '../host.js';
import type { Viewport } from '../selection/viewport.js';
import type { Options as ClipboardOptions } from './clipboard.js';
import type { KeyAction, KeyPress } from './keymap.js';
import { isName } from './layouts.js';

export interface Options extends ClipboardOptions {
  backspace: 'bs' | 'del';
}

/** SHIFT and CTRL of a keyboard on the screen, which apply to the next key from any keyboard. */
export interface Latches {
  readonly isAnyDown: boolean;
  /** Says which are down, and lets go of those that were down for one key. */
  use(): { shift: boolean; ctrl: boolean };
}

type Action = NonNullable<KeyAction>;

export class Typist {
  latches?: Latches;
  /** Sends any word that an IME is still composing. The text area provides it. */
  finishWord?: () => void;
  readonly #host: Host<Options>;
  readonly #viewport: Viewport;
  /** What was typed while a word is still going out, with that word first. */
  #waiting: (() => Promise<boolean> | void)[] = [];

  constructor(host: Host<Options>, viewport: Viewport) {
    this.#host = host;
    this.#viewport = viewport;
  }

  /** Does what a key does. Returns the key that is now held down: one that has to wait is not. */
  strike(action: Action, { hold = false } = {}): KeyPress | undefined {
    if (this.#host.readonly) return;
    this.#viewport.follow();
    const latched = this.#latch(action);
    // A locked keyboard holds the word up, and this key may be the one that unlocks it.
    if (this.#waiting.length && !this.#host.terminal.keyboardLocked) {
      this.#waiting.push(() => this.#press(latched, false));
      return;
    }
    this.#press(latched, hold);
    return hold && typeof latched === 'object' ? latched : undefined;
  }

  /** Types what an IME has composed. A word is paced as a paste is. */
  compose(text: string): void {
    const { readonly, terminal } = this.#host;
    if (readonly || !text) return;
    const [first] = text;
    const isKey = text === first || this.latches?.isAnyDown;
    if (isKey && first !== '\n' && terminal.canType(first)) {
      this.strike({ press: first });
      return this.compose(text.slice(1));
    }
    this.#waiting.push(async () => {
      // A paste reports its own failure.
      const result = await this.#host.paste(text).catch(() => undefined);
      return !result || result.sent < result.total;
    });
    if (this.#waiting.length === 1) void this.#work();
  }

  /** Whether a key repeats while it is held. */
  repeats(action: Action): boolean {
    const { model, settings } = this.#host.terminal;
    if (settings.autoRepeat === false) return false;
    if (typeof action === 'string' || !isName(action.press)) return true;
    return models[model].keyboard.repeating.includes(action.press);
  }

  async #work(): Promise<void> {
    while (this.#waiting.length) {
      const wasCutShort = await this.#waiting[0]();
      // RETURN must not enter half a word.
      this.#waiting = wasCutShort ? [] : this.#waiting.slice(1);
    }
  }

  #latch(action: Action): Action {
    if (!this.latches?.isAnyDown) return action;
    const { shift, ctrl } = this.latches.use();
    if (typeof action === 'string') return action;
    const capital = action.press.toUpperCase();
    const isCharacter = !isName(action.press);
    const hasCapital = shift && isCharacter && this.#host.terminal.canType(capital);
    return {
      ...action,
      press: hasCapital ? capital : action.press,
      ctrl: action.ctrl || ctrl,
      shift: action.shift || (shift && (ctrl || !isCharacter)),
    };
  }

  #press(action: Action, hold: boolean): void {
    const { terminal, backspace } = this.#host;
    try {
      if (typeof action === 'string') return terminal.type(action);
      const sendsDelete = action.press === 'Backspace' && backspace === 'del';
      terminal.press(action.press, { ...(sendsDelete && { sendsDelete }), ...action, hold });
    } catch (error) {
      // A keymap may name a key or a character that this model lacks.
      report(this.#host, error as Error);
    }
  }
}
