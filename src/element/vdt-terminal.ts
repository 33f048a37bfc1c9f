import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { models } from '../models/catalogue.js';
import type { ByteData, Writable } from '../terminal/bytes.js';
import type { Subscribe } from '../terminal/emitter.js';
import type { KeyOptions } from '../terminal/key-codes.js';
import type { Connection, ConnectOptions } from '../transports/connection/connection.js';
import type { PasteOptions, PasteResult } from '../transports/paste/paste.js';
import type { Source } from '../transports/connection/dialer.js';
import { streamsOf, type StreamPair } from '../transports/connection/streams.js';
import { Caret } from './input/caret.js';
import { Clipboard } from './input/clipboard.js';
import { Ticking } from './ticking.js';
import { Configurable } from './attributes/configurable.js';
import { Display } from './display/display.js';
import type { VdtTerminalEventMap } from './events.js';
import { Focus } from './input/focus.js';
import { Keys } from './input/keys.js';
import { isRunning, part } from './host.js';
import { HostConnection } from './host-connection.js';
import { NaturalSize } from './display/natural-size.js';
import { PasteQueue } from './input/paste-queue.js';
import { Pointer } from './selection/pointer.js';
import { Scrollbar, scrollbar } from './selection/scrollbar.js';
import { Notice } from './feedback/notice.js';
import { ScreenReader } from './feedback/screen-reader.js';
import { Sound } from './feedback/sound.js';
import { styles } from './styles.js';
import { TextInput } from './input/text-input.js';
import { Typist } from './input/typist.js';
import { Viewport } from './selection/viewport.js';

/** The attributes that tell a phone which keyboard to show, and so belong on the text area. */
const KEYBOARD_HINTS = ['inputmode', 'enterkeyhint'];

/**
 * A video display terminal of the 1970s or 80s. Each of its settings is an attribute.
 *
 * @tagname vdt-terminal
 * @attr {ModelName} model - Changing the model is a power cycle.
 * @attr {string} storage-key - The localStorage key under which the terminal's saved options are kept.
 * @attr {string} inputmode - Which keyboard a phone shows. "none" keeps it closed.
 * @attr {string} enterkeyhint - The label of a phone's Enter key.
 * @fires {CustomEvent<Uint8Array>} data - Bytes for the host.
 * @fires {CustomEvent<Uint8Array>} aux - Bytes for the auxiliary port.
 * @fires {CustomEvent} bell - The bell rang.
 * @fires {CustomEvent} break - BREAK was pressed.
 * @fires {CustomEvent} change - The screen may have changed.
 * @fires {CustomEvent} keyclick - A key was pressed with key click on.
 * @fires {CustomEvent<Settings>} settings - The model or a setting changed.
 * @fires {CustomEvent<Settings>} save - The operator saved options on the terminal's set-up screen.
 * @fires {CustomEvent} open - The connection opened.
 * @fires {CustomEvent} close - The connection ended: `detail` has `reason`, `code` and `reconnecting`.
 * @fires {CustomEvent<Error>} error - An attribute was refused, or the connection failed.
 * @fires {CustomEvent} pasteprogress - A paste moved on: `detail` has `sent` and `total`.
 * @fires {CustomEvent<string>} unsent - Pasted or typed characters that the terminal has no key for.
 * @slot connecting - The notice's words while the first attempt is under way.
 * @slot reconnecting - Its words between attempts.
 * @slot failed - Its words if the connection could not be made.
 * @slot ended - Its words when the connection has ended.
 * @csspart tube - The whole face, which has the screen's background colour.
 * @csspart screen - The canvas.
 * @csspart bell - The visual bell.
 * @csspart scrollbar - The scrollbar's track.
 * @csspart thumb - The part of the scrollbar that moves.
 * @csspart notice - The notice that tells of the connection.
 * @csspart reason - The line of the notice that says why the connection ended.
 * @csspart message - The text that is shown when the terminal cannot start.
 * @cssprop --vdt-foreground - The colour of text.
 * @cssprop --vdt-background - The colour behind it.
 * @cssprop --vdt-color-0 - On a model with colours, black. The others are `--vdt-color-1` to `--vdt-color-15`.
 * @cssprop --vdt-focus-color - The colour of the focus ring.
 * @cssprop --vdt-bell-color - The colour of the visual bell.
 */
