import { html, nothing, type PropertyDeclarations } from 'lit';
import { emit, viewOf } from '../../element/host.js';
import type { VdtTerminal } from '../../element/vdt-terminal.js';
import { Companion } from '../companion.js';
import { saveFile } from '../save-file.js';
import { loadChoices, saveChoices } from './choices.js';
import type { ToolbarHost } from './host.js';
import { describeFiles } from './progress.js';
import { Capture, screenFile } from './saving.js';
import { SerialLink } from './serial-link.js';
import { styles } from './styles.js';
import { Transfers } from './transfers.js';

/**
 * Makes a terminal a serial terminal program: it connects a port, and sends, receives and saves files.
 *
 * @tagname vdt-toolbar
 * @fires {CustomEvent} serialconnect - It is about to connect the terminal to a serial port.
 * @csspart group - A group of controls. Each is also one of the next three.
 * @csspart serial - The serial port's controls.
 * @csspart files - Send and Receive.
 * @csspart tools - Save text, Capture and Break.
 * @csspart button - A button.
 * @csspart control - A list or a field.
 * @csspart panel - The form before a transfer, and its progress.
 * @csspart progress - The progress bar.
 * @csspart status - The last message.
 */
export class VdtToolbar extends Companion {
  static override styles = styles;
  static override properties: PropertyDeclarations & typeof Companion.properties = {
    ...Companion.properties,
    storageKey: { attribute: 'storage-key' },
  };

  /**
   * The localStorage key under which the port and the settings are kept. By default it is
   * "vdt-toolbar", a space and the terminal's id.
   * @attr storage-key
   */
  declare storageKey: string | undefined;

  #parts?: { link: SerialLink; transfers: Transfers };
  #capture?: Capture;
  #message = { text: '', files: [] as File[] };
  #shownForm?: Transfers['form'];

  protected override attach(target: VdtTerminal, signal: AbortSignal): void {
    const key = this.storageKey ?? `vdt-toolbar ${this.for}`;
    const choices = loadChoices(key);
    const host: ToolbarHost = {
      target,
      signal,
      choices,
      view: viewOf(this),
      choose: (changes) => {
        saveChoices(key, Object.assign(choices, changes));
        this.requestUpdate();
      },
      say: (text, files) => this.#say(text, files),
      save: (file) => saveFile(this, file),
      announceConnection: () => emit(this, 'serialconnect'),
      requestUpdate: () => this.requestUpdate(),
    };
    const link = new SerialLink(host);
    const transfers = new Transfers(host, () => link.baudRate);
    this.#parts = { link, transfers };
    for (const type of ['dragover', 'drop'] as const)
      (target as HTMLElement).addEventListener(type, this.#offerDropped, { signal });
    const warn = (event: Event): unknown =>
      (transfers.isBusy || this.#capture) && event.preventDefault();
    host.view.addEventListener('beforeunload', warn, { signal });
    signal.addEventListener('abort', () => {
      this.#parts = undefined;
      this.#stopCapture();
    });
  }

  protected override render(): unknown {
    if (!this.#parts || !this.model) return nothing;
    const { link, transfers } = this.#parts;
    const { text, files } = this.#message;
    const pick = (): void => this.renderRoot.querySelector<HTMLElement>('#files')!.click();
    return html`<div class="bar">
        ${link.render(transfers.isBusy)}
        <fieldset part="group files" aria-label="Files" ?disabled=${transfers.isBusy}>
          <button id="send" part="button" @click=${pick}>Send…</button>
          <input id="files" type="file" multiple hidden @change=${this.#offerPicked} />
          <button id="receive" part="button" @click=${() => transfers.open('receive')}>
            Receive…
          </button>
        </fieldset>
        <fieldset part="group tools" aria-label="Tools" @click=${this.#giveFocusBack}>
          <button id="save" part="button" @click=${this.#saveText}>Save text</button>
          <button id="capture" part="button" @click=${this.#toggleCapture}>
            ${this.#capture ? 'Stop and save' : 'Capture'}
          </button>
          <button id="break" part="button" ?disabled=${transfers.isBusy} @click=${this.#sendBreak}>
            Break
          </button>
        </fieldset>
      </div>
      ${transfers.render()}
      <div id="status" part="status" class=${text ? 'said' : ''}>
        <span role="status">${text}</span>
        ${files.map(
          (file) =>
            html`<button part="button" @click=${() => saveFile(this, file)}>
              Save ${file.name}
            </button>`,
        )}
      </div>`;
  }

  /** A form that has just opened takes the focus, so that Enter starts the transfer. */
  protected override updated(): void {
    const form = this.#parts?.transfers.form;
    if (form !== this.#shownForm) this.renderRoot.querySelector<HTMLElement>('#start')?.focus();
    this.#shownForm = form;
    this.renderRoot.querySelector('form:focus-within')?.scrollIntoView({ block: 'nearest' });
  }

  #say(text: string, files: File[] = []): void {
    this.#message = { text, files };
    this.requestUpdate();
  }

  readonly #offerPicked = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    if (input.files?.length) this.#parts?.transfers.open([...input.files]);
    // So that the same file can be picked again.
    input.value = '';
  };

  /** A page keeps a drop for itself by cancelling it on the way down. */
  readonly #offerDropped = (event: DragEvent): void => {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    const files = [...event.dataTransfer.files];
    if (event.type === 'drop' && files.length) this.#parts?.transfers.open(files);
  };

  /** Otherwise the next space that is typed would press the button again. */
  readonly #giveFocusBack = (): void => this.target!.focus({ preventScroll: true });

  readonly #saveText = (): void => saveFile(this, screenFile(this.target!.terminal));

  readonly #sendBreak = (): void => this.target!.press('Break');

  readonly #toggleCapture = (): void => {
    if (this.#capture) return this.#stopCapture();
    this.#capture = new Capture(this.target!.terminal, () => this.#stopCapture());
    this.#say('Capturing all that the host sends.');
  };

  #stopCapture(): void {
    const file = this.#capture?.stop();
    this.#capture = undefined;
    if (!file) return;
    saveFile(this, file);
    this.#say(`Captured ${describeFiles([file])}.`);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'vdt-toolbar': VdtToolbar;
  }
}
