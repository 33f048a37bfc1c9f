import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import { canPaint, viewOf } from '../element/host.js';
import { Companion } from './companion.js';

/** Pixels from the end within which a roll still counts as following it. */
const NEAR_END = 4;

/** A companion with a roll of text that grows at its end, and a bar of buttons below. */
export class Pane extends Companion {
  static override styles: CSSResultGroup = css`
    :host {
      display: flex;
      flex-direction: column;
      gap: 0.4em;
      height: 14em;
    }
    :host([hidden]) {
      display: none;
    }
    .roll {
      flex: 1;
      contain: strict;
      overflow: auto;
      border: 1px solid #8886;
      border-radius: 6px;
      font-family: ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
      font-size: 0.85em;
      font-variant-ligatures: none;
    }
    .bar {
      display: flex;
      flex-wrap: wrap;
      gap: 0.4em;
      align-items: center;
    }
    button {
      min-height: 24px;
      padding: 0.15em 0.7em;
      border: 1px solid #8888;
      border-radius: 5px;
      background: #8882;
      color: inherit;
      font: inherit;
      font-size: 0.85em;
      cursor: pointer;
    }
    button[aria-pressed='true'] {
      background: #8886;
      box-shadow: inset 0 -2px currentColor;
    }
    [role='status'] {
      font-size: 0.85em;
    }
  `;

  #awaitsFrame = false;
  #followsEnd = true;

  /** However often it is called, it costs one update a frame. */
  protected updateSoon(): void {
    if (this.#awaitsFrame) return;
    if (!canPaint(this)) return this.requestUpdate();
    this.#awaitsFrame = true;
    viewOf(this).requestAnimationFrame(() => {
      this.#awaitsFrame = false;
      this.requestUpdate();
    });
  }

  protected renderRoll(label: string, content: unknown): TemplateResult {
    return html`<div class="roll" part="roll" role="group" aria-label=${label} tabindex="0">
      ${content}
    </div>`;
  }

  protected renderButton(name: string, act: () => unknown): TemplateResult {
    return html`<button part="button" @click=${act}>${name}</button>`;
  }

  /** A reader who has scrolled back is left there. */
  protected override willUpdate(): void {
    super.willUpdate();
    const roll = this.renderRoot.querySelector('.roll');
    if (roll) this.#followsEnd = roll.scrollHeight - roll.scrollTop - roll.clientHeight < NEAR_END;
  }

  protected override updated(): void {
    const roll = this.renderRoot.querySelector('.roll')!;
    if (this.#followsEnd) roll.scrollTop = roll.scrollHeight;
  }
}
