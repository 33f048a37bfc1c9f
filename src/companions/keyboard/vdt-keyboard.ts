import { html, nothing, type TemplateResult } from 'lit';
import { viewOf } from '../../element/host.js';
import type { VdtTerminal } from '../../element/vdt-terminal.js';
import { Companion } from '../companion.js';
import { Fingers, type Stroke } from './fingers.js';
import { Latches } from './latches.js';
import { layoutOf, SHIFT, type Cap } from './layout.js';
import { styles } from './styles.js';

/**
 * A terminal's keyboard on the screen. SHIFT and CTRL stay down for one key, from any keyboard;
 * pressed twice they stay down until pressed again.
 *
 * @tagname vdt-keyboard
 * @csspart board - The whole keyboard.
 * @csspart functions - The model's special keys.
 * @csspart leds - The row of lamps, on a model that has them.
 * @csspart pad - The numeric pad.
 * @csspart key - Every key.
 * @cssprop --vdt-board-color - The colour between the keys.
 * @cssprop --vdt-key-color - The colour of the character keys.
 * @cssprop --vdt-key-text-color - The colour of their legends.
 * @cssprop --vdt-function-key-color - The colour of the other keys.
 * @cssprop --vdt-led-color - The colour of a lit lamp.
 */
export class VdtKeyboard extends Companion {
  static override styles = styles;

  readonly #latches = new Latches(() => this.requestUpdate());
  readonly #fingers = new Fingers();
  #shownLeds = '';

  protected override attach({ typist }: VdtTerminal, signal: AbortSignal): void {
    const letGo = (): void => this.#fingers.cancelAll();
    viewOf(this).addEventListener('blur', letGo, { signal });
    signal.addEventListener('abort', () => {
      letGo();
      if (typist.latches === this.#latches) typist.latches = undefined;
    });
  }

  protected override showsStale(): boolean {
    return this.#shownLeds !== JSON.stringify(this.target!.terminal.leds);
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.model) return nothing;
    const { functions, typing, pad } = layoutOf(this.model);
    const keys = (caps: Cap[]): TemplateResult[] => caps.map((cap) => this.#renderKey(cap));
    // Refusing the mousedown leaves the focus, and a phone's own keyboard, as they are. A held key
    // must not open a menu.
    return html`<div
      class="board"
      part="board"
      role="group"
      aria-label="${this.model.title} keyboard"
      @mousedown=${refuse}
      @contextmenu=${refuse}
    >
      <div class="functions" part="functions">${keys(functions)}${this.#renderLeds()}</div>
      <div class="typing">${typing.map((row) => html`<div class="row">${keys(row)}</div>`)}</div>
      <div class="pad" part="pad">${keys(pad)}</div>
    </div>`;
  }

  #renderLeds(): TemplateResult | typeof nothing {
    const { leds } = this.target!.terminal;
    this.#shownLeds = JSON.stringify(leds);
    const lamps = Object.entries(leds).map(
      ([legend, isLit]) =>
        html`<span
          class="led ${isLit ? 'lit' : ''}"
          role="img"
          aria-label="${legend}: ${isLit ? 'on' : 'off'}"
          >${legend}</span
        >`,
    );
    return lamps.length ? html`<div class="leds" part="leds">${lamps}</div>` : nothing;
  }

  #renderKey(cap: Cap): TemplateResult {
    const { key, shifted, label, width = 1 } = cap;
    const latch = this.#latches.stateOf(key);
    const pressed = (this.#latches.isDown(SHIFT) && shifted) || key;
    const legend =
      label ?? (this.target!.terminal.characterOf(pressed.charCodeAt(0)).trim() || pressed);
    const isPad = key.startsWith('Numpad');
    const isNamed = label && (!isPad || label.length > 1);
    const text = legend.replace('BACKSPACE', 'BACK SPACE');
    const letters = Math.max(...text.split(' ').map(({ length }) => length));
    return html`<button
      part="key"
      class="${isNamed ? 'named' : ''} ${legend.length === 1 ? 'symbol' : ''} ${width > 1 ? 'wide' : ''} ${latch === 'locked' ? 'locked' : ''}"
      .style=${`--width:${width};--letters:${letters};--order:${/\d/.test(legend) ? +legend || 10 : 11}`}
      data-key=${pressed}
      aria-label=${isPad ? `Pad ${legend}` : key.startsWith('Arrow') ? `Cursor ${key.slice(5).toLowerCase()}` : nothing}
      aria-pressed=${latch ? `${latch !== 'up'}` : nothing}
      @pointerdown=${(event: PointerEvent) => this.#fingers.land(event, () => this.#press(cap))}
      @pointerup=${(event: PointerEvent) => this.#fingers.lift(event)}
      @pointercancel=${(event: PointerEvent) => this.#fingers.cancel(event.pointerId)}
      @pointerleave=${(event: PointerEvent) => this.#fingers.cancel(event.pointerId)}
      @click=${(event: MouseEvent) => this.#click(event, cap)}
    >
      ${text}
    </button>`;
  }

  /** A click that counts no presses is from Enter, Space, a screen reader or a script. */
  #click({ detail }: MouseEvent, cap: Cap): void {
    if (!detail) this.#press(cap).release?.();
  }

  /** Returns what the key does while it stays down, and when it comes up. */
  #press({ key, shifted }: Cap): Stroke {
    const { typist, readonly } = this.target!;
    const latches = this.#latches;
    typist.finishWord?.();
    if (latches.stateOf(key)) {
      typist.latches = latches;
      latches.press(key);
      return { release: () => latches.release(key) };
    }
    if (readonly) return {};
    const { shift, ctrl } = latches.use();
    const action = {
      press: (shift && shifted) || key,
      ctrl,
      shift: shift && (!shifted || ctrl),
      // The `backspace` attribute is about the computer's key. This one is the terminal's own.
      sendsDelete: false,
    };
    typist.strike(action);
    return typist.repeats(action) ? { repeat: () => typist.strike(action) } : {};
  }
}

function refuse(event: Event): void {
  event.preventDefault();
}

declare global {
  interface HTMLElementTagNameMap {
    'vdt-keyboard': VdtKeyboard;
  }
}
