import { html, nothing, type CSSResultGroup } from 'lit';
import type { VdtTerminal } from '../../element/vdt-terminal.js';
import type { Terminal } from '../../terminal/terminal.js';
import { portOf } from '../../transports/connection/port.js';
import { Pane } from '../pane.js';
import { saveFile } from '../save-file.js';
import { Escapes } from './escapes.js';
import { Paper, USUAL_COLUMNS } from './paper.js';
import { lineStyles, printLines, renderLines } from './sheets.js';
import { styles } from './styles.js';

/** The lines that are in the page. Saving and printing take all that the paper holds. */
const SHOWN_LINES = 500;
const MOST_COLUMNS = 255;
const SEVEN_BITS = 0x7f;

/**
 * A printer on a terminal's auxiliary port. It holds `auxReady` on.
 *
 * @tagname vdt-printer
 * @csspart roll - The paper.
 * @csspart bar - The row of buttons.
 * @csspart button - One of them.
 * @cssprop --vdt-paper-color - The colour of the paper.
 * @cssprop --vdt-band-color - The colour of its bands.
 * @cssprop --vdt-ink-color - The colour of the print.
 */
export class VdtPrinter extends Pane {
  static override styles: CSSResultGroup = [Pane.styles, lineStyles, styles];
  static override properties = {
    ...Pane.properties,
    columns: { type: Number },
    autoLineFeed: { type: Boolean, attribute: 'auto-line-feed' },
  };

  /**
   * The width of the carriage, up to 255. A longer line wraps. The default is 132.
   * @attr
   */
  declare columns: number | undefined;

  /**
   * A carriage return feeds a line too.
   * @attr auto-line-feed
   */
  declare autoLineFeed: boolean | undefined;

  #paper = new Paper();

  /** What is on the paper, with a form feed between pages. */
  get text(): string {
    return this.#paper.text;
  }

  /** Starts on blank paper, and returns the text of what was there. */
  tearOff(): string {
    const { text } = this;
    this.#paper = new Paper();
    this.requestUpdate();
    return text;
  }

  /** Has the browser save the text as a file. */
  save(name = 'printout.txt'): void {
    saveFile(this, new File([this.text], name, { type: 'text/plain' }));
  }

  /** Opens the browser's print dialog, for the paper alone. */
  print(): void {
    printLines(this, this.#paper.lines);
  }

  protected override attach({ terminal }: VdtTerminal, signal: AbortSignal): void {
    const port = portOf(terminal, 'aux');
    const escapes = new Escapes(terminal);
    terminal.watch({ aux: (bytes) => this.#receive(bytes, terminal, escapes) }, signal);
    port.holdReady(this, true);
    signal.addEventListener('abort', () => port.holdReady(this, false));
  }

  protected override render(): unknown {
    const { lines } = this.#paper;
    const note =
      this.model?.auxiliaryPort === 'none'
        ? `The ${this.model.title} has no port for a printer.`
        : lines.length > SHOWN_LINES && 'Save or print the paper to see its earlier lines.';
    const paper = [
      note ? html`<p class="note">${note}</p>` : nothing,
      renderLines(lines.slice(-SHOWN_LINES)),
    ];
    return html`${this.renderRoll('Printed text', paper)}
      <div class="bar" part="bar">
        ${this.renderButton('Tear off', () => this.tearOff())}
        ${this.renderButton('Save as text', () => this.save())}
        ${this.renderButton('Print', () => this.print())}
      </div>`;
  }

  #receive(bytes: Uint8Array, terminal: Terminal, escapes: Escapes): void {
    const paper = this.#paper;
    paper.columns = this.columns! >= 1 ? Math.min(this.columns!, MOST_COLUMNS) | 0 : USUAL_COLUMNS;
    for (const byte of bytes) {
      const character = String.fromCharCode(byte & SEVEN_BITS);
      if (escapes.swallows(character)) continue;
      if (character >= ' ' && character <= '~') paper.strike(terminal.characterOf(byte));
      else this.#obey(character);
    }
    this.updateSoon();
  }

  #obey(control: string): void {
    const paper = this.#paper;
    if (control === '\r') paper.carriageReturn();
    if (control === '\n' || (control === '\r' && this.autoLineFeed)) paper.lineFeed();
    else if (control === '\f') paper.formFeed();
    else if (control === '\t') paper.tab();
    else if (control === '\b') paper.backspace();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'vdt-printer': VdtPrinter;
  }
}
