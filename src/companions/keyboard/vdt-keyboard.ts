import { html, nothing, type TemplateResult } from 'lit';
import { Companion } from '../companion.js';
import { CONTROL, layoutOf, SHIFT, type Cap } from './layout.js';
import { styles } from './styles.js';

/**
 * A terminal's keyboard on the screen. SHIFT and CTRL stay down for one key; pressed twice they
 * stay down until pressed again.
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

  /** For SHIFT and CTRL: 0 is up, 1 is down for one key, and 2 is locked. */
  readonly #latches: Record<string, number> = { [SHIFT]: 0, [CONTROL]: 0 };

  #shownLeds = '';

  protected override showsStale(): boolean {
    return this.#shownLeds !== JSON.stringify(this.target!.terminal.leds);
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.model) return nothing;
    const { functions, typing, pad } = layoutOf(this.model);
    const keys = (caps: Cap[]): TemplateResult[] => caps.map((cap) => this.#renderKey(cap));
    // Refusing the mousedown leaves the focus, and a phone's own keyboard, as they are.
    return html`<div
      class="board"
      part="board"
      role="group"
      aria-label="${this.model.title} keyboard"
      @mousedown=${(event: Event) => event.preventDefault()}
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

  #renderKey({ key, shifted, label, width = 1 }: Cap): TemplateResult {
    const pressed = (this.#latches[SHIFT] && shifted) || key;
    const legend =
      label ?? (this.target!.terminal.characterOf(pressed.charCodeAt(0)).trim() || pressed);
    const isPad = key.startsWith('Numpad');
    const isNamed = label && (!isPad || label.length > 1);
    const text = legend.replace('BACKSPACE', 'BACK SPACE');
    const letters = Math.max(...text.split(' ').map(({ length }) => length));
    return html`<button
      part="key"
      class="${isNamed ? 'named' : ''} ${legend.length === 1 ? 'symbol' : ''} ${width > 1 ? 'wide' : ''} ${this.#latches[key] === 2 ? 'locked' : ''}"
      .style=${`--width:${width};--letters:${letters};--order:${/\d/.test(legend) ? +legend || 10 : 11}`}
      data-key=${pressed}
      aria-label=${isPad ? `Pad ${legend}` : key.startsWith('Arrow') ? `Cursor ${key.slice(5).toLowerCase()}` : nothing}
      aria-pressed=${key in this.#latches ? `${!!this.#latches[key]}` : nothing}
      @click=${() => this.#press(pressed, !shifted)}
    >
      ${text}
    </button>`;
  }

  #press(key: string, isNamed: boolean): void {
    const latches = this.#latches;
    if (key in latches) {
      latches[key] = (latches[key] + 1) % 3;
    } else if (!this.target!.readonly) {
      const ctrl = !!latches[CONTROL];
      this.target!.scrolledBack = 0;
      this.target!.press(key, { ctrl, shift: !!latches[SHIFT] && (isNamed || ctrl) });
      for (const name in latches) latches[name] &= ~1;
    }
    this.requestUpdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'vdt-keyboard': VdtKeyboard;
  }
}