export class VdtTerminal extends Configurable {
  static override styles: CSSResultGroup = styles;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...KEYBOARD_HINTS];
  }

  declare addEventListener: Subscribe<VdtTerminalEventMap>;
  declare removeEventListener: Subscribe<VdtTerminalEventMap>;

  readonly #viewport: Viewport = new Viewport(this, () => this.#display.invalidate());
  readonly #display = new Display(this, () => this.#viewport.options);
  readonly #notice = new Notice(this);
  readonly #hostConnection = new HostConnection(this, this.#notice);
  readonly #pastes = new PasteQueue(this);
  /** @internal The on-screen keyboard types through it. */
  readonly typist = new Typist(this, this.#viewport);
  #streams?: StreamPair;
  #auxStreams?: StreamPair;

  constructor() {
    super();
    new NaturalSize(this);
    const focus = new Focus(this);
    new Keys(this, this.#viewport, this.typist, focus);
    new TextInput(this, this.#viewport, this.typist);
    new Caret(this, this.#viewport, this.#display);
    new Pointer(this, this.#viewport, this.#display);
    new Scrollbar(this, this.#viewport.scroll, this.#display);
    new Clipboard(this, this.#viewport);
    new Sound(this);
    new ScreenReader(this);
    new Ticking(this);
  }

  /** Takes bytes from the host. */
  write(data: Writable): void {
    this.terminal.write(data);
  }

  /** Types these exact characters. */
  type(text: string): void {
    this.terminal.type(text);
  }

  /** Presses one of the terminal's keys. */
  press(key: string, options?: KeyOptions): void {
    this.terminal.press(key, options);
  }

  /** The screen's text, one string to a row, starting `scrolledBack` rows above the screen. */
  lines(scrolledBack?: number): string[] {
    return this.terminal.lines(scrolledBack);
  }

  /** Whether each of the keyboard's lamps is lit, by its legend. */
  get leds(): Record<string, boolean> {
    return this.terminal.leds;
  }

  /** What the terminal sends to its host. A stream that has ended is replaced by a new one. */
  get readable(): ReadableStream<Uint8Array> {
    return (this.#streams ??= streamsOf(this.terminal)).readable;
  }

  /** Takes what the host sends. */
  get writable(): WritableStream<ByteData> {
    return (this.#streams ??= streamsOf(this.terminal)).writable;
  }

  /** The auxiliary port, as a pair of streams. */
  get aux(): StreamPair {
    return (this.#auxStreams ??= streamsOf(this.terminal, 'aux'));
  }

  /** The connection that `src` or `connect` made. */
  get connection(): Connection | undefined {
    return this.#hostConnection.connection;
  }

  /** Connects to a host, in place of any present connection. */
  connect(source: Source, options?: ConnectOptions): Connection {
    return this.#hostConnection.connect(source, options);
  }

  /** Ends the connection. A socket or port that the caller opened stays open. */
  disconnect(): void {
    this.#hostConnection.disconnect();
  }

  /** Types text as pasting it would. */
  paste(text: string, options?: PasteOptions): Promise<PasteResult> {
    return this.#pastes.paste(text, options);
  }

  /** Drops what is left of any paste. */
  cancelPaste(): void {
    this.#pastes.cancel();
  }

  /** The text that is selected with the mouse. */
  get selectedText(): string {
    return this.#viewport.text;
  }

  /** How many rows of scrollback are in view above the screen. */
  get scrolledBack(): number {
    return this.#viewport.scroll.back;
  }

  set scrolledBack(rows: number) {
    this.#viewport.scroll.back = rows;
  }

  /** A PNG of the screen. */
  toBlob(): Promise<Blob> {
    return this.#display.toBlob();
  }

  /** Fills the display, or stops doing so. Browsers allow this only on a gesture. */
  async toggleFullscreen(): Promise<void> {
    await (this.matches(':fullscreen')
      ? this.ownerDocument.exitFullscreen()
      : this.requestFullscreen());
    this.focus();
  }

  override focus(options?: FocusOptions): void {
    super.focus(options);
    // jsdom does not delegate the focus.
    if (isRunning(this) && !this.shadowRoot!.activeElement) part(this, 'input').focus(options);
  }

  override attributeChangedCallback(name: string, old?: string | null, text?: string | null): void {
    if (KEYBOARD_HINTS.includes(name)) this.requestUpdate();
    else super.attributeChangedCallback(name, old, text);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
    // So that the element can take focus and keys as soon as it is in the page.
    this.performUpdate();
  }

  protected override render(): TemplateResult {
    const { failure } = this;
    if (failure)
      return html`<p class="tube message" part="message" role="alert">${failure.message}</p>`;
    const name = this.label || models[this.model].title;
    return html`<div class="tube" part="tube">
      <span class="probe unseen"></span>
      <div id="text" class="text unseen" role="group" aria-label="${name}: screen"></div>
      <div class="log unseen" role="log" aria-live=${this.announce ? 'polite' : 'off'}></div>
      <div class="field unseen" aria-live="polite"></div>
      <textarea
        class="input"
        aria-label=${name}
        aria-description=${this.readonly ? nothing : 'Shift+Escape leaves the terminal.'}
        ?readonly=${this.readonly}
        inputmode=${this.getAttribute('inputmode') ?? nothing}
        enterkeyhint=${this.getAttribute('enterkeyhint') ?? nothing}
        autocapitalize="off"
        autocomplete="off"
        autocorrect="off"
        spellcheck="false"
      ></textarea>
      ${scrollbar} ${this.#notice.render()}
      <div class="bell" part="bell"></div>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'vdt-terminal': VdtTerminal;
  }
}
