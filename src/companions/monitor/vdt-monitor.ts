import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { viewOf } from '../../element/host.js';
import type { VdtTerminal } from '../../element/vdt-terminal.js';
import { Pane } from '../pane.js';
import { styles } from './styles.js';
import { BREAK, inHexadecimal, inMnemonics, Traffic } from './traffic.js';
import type { Direction, Piece, Run } from './traffic.js';

/** The bytes that are in the page while it runs. A pause shows all that it has kept. */
const LIVE_BYTES = 2048;
const TITLES = { received: 'from the host', sent: 'to the host' };
const ARROWS = { received: '<', sent: '>' };

/**
 * A line monitor: the bytes between a terminal and its host, in both directions.
 *
 * @tagname vdt-monitor
 * @csspart roll - The bytes.
 * @csspart received - A run of bytes from the host.
 * @csspart sent - A run of bytes to the host.
 * @csspart bar - The row of buttons.
 * @csspart button - One of them.
 * @cssprop --vdt-received-color - The colour of bytes from the host.
 * @cssprop --vdt-sent-color - The colour of bytes to the host.
 * @cssprop --vdt-monitor-background - The colour behind them.
 */
export class VdtMonitor extends Pane {
  static override styles: CSSResultGroup = [Pane.styles, styles];
  static override properties = {
    ...Pane.properties,
    hex: { type: Boolean, reflect: true },
    paused: { type: Boolean, reflect: true },
  };

  /**
   * Shows each byte in hexadecimal, with all eight bits.
   * @attr
   */
  declare hex: boolean | undefined;

  #traffic = new Traffic();
  /** What it had when it was paused. */
  #held?: Run[];
  #status = '';

  /**
   * Holds what is shown. It goes on recording.
   * @attr
   */
  get paused(): boolean {
    return !!this.#held;
  }

  set paused(paused: boolean) {
    this.#held = paused ? (this.#held ?? this.#traffic.runs()) : undefined;
  }

  /** The history, with a line to each run: `<` from the host, and `>` to it. */
  get text(): string {
    const write = ({ text, isName }: Piece): string => (isName ? `<${text}>` : text);
    return (this.#held ?? this.#traffic.runs())
      .map((run) => `${ARROWS[run.direction]} ${this.#piecesOf(run).map(write).join('')}\n`)
      .join('');
  }

  clear(): void {
    this.#traffic = new Traffic();
    this.#held &&= [];
    this.#say('');
  }

  /** Puts `text` on the clipboard. */
  async copy(): Promise<void> {
    const { clipboard } = viewOf(this).navigator;
    if (!clipboard) throw new Error('Copying needs HTTPS or localhost.');
    await clipboard.writeText(this.text);
  }

  protected override attach(target: VdtTerminal, signal: AbortSignal): void {
    const receive = (bytes: Uint8Array): void => this.#record('received', bytes);
    const data = (bytes: Uint8Array): void => this.#record('sent', bytes);
    target.terminal.watch({ receive, divert: receive, data }, signal);
    target.addEventListener('break', () => this.#record('sent', [BREAK]), { signal });
  }

  protected override render(): unknown {
    const runs = (this.#held ?? this.#traffic.runs(LIVE_BYTES)).map((run) => this.#renderRun(run));
    return html`${this.renderRoll('Bytes on the line', runs)}
      <div class="bar" part="bar">
        ${this.#renderSwitch('Pause', 'paused')} ${this.#renderSwitch('Hex', 'hex')}
        ${this.renderButton('Clear', () => this.clear())}
        ${this.renderButton('Copy', () => this.#copyAndSay())}
        <span role="status">${this.#status}</span>
        <span class="legend">
          <span class="received">${TITLES.received}</span>
          <span class="sent">${TITLES.sent}</span>
        </span>
      </div>`;
  }

  #renderRun(run: Run): TemplateResult {
    const { direction } = run;
    const pieces = this.#piecesOf(run).map(({ text, isName }) =>
      isName ? html`<wbr /><b>${text}</b>` : text,
    );
    const classes = this.hex ? `${direction} hex` : direction;
    return html`<span class=${classes} part=${direction} title=${TITLES[direction]}>${pieces}</span
      ><wbr />`;
  }

  #renderSwitch(name: string, property: 'paused' | 'hex'): TemplateResult {
    const flip = (): void => void (this[property] = !this[property]);
    return html`<button part="button" aria-pressed=${!!this[property]} @click=${flip}>
      ${name}
    </button>`;
  }

  #piecesOf({ codes }: Run): Piece[] {
    if (this.hex) return inHexadecimal(codes);
    const hasParity = this.model?.dataBits === 7 && !this.target!.terminal.settings.modernHost;
    return inMnemonics(codes, hasParity);
  }

  #record(direction: Direction, codes: ArrayLike<number>): void {
    this.#traffic.add(direction, codes);
    if (this.#held) return;
    this.#status = '';
    this.updateSoon();
  }

  #copyAndSay(): void {
    this.copy().then(
      () => this.#say('Copied.'),
      (error: Error) => this.#say(`Not copied. ${error.message}`),
    );
  }

  #say(status: string): void {
    this.#status = status;
    this.requestUpdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'vdt-monitor': VdtMonitor;
  }
}
